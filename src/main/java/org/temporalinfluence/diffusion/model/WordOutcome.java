package org.temporalinfluence.diffusion.model;

import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.objective.NodeWeights;

/**
 * The value of the nodes that some seeds reached in one word, in the units of {@link NodeWeights}. It is summed over
 * each of eight groups of eight worlds, so that a single word already shows how much the spread varies.
 */
public final class WordOutcome {
    public static final int GROUPS = Long.BYTES;
    public static final int WORLDS_PER_GROUP = LiveEdgeWorlds.PER_WORD / GROUPS;

    /** Guarantee: no count overflows its byte, since 31 nodes in 8 worlds each make at most 248. */
    private static final int NODES_PER_SUM = 31;

    /** Tuning: the work of trying an arc in a whole word, where a node of an RR set takes 1. */
    public static final double WORK_PER_ARC = 1.0 / 8;

    private final long[] reached = new long[GROUPS];
    private int worlds;
    private double work;

    /**
     * Counts the first {@code nodeCount} of the {@code nodes}, each in the worlds that {@code worldsOfNode} holds for
     * it. A group is one byte of a word, so one addition of longs counts a node in all groups.
     */
    public static WordOutcome of(int[] nodes, int nodeCount, long[] worldsOfNode, NodeWeights values, long arcsTried) {
        WordOutcome outcome = new WordOutcome();
        int nodesPerSum = values.areAllOne() ? NODES_PER_SUM : 1;
        for (int first = 0; first < nodeCount; first += nodesPerSum) {
            long sums = 0;
            for (int i = first, end = Math.min(nodeCount, first + nodesPerSum); i < end; i++) {
                sums += bitCountOfEachByte(worldsOfNode[nodes[i]]);
            }
            for (int group = 0; group < GROUPS; group++) {
                outcome.reached[group] += values.unitsOf(nodes[first]) * (sums >>> (Byte.SIZE * group) & 0xff);
            }
        }
        outcome.worlds = LiveEdgeWorlds.PER_WORD;
        outcome.work = WORK_PER_ARC * arcsTried;
        return outcome;
    }

    public void addWorld(long units) {
        reached[worlds++ / WORLDS_PER_GROUP] += units;
    }

    /** Fewer than 64 if a time limit ended the word early. */
    public int worlds() {
        return worlds;
    }

    public void addWork(double more) {
        work += more;
    }

    public long reachedIn(int group) {
        return reached[group];
    }

    /** The work of simulating the word, where a node of an RR set takes 1. */
    public double work() {
        return work;
    }

    /** The first three steps of the usual parallel bit count: sums over 2, 4 and then 8 bits. */
    private static long bitCountOfEachByte(long bits) {
        long pairs = bits - (bits >>> 1 & 0x5555555555555555L);
        long nibbles = (pairs & 0x3333333333333333L) + (pairs >>> 2 & 0x3333333333333333L);
        return (nibbles + (nibbles >>> 4)) & 0x0f0f0f0f0f0f0f0fL;
    }
}
