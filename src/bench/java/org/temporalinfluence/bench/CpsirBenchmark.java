package org.temporalinfluence.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temporalinfluence.acceptance.LoadedNetwork;
import org.temporalinfluence.acceptance.RealNetwork;
import org.temporalinfluence.acceptance.WakingCase;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.wake.Waking;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.cpsir.CpsirSettings;
import org.temporalinfluence.solver.cpsir.CpsirSolver;

/** Whole Cypher calls of {@code influence.cpsir}. */
record CpsirBenchmark(Scoreboard scoreboard) {
    private static final double ERROR = 0.001;
    private static final double NOISE = 0.003;
    /** Its cascades vary far more, so it is scored more roughly. */
    private static final double ORIGINAL_ERROR = 0.004;

    void run() throws IOException {
        System.out.println(
                "\n| Network | `RIS` | `CELF` | Fraction 0.5 | Fraction 0.2 | `DEGREE` | `ORIGINAL` | `REFRESH`'s seeds under it |\n|---|---|---|---|---|---|---|---|");
        for (WakingCase task : WakingCase.values()) {
            if (!scoreboard.present(task.network).isEmpty()) {
                try (LoadedNetwork loaded = new LoadedNetwork(task.network)) {
                    compare(task, loaded);
                    refine(task, loaded);
                }
            }
        }
        for (RealNetwork network : scoreboard.present(RealNetwork.MATH_OVERFLOW)) {
            TemporalGraph graph = network.byDay().contacts().graph();
            Waking waking = new Waking(
                    new Probability.Constant(0.03), 0.5, 0, (graph.snapshotCount() + 9) / 10, 0, Waking.Rule.REFRESH);
            CpsirSolver solver =
                    new CpsirSolver(new CpsirSettings(waking, CpsirSettings.Algorithm.RIS, 1, Accuracy.DEFAULT));
            scoreboard.checkWithinHeap(
                    "`cpsir` for 50 seeds on " + network,
                    1,
                    execution -> solver.solve(graph, Selection.of(50), execution));
        }
    }

    private void compare(WakingCase task, LoadedNetwork loaded) {
        loaded.project(task.projection(1));
        Function<Map<String, Object>, Supplier<Map<String, Object>>> call =
                more -> () -> loaded.stats("cpsir", task.keys(1, more));
        List<Timed<Map<String, Object>>> runs = new ArrayList<>(Timed.inTurns(
                5,
                Stream.<Map<String, Object>>of(
                                Map.of(),
                                Map.of("snapshotFraction", 0.5),
                                Map.of("snapshotFraction", 0.2),
                                Map.of("algorithm", "DEGREE"))
                        .map(call)
                        .toList()));
        runs.add(1, Timed.once(call.apply(Map.of("algorithm", "CELF"))));
        runs.add(Timed.median(1, call.apply(Map.of("rule", "ORIGINAL"))));
        double[] spreads = IntStream.range(0, runs.size())
                .parallel()
                .mapToDouble(i -> i + 1 < runs.size()
                        ? task.score(runs.get(i).result(), Waking.Rule.REFRESH, ERROR)
                        : task.score(runs.get(i).result(), Waking.Rule.ORIGINAL, ORIGINAL_ERROR))
                .toArray();
        double start = task.score(runs.get(0).result(), Waking.Rule.ORIGINAL, ORIGINAL_ERROR);
        System.out.printf(Locale.ROOT, "| %s | %s | %.1f |%n", task, Scoreboard.cells(spreads, runs), start);
        scoreboard.ratio(
                "`RIS` against `CELF` on " + task,
                runs.get(1).millis() / runs.get(0).millis(),
                50);
        scoreboard.atLeast(
                "Its seeds against `CELF`'s less the noise on " + task, spreads[0], (1 - NOISE) * spreads[1]);
        scoreboard.atLeast(
                "`ORIGINAL`'s seeds against `REFRESH`'s less the noise on " + task,
                spreads[spreads.length - 1],
                (1 - 3 * ORIGINAL_ERROR) * start);
    }

    private void refine(WakingCase task, LoadedNetwork loaded) {
        loaded.single("CALL influence.graph.project('fine', $keys)", task.projection(10));
        List<Timed<Map<String, Object>>> runs = Timed.inTurns(
                5,
                List.of(
                        () -> loaded.stats("cpsir", task.keys(1, Map.of())),
                        () -> loaded.single("CALL influence.cpsir.stats('fine', $keys)", task.keys(10, Map.of()))));
        scoreboard.atMost(
                "Ten times the snapshots on " + task,
                runs.get(1).millis() / runs.get(0).millis(),
                2);
    }
}
