package org.temporalinfluence.bench;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.temporalinfluence.acceptance.RealNetwork;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.solver.MemoryEstimate;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.Solver;

/**
 * On the core: how long any algorithm goes without noticing termination, and how well {@code estimate} foretells the
 * peak.
 */
record FaultsBenchmark(Scoreboard scoreboard) {
    private static final Selection SEEDS = Selection.of(50);
    private static final Duration TIME_LIMIT = Duration.ofSeconds(2);

    void run() {
        for (RealNetwork network : scoreboard.present(RealNetwork.EMAIL_EU, RealNetwork.MATH_OVERFLOW)) {
            TemporalGraph graph = network.cutEvery(7 * 86_400).contacts().graph();
            EverySolver.on(graph, 0.02).forEach((name, algorithms) -> {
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

    void weigh(String what, Solver<?> solver, TemporalGraph graph) {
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
}
