package org.temporalinfluence.diffusion.model;

import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.objective.NodeWeights;

/** The nodes that some seeds reached in the 64 worlds of one word, summed over each eight of those worlds. */
public final class WordOutcome {
    public static final int GROUPS = Long.BYTES;
    public static final int WORLDS_PER_GROUP = LiveEdgeWorlds.PER_WORD / GROUPS;

    /** So many counts of up to 8 fit into a byte. */
    private static final int NODES_PER_SUM = 31;

    private static final double WORK_PER_ARC = 1.0 / 8;

    private final long[] reached = new long[GROUPS];
    private double work;

    /**
     * Counts the first {@code nodeCount} nodes in the worlds that {@code worldsOfNode} holds for each, a byte at a time
     * and all bytes at once.
     */
    public static WordOutcome of(int[] nodes, int nodeCount, long[] worldsOfNode, NodeWeights values, long arcsTried) {
        WordOutcome count = new WordOutcome();
        int nodesPerSum = values.areAllOne() ? NODES_PER_SUM : 1;
        for (int first = 0; first < nodeCount; first += nodesPerSum) {
            long sums = 0;
            for (int i = first, end = Math.min(nodeCount, first + nodesPerSum); i < end; i++) {
                sums += bitCountOfEachByte(worldsOfNode[nodes[i]]);
            }
            for (int group = 0; group < GROUPS; group++) {
                count.reached[group] += values.unitsOf(nodes[first]) * (sums >>> (Byte.SIZE * group) & 0xff);
            }
        }
        count.work = WORK_PER_ARC * arcsTried;
        return count;
    }

    void addWorld(int world, long units) {
        reached[world / WORLDS_PER_GROUP] += units;
    }

    void addWork(double more) {
        work += more;
    }

    public long reachedIn(int group) {
        return reached[group];
    }

    /** What simulating the word took, where a node in a reverse sample takes 1. */
    public double work() {
        return work;
    }

    private static long bitCountOfEachByte(long bits) {
        long pairs = bits - (bits >>> 1 & 0x5555555555555555L);
        long nibbles = (pairs & 0x3333333333333333L) + (pairs >>> 2 & 0x3333333333333333L);
        return (nibbles + (nibbles >>> 4)) & 0x0f0f0f0f0f0f0f0fL;
    }
}
