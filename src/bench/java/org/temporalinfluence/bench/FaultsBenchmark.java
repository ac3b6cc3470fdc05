package org.temporalinfluence.bench;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.temporalinfluence.acceptance.RealNetwork;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.delay.Delay;
import org.temporalinfluence.diffusion.wake.Waking;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.forecast.Predictor;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.MemoryEstimate;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.Solver;
import org.temporalinfluence.solver.cpsir.CpsirSettings;
import org.temporalinfluence.solver.cpsir.CpsirSolver;
import org.temporalinfluence.solver.future.FutureSettings;
import org.temporalinfluence.solver.future.FutureSolver;
import org.temporalinfluence.solver.persistence.DurationRule;
import org.temporalinfluence.solver.persistence.PersistenceSettings;
import org.temporalinfluence.solver.persistence.PersistenceSolver;
import org.temporalinfluence.solver.persistence.Search;
import org.temporalinfluence.solver.persistence.Threshold;
import org.temporalinfluence.solver.priority.PriorityGroup;
import org.temporalinfluence.solver.priority.PrioritySettings;
import org.temporalinfluence.solver.priority.PrioritySolver;
import org.temporalinfluence.solver.spread.SpreadSettings;
import org.temporalinfluence.solver.spread.SpreadSolver;
import org.temporalinfluence.solver.timecritical.TimeCriticalSettings;
import org.temporalinfluence.solver.timecritical.TimeCriticalSolver;

/** On the core: how long any algorithm goes without noticing termination, and how well {@code estimate} foretells the peak. */
record FaultsBenchmark(Scoreboard scoreboard) {
    private static final Selection SEEDS = Selection.of(50);
    private static final Duration TIME_LIMIT = Duration.ofSeconds(2);

    void run() {
        for (RealNetwork network : scoreboard.present(RealNetwork.EMAIL_EU, RealNetwork.MATH_OVERFLOW)) {
            TemporalGraph graph = network.cutEvery(7 * 86_400).contacts().graph();
            solvers(graph).forEach((name, algorithms) -> {
                if (network == RealNetwork.MATH_OVERFLOW) {
                    timeTermination(name, algorithms, graph);
                }
                weigh(name + " on " + network, algorithms.get(0), graph);
            });
        }
    }

    private void timeTermination(String name, List<Solver<?>> algorithms, TemporalGraph graph) {
        double longest = 0;
        String phase = "";
        for (Solver<?> solver : algorithms) {
            Watcher watcher = new Watcher(false);
            try (Execution execution = new Execution(2, TIME_LIMIT, watcher)) {
                int[] seeds = RandomCases.toArray(RandomCases.nodesOf(solver.solve(graph, SEEDS, execution)));
                if (solver == algorithms.get(0)) {
                    solver.reach(graph, seeds, execution);
                    solver.loneSpreads(graph, execution);
                }
            }
            phase = watcher.longestDeafMillis() > longest ? watcher.deafestPhase() : phase;
            longest = Math.max(longest, watcher.longestDeafMillis());
        }
        scoreboard.check(
                "Every algorithm of " + name + " notices termination within 1 s",
                String.format(Locale.ROOT, "%.0f ms, in '%s'", longest, phase),
                longest < 1000);
    }

    private void weigh(String what, Solver<?> solver, TemporalGraph graph) {
        MemoryEstimate estimate = Jobs.run(2, execution -> solver.estimate(graph, SEEDS, execution));
        Watcher watcher = new Watcher(true);
        try (Execution execution = new Execution(2, null, watcher)) {
            solver.solve(graph, SEEDS, execution);
        }
        long peak = watcher.peakBytes();
        scoreboard.check(
                "`estimate` holds the peak, within 3x, for " + what,
                String.format(
                        Locale.ROOT,
                        "%.1f MB in %.1f to %.1f, %.2fx",
                        peak / 1e6,
                        estimate.bytesMin() / 1e6,
                        estimate.bytesMax() / 1e6,
                        (double) estimate.bytesMax() / peak),
                estimate.bytesMin() <= peak && peak <= estimate.bytesMax() && estimate.bytesMax() <= 3 * peak);
    }

    /** The default comes first. */
    private static Map<String, List<Solver<?>>> solvers(TemporalGraph graph) {
        Diffusion cascade = Diffusion.DEFAULT;
        Accuracy accuracy = Accuracy.DEFAULT;
        PriorityGroup group = PriorityGroup.atLeast(
                100,
                new Random(0).ints(0, graph.nodeCount()).distinct().limit(200).toArray());
        Map<String, List<Solver<?>>> solvers = new LinkedHashMap<>();
        solvers.put(
                "`spread`",
                each(
                        SpreadSettings.Algorithm.values(),
                        algorithm -> new SpreadSolver(new SpreadSettings(cascade, algorithm, accuracy))));
        solvers.put(
                "`persistence`",
                each(
                        Search.Algorithm.values(),
                        algorithm -> new PersistenceSolver(new PersistenceSettings(
                                new Threshold.Share(0.02, Threshold.Population.ALL_NODES),
                                new DurationRule(2, 2),
                                cascade,
                                new Search(algorithm, Search.Estimator.SAMPLED, 1),
                                accuracy))));
        solvers.put(
                "`timeCritical`",
                each(
                        TimeCriticalSettings.Algorithm.values(),
                        algorithm -> new TimeCriticalSolver(new TimeCriticalSettings(
                                algorithm == TimeCriticalSettings.Algorithm.LDAG_M
                                        ? new Diffusion(Model.LT, cascade.probability(), cascade.repeatedContacts())
                                        : cascade,
                                Delay.DEFAULT,
                                10,
                                algorithm,
                                TimeCriticalSettings.DEFAULT_PATH_THRESHOLD,
                                accuracy))));
        solvers.put(
                "`priority`",
                each(
                        PrioritySettings.Algorithm.values(),
                        algorithm -> new PrioritySolver(
                                new PrioritySettings(cascade, algorithm, PrioritySettings.DEFAULT_GAMMA, accuracy),
                                group)));
        solvers.put(
                "`cpsir`",
                Stream.of(Waking.Rule.values())
                        .flatMap(rule -> each(
                                CpsirSettings.Algorithm.values(),
                                algorithm -> new CpsirSolver(new CpsirSettings(
                                        new Waking(
                                                new Probability.Constant(0.03),
                                                0.5,
                                                0,
                                                graph.snapshotCount() / 10,
                                                0,
                                                rule),
                                        algorithm,
                                        1,
                                        accuracy)))
                                .stream())
                        .toList());
        solvers.put(
                "`future`",
                each(
                        Predictor.values(),
                        predictor -> new FutureSolver(
                                new FutureSettings(cascade, predictor, null, SpreadSettings.Algorithm.RIS, accuracy))));
        return solvers;
    }

    private static <A> List<Solver<?>> each(A[] algorithms, Function<A, Solver<?>> solver) {
        return Stream.of(algorithms).<Solver<?>>map(solver).toList();
    }
}
