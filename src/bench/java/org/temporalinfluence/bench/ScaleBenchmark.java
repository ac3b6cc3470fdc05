package org.temporalinfluence.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.Solver;

/** Each solver's default on generated networks, on the core, up to the size of the persistence paper's largest. */
record ScaleBenchmark(Scoreboard scoreboard) {
    static final int SNAPSHOTS = 277;
    static final Selection SEEDS = Selection.of(50);
    /** At full size, good seeds hold this in some snapshots and not in others. */
    static final double COVERAGE = 0.0045;

    private static final double[] SHARES = {0.01, 0.1, 1};
    private static final double MOST_SECONDS = 120;

    private record Measured(double seconds, long peakBytes, List<String> warnings) {}

    void run() {
        Map<String, List<Measured>> bySolver = new LinkedHashMap<>();
        for (double share : SHARES) {
            TemporalGraph graph = GeneratedNetwork.ofLargest(share).graph(SNAPSHOTS);
            System.out.printf(
                    Locale.ROOT,
                    "%nGenerated: %,d nodes, %,d arcs, %,d MB%n",
                    graph.nodeCount(),
                    graph.arcCount(),
                    graph.sizeInBytes() / 1_000_000);
            EverySolver.on(graph, COVERAGE)
                    .forEach((name, algorithms) -> bySolver.computeIfAbsent(name, absent -> new ArrayList<>())
                            .add(measure(algorithms.get(0), graph, share == SHARES[0])));
        }
        System.out.println("\n| Solver | 0.63 M contacts | 6.3 M | 63 M |\n|---|---|---|---|");
        bySolver.forEach(this::report);
    }

    private static Measured measure(Solver<?> solver, TemporalGraph graph, boolean warmsUp) {
        if (warmsUp) {
            Jobs.run(2, execution -> solver.solve(graph, SEEDS, execution));
        }
        Watcher watcher = new Watcher(true);
        long start = System.nanoTime();
        try (Execution execution = new Execution(2, null, watcher)) {
            solver.solve(graph, SEEDS, execution);
            return new Measured(
                    (System.nanoTime() - start - watcher.weighingNanos()) / 1e9,
                    watcher.peakBytes(),
                    execution.warnings());
        }
    }

    private void report(String solver, List<Measured> sizes) {
        System.out.println(sizes.stream()
                .map(size ->
                        String.format(Locale.ROOT, "%,.1f s, %,d MB", size.seconds(), size.peakBytes() / 1_000_000))
                .collect(Collectors.joining(" | ", "| " + solver + " | ", " |")));
        for (int i = 1; i < sizes.size(); i++) {
            String step = solver + " on ten times the contacts, up to " + (float) (63 * SHARES[i]) + " M: ";
            scoreboard.atMost(
                    step + "time", sizes.get(i).seconds() / sizes.get(i - 1).seconds(), 13);
            scoreboard.atMost(
                    step + "memory",
                    (double) sizes.get(i).peakBytes() / sizes.get(i - 1).peakBytes(),
                    11);
        }
        Measured full = sizes.get(sizes.size() - 1);
        scoreboard.check(
                solver + " on 63 M contacts within 2 minutes and 12 GB",
                String.format(Locale.ROOT, "%.0f s, warnings: %s", full.seconds(), full.warnings()),
                full.seconds() <= MOST_SECONDS && full.warnings().isEmpty());
    }
}
