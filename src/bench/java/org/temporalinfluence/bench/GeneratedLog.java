package org.temporalinfluence.bench;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.learning.tries.AdoptionLog;
import org.temporalinfluence.learning.tries.LogClock;

/** Adoptions on a graph of one snapshot, at any size: independent cascades, with a factor for each source and each target. */
final class GeneratedLog {
    private static final int INITIATORS = 20;
    private static final double MEAN_DELAY = 4;

    /** The followers that an adoption brings about, roughly. Below 1, so that cascades end. */
    private static final double FERTILITY = 0.35;

    private final SplittableRandom random = new SplittableRandom(0);
    private final int[] nodes;
    private final int[] items;
    private final double[] times;
    private int count;

    GeneratedLog(int adoptions) {
        nodes = new int[adoptions];
        items = new int[adoptions];
        times = new double[adoptions];
    }

    /** Fills the log with items that start from random nodes. */
    GeneratedLog withCascadesOn(TemporalGraph graph) {
        int[] firstOut = new int[graph.nodeCount() + 1];
        IntStream.range(0, graph.arcCount()).forEach(arc -> firstOut[graph.source(arc) + 1]++);
        Arrays.parallelPrefix(firstOut, Integer::sum);
        int[] targets = new int[graph.arcCount()];
        int[] next = firstOut.clone();
        IntStream.range(0, targets.length).forEach(arc -> targets[next[graph.source(arc)]++] = graph.target(arc));
        double[] asSource = factors(graph.nodeCount());
        double[] asTarget = factors(graph.nodeCount());

        int[] lastItem = new int[graph.nodeCount()];
        for (int item = count == 0 ? 1 : items[count - 1] + 1; count < nodes.length; item++) {
            int first = count;
            for (int i = 0; i < INITIATORS; i++) {
                adopt(random.nextInt(graph.nodeCount()), item, 0, lastItem);
            }
            for (int adoption = first; adoption < count; adoption++) {
                int node = nodes[adoption];
                int degree = firstOut[node + 1] - firstOut[node];
                // A hub wins more followers than others do, but a smaller share of its neighbours.
                double chance = FERTILITY * asSource[node] / Math.pow(degree, 0.85);
                for (double slot = firstOut[node] + gap(chance); slot < firstOut[node + 1]; slot += 1 + gap(chance)) {
                    int target = targets[(int) slot];
                    if (random.nextDouble() < asTarget[target]) {
                        adopt(target, item, times[adoption] + 1 + gap(1 / MEAN_DELAY), lastItem);
                    }
                }
            }
        }
        return this;
    }

    /** Adds a new item that the first so many nodes adopt, at random times. */
    GeneratedLog withItemOfAll(int nodeCount) {
        int item = count == 0 ? 1 : items[count - 1] + 1;
        int[] lastItem = new int[nodeCount];
        IntStream.range(0, nodeCount).forEach(node -> adopt(node, item, random.nextInt(1000), lastItem));
        return this;
    }

    AdoptionLog log() {
        return AdoptionLog.of(
                new AdoptionLog.Entries(nodes, items, times),
                new LogClock(Arrays.stream(times).max().orElseThrow(), 1, 0, null),
                () -> {});
    }

    private void adopt(int node, int item, double time, int[] lastItem) {
        if (lastItem[node] != item && count < nodes.length) {
            lastItem[node] = item;
            nodes[count] = node;
            items[count] = item;
            times[count++] = time;
        }
    }

    /** The failures before a success. */
    private double gap(double chance) {
        return chance >= 1 ? 0 : Math.floor(Math.log(1 - random.nextDouble()) / Math.log(1 - chance));
    }

    private double[] factors(int length) {
        return IntStream.range(0, length)
                .mapToDouble(node -> Math.exp(random.nextGaussian() / 2))
                .toArray();
    }
}
