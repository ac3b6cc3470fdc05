package org.temporalinfluence.bench;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.temporalinfluence.acceptance.RealNetwork;
import org.temporalinfluence.graph.Recutting;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Jobs;

/** Compares a generated network with MathOverflow, at its size and by day. */
record Resemblance(Scoreboard scoreboard) {
    private static final double WIDEST_GAP = 1.5;

    void run() {
        for (RealNetwork network : scoreboard.present(RealNetwork.MATH_OVERFLOW)) {
            TemporalGraph real = network.byDay().contacts().graph();
            int days = real.snapshotCount();
            Map<String, Double> theirs = traitsOf(real);
            Map<String, Double> ours = traitsOf(
                    new GeneratedNetwork(real.nodeCount(), real.firstContact(real.arcCount()), days, 0).graph(days));
            System.out.println("\n| | MathOverflow | Generated |\n|---|---|---|");
            theirs.forEach((trait, value) ->
                    System.out.printf(Locale.ROOT, "| %s | %,.2f | %,.2f |%n", trait, value, ours.get(trait)));
            scoreboard.atMost(
                    "The widest gap between a trait of MathOverflow and the generator's",
                    theirs.keySet().stream()
                            .mapToDouble(trait -> Math.exp(Math.abs(Math.log(ours.get(trait) / theirs.get(trait)))))
                            .max()
                            .orElseThrow(),
                    WIDEST_GAP);
        }
    }

    private static Map<String, Double> traitsOf(TemporalGraph graph) {
        double contacts = graph.firstContact(graph.arcCount());
        TemporalGraph union = Jobs.run(2, execution -> Recutting.union(graph, execution));
        int[] degrees = new int[graph.nodeCount()];
        LongOpenHashSet pairs = new LongOpenHashSet();
        for (int arc = 0; arc < union.arcCount(); arc++) {
            degrees[union.source(arc)] += union.contactCount(arc);
            degrees[union.target(arc)] += union.contactCount(arc);
            pairs.add((long) Math.min(union.source(arc), union.target(arc)) * degrees.length
                    + Math.max(union.source(arc), union.target(arc)));
        }
        Arrays.sort(degrees);
        Map<String, Double> traits = new LinkedHashMap<>();
        traits.put("Arcs for each contact", graph.arcCount() / contacts);
        traits.put("Distinct pairs for each contact", union.arcCount() / contacts);
        traits.put("Share of the pairs that are answered", 2 - 2.0 * pairs.size() / union.arcCount());
        traits.put("Median contacts of a node", (double) degrees[degrees.length / 2]);
        traits.put("Most contacts of a node", (double) degrees[degrees.length - 1]);
        traits.put(
                "Share of the busiest 1% of nodes",
                Arrays.stream(degrees, degrees.length * 99 / 100, degrees.length)
                                .sum()
                        / contacts
                        / 2);
        addTiming(graph, traits);
        return traits;
    }

    private static void addTiming(TemporalGraph graph, Map<String, Double> traits) {
        int[] first = new int[graph.nodeCount()];
        int[] last = new int[graph.nodeCount()];
        Arrays.fill(last, -1);
        IntArrayList gaps = new IntArrayList();
        graph.forEachActiveNode((day, node) -> {
            if (last[node] < 0) {
                first[node] = day;
            } else {
                gaps.add(day - last[node]);
            }
            last[node] = day;
        });
        double mean = gaps.intStream().average().orElseThrow();
        double deviation = Math.sqrt(gaps.intStream()
                .mapToDouble(gap -> (gap - mean) * (gap - mean))
                .average()
                .orElseThrow());
        traits.put(
                "Nodes active in a day",
                Arrays.stream(graph.activeNodeCounts()).average().orElseThrow());
        traits.put("Burstiness of a node's active days", (deviation - mean) / (deviation + mean));
        traits.put(
                "Share of the nodes that are gone within 30 days",
                IntStream.range(0, first.length)
                                .filter(node -> last[node] - first[node] < 30)
                                .count()
                        / (double) first.length);
    }
}
