package org.temporalinfluence.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.temporalinfluence.acceptance.LoadedNetwork;
import org.temporalinfluence.acceptance.PriorityCase;
import org.temporalinfluence.acceptance.PriorityCase.Group;
import org.temporalinfluence.acceptance.RealNetwork;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.priority.PriorityGroup;
import org.temporalinfluence.solver.priority.PrioritySettings;
import org.temporalinfluence.solver.priority.PrioritySolver;

/** Whole Cypher calls of {@code influence.priority}, against {@code influence.spread} with as many seeds. */
record PriorityBenchmark(Scoreboard scoreboard) {
    private static final double NOISE = 0.003;
    private static final List<String> ALGORITHMS = List.of("BALANCED", "SAR", "IGS");

    void run() throws IOException {
        System.out.println(
                "\n| Network | Group | Seeds | Threshold | `BALANCED` | `SAR` | `IGS` | Group reached |\n|---|---|---|---|---|---|---|---|");
        for (RealNetwork network :
                scoreboard.present(RealNetwork.NET_HEPT, RealNetwork.WIKI_VOTE, RealNetwork.EPINIONS)) {
            try (LoadedNetwork loaded = new LoadedNetwork(network)) {
                if (network == RealNetwork.NET_HEPT) {
                    compare(network, loaded, Group.MOST_INCOMING, new int[][] {
                        {100, 100}, {140, 100}, {200, 140}, {200, 180}
                    });
                } else {
                    compare(network, loaded, Group.LEAST_CONNECTED, new int[][] {{100, 80}});
                    compare(network, loaded, Group.RANDOM, new int[][] {{100, 100}});
                }
                timeCampaigns(network, loaded);
            }
        }
        scoreboard.present(RealNetwork.EPINIONS).forEach(this::checkMemory);
    }

    private void compare(RealNetwork network, LoadedNetwork loaded, Group group, int[][] sizesAndThresholds) {
        PriorityCase judge = new PriorityCase(network, loaded, group);
        for (int[] task : sizesAndThresholds) {
            List<Supplier<Map<String, Object>>> rivals = new ArrayList<>();
            ALGORITHMS.forEach(algorithm -> rivals.add(
                    () -> loaded.stats("priority", PriorityCase.keys(task[0], task[1], "algorithm", algorithm))));
            rivals.add(() -> loaded.stats("spread", Map.of("seedSetSize", task[0])));
            List<Timed<Map<String, Object>>> runs = Timed.inTurns(3, rivals);
            List<Map<String, Object>> rows =
                    runs.stream().limit(ALGORITHMS.size()).map(Timed::result).toList();
            double[] spreads = rows.stream().mapToDouble(judge::spread).toArray();
            String reached = rows.stream()
                    .map(row -> String.format(Locale.ROOT, "%.1f", (double) row.get("prioritySpread")))
                    .collect(Collectors.joining(", "));
            System.out.println("| " + network + " | " + group + " | " + task[0] + " | " + task[1] + " | "
                    + Scoreboard.cells(spreads, runs) + " | " + reached + " |");
            String where = " on " + network + ", " + group + ", " + task[0] + " for " + task[1];
            scoreboard.atMost(
                    "`BALANCED` against `spread`" + where,
                    runs.get(0).millis() / runs.get(3).millis(),
                    5);
            scoreboard.atLeast(
                    "Its seeds against `SAR`'s less the noise" + where, spreads[0], (1 - NOISE) * spreads[1]);
            scoreboard.atLeast(
                    "Its lower bound against the threshold" + where,
                    (double) rows.get(0).get("priorityLowerBound"),
                    task[1]);
        }
    }

    private void timeCampaigns(RealNetwork network, LoadedNetwork loaded) {
        String simulate = "CALL influence.priority.simulate('g', $keys)";
        List<Timed<Map<String, Object>>> runs = Timed.inTurns(
                5,
                List.of(
                        () -> loaded.stats("spread", Map.of("seedSetSize", 100)),
                        () -> loaded.single("CALL influence.priority.next('g', $keys)", PriorityCase.keys(100, 100)),
                        () -> loaded.single(
                                "CALL influence.priority.next('g', $keys)",
                                PriorityCase.keys(100, 0, "activated", "Key")),
                        () -> loaded.single(simulate, PriorityCase.keys(100, 100, "realizations", 1))));
        double spread = runs.get(0).millis();
        scoreboard.atMost(
                "`next` for the group against `spread` on " + network,
                runs.get(1).millis() / spread,
                1);
        scoreboard.atMost(
                "`next` for spread, with 200 nodes active, on " + network,
                runs.get(2).millis() / spread,
                1);
        scoreboard.atMost(
                "One world of `simulate` against `spread` on " + network,
                runs.get(3).millis() / spread,
                10);
        Map<String, Object> played = loaded.single(simulate, PriorityCase.keys(100, 100));
        scoreboard.atLeast(
                String.format(
                        Locale.ROOT,
                        "The group in the worst of 20 worlds on %s, at a mean spread of %,.1f ± %.1f",
                        network,
                        (double) played.get("totalSpread"),
                        (double) played.get("standardError")),
                (double) (long) played.get("minPrioritySpread"),
                100);
    }

    private void checkMemory(RealNetwork network) {
        TemporalGraph graph = network.byDay().contacts().graph();
        PrioritySolver solver = new PrioritySolver(
                new PrioritySettings(Diffusion.DEFAULT, PrioritySettings.Algorithm.BALANCED, 0, Accuracy.DEFAULT),
                PriorityGroup.atLeast(
                        100,
                        new Random(0)
                                .ints(0, graph.nodeCount())
                                .distinct()
                                .limit(200)
                                .toArray()));
        scoreboard.checkWithinHeap(
                "`BALANCED` on " + network, 1, execution -> solver.solve(graph, Selection.of(100), execution));
        scoreboard.checkWithinHeap(
                "`simulate` on " + network, 1, execution -> solver.simulate(graph, Selection.of(100), 2, execution));
    }
}
