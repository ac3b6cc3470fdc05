package org.temporalinfluence.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.delay.Delay;
import org.temporalinfluence.diffusion.wake.Waking;
import org.temporalinfluence.forecast.Predictor;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.solver.Accuracy;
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

/** Each solver with each of its algorithms, at settings that suit any graph with times. */
final class EverySolver {
    private EverySolver() {}

    /** By name. The default comes first, and {@code coverage} is what {@code persistence} asks for. */
    static Map<String, List<Solver<?>>> on(TemporalGraph graph, double coverage) {
        Diffusion cascade = Diffusion.DEFAULT;
        Accuracy accuracy = Accuracy.DEFAULT;
        Accuracy forImm = new Accuracy(SpreadSettings.DEFAULT_IMM_EPSILON, null, null, null, 0);
        PriorityGroup group = PriorityGroup.atLeast(
                60,
                new Random(0).ints(0, graph.nodeCount()).distinct().limit(200).toArray());
        Map<String, List<Solver<?>>> solvers = new LinkedHashMap<>();
        solvers.put(
                "`spread`",
                each(
                        SpreadSettings.Algorithm.values(),
                        algorithm -> new SpreadSolver(new SpreadSettings(
                                cascade, algorithm, algorithm == SpreadSettings.Algorithm.IMM ? forImm : accuracy))));
        solvers.put(
                "`persistence`",
                each(
                        Search.Algorithm.values(),
                        algorithm -> new PersistenceSolver(new PersistenceSettings(
                                new Threshold.Share(coverage, Threshold.Population.ALL_NODES),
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
