package org.temporalinfluence.diffusion.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.PeriodicCheck;
import org.temporalinfluence.execution.RandomStream;

/**
 * LT as a triggering model: every node has at most one live in-arc, and each arc is that one with a probability equal
 * to its weight. A node's in-arcs take consecutive parts of the interval from 0 to 1, and one draw for the node picks
 * among them. Backwards that costs a binary search. Forwards every out-arc must be tested, since each depends on the
 * draw of another node.
 */
final class LinearThreshold implements TriggeringModel {
    static final int BYTES_PER_ARC = Double.BYTES + Integer.BYTES;

    /** What {@link #liveOutArcs} adds. */
    static final int BYTES_PER_OUT_ARC = 2 * Integer.BYTES;

    private final double[] weight;
    private final double[] weightBefore;
    private final int[] target;

    LinearThreshold(int[] firstInArc, double[] weight) {
        this.weight = weight;
        weightBefore = new double[weight.length];
        target = new int[weight.length];
        for (int node = 0; node + 1 < firstInArc.length; node++) {
            double sum = 0;
            for (int arc = firstInArc[node]; arc < firstInArc[node + 1]; arc++) {
                weightBefore[arc] = sum;
                target[arc] = node;
                sum += weight[arc];
            }
        }
    }

    @Override
    public long liveWorlds(int arc, long key) {
        long draw = RandomStream.derive(key, target[arc]);
        return LiveEdgeWorlds.below(weightBefore[arc] + weight[arc], draw)
                ^ LiveEdgeWorlds.below(weightBefore[arc], draw);
    }

    @Override
    public LiveOutArcs liveOutArcs(Network network, Execution execution) {
        return execution.prepared(network, OutArcParts.class, List.of(), () -> {
            execution.memory().grow((long) BYTES_PER_OUT_ARC * weight.length);
            return new OutArcParts(network.outgoing(), weightBefore, weight, execution::checkCancelled);
        });
    }

    @Override
    public LiveInArcs liveInArcs(Adjacency incoming, LongConsumer reserve, Runnable checkCancelled) {
        int[] firstInArc = incoming.start();
        return new LiveInArcs() {
            @Override
            public int next(int node, int fromArc, int endArc, double draw) {
                return fromArc > firstInArc[node] ? endArc : arcAt(1 - draw, fromArc, endArc);
            }

            @Override
            public double quietBelow(int node) {
                return 1 - anyLive(firstInArc[node], firstInArc[node + 1]);
            }
        };
    }

    /** The arc whose share of (0, 1] holds the position, or {@code endArc} if it lies beyond them all. */
    private int arcAt(double position, int firstArc, int endArc) {
        int low = firstArc;
        int high = endArc;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (position <= weightBefore[middle] + weight[middle]) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    @Override
    public double anyLive(int firstArc, int endArc) {
        return firstArc == endArc ? 0 : Math.min(1, weightBefore[endArc - 1] + weight[endArc - 1]);
    }

    /** The node's threshold is known to lie above the spent weight, so the rest counts for more. */
    @Override
    public void discount(IntPredicate spent, int firstArc, int endArc, double[] probabilities) {
        double spentWeight = 0;
        double otherWeight = 0;
        for (int arc = firstArc; arc < endArc; arc++) {
            if (spent.test(arc)) {
                spentWeight += weight[arc];
            } else {
                otherWeight += weight[arc];
            }
        }
        double room = Math.max(1 - spentWeight, otherWeight);
        for (int arc = firstArc; arc < endArc; arc++) {
            probabilities[arc] = spent.test(arc) || room <= 0 ? 0 : weight[arc] / room;
        }
    }

    /**
     * Tests each out-arc's part of the interval against its target's draw. The parts are copied into the order of the
     * slots, so that a node reads straight through them.
     */
    private static final class OutArcParts implements LiveOutArcs {
        /** Guarantee: rounding to draws of so many bits changes a weight by at most 2^−30. */
        private static final int DRAW_BITS = 30;

        /** Tuning: the work of testing one out-arc, where a node of an RR set takes 1. */
        private static final double WORK_PER_ARC = 1.0 / 16;

        private final int[] firstSlot;
        private final int[] targets;

        // For each slot, the first draw that makes its arc live, and how many do.
        private final int[] firstDraw;
        private final int[] draws;

        OutArcParts(Adjacency outgoing, double[] weightBefore, double[] weight, Runnable checkCancelled) {
            firstSlot = outgoing.start();
            targets = outgoing.neighbour();
            firstDraw = new int[targets.length];
            draws = new int[targets.length];
            for (int slot = 0; slot < targets.length; slot++) {
                PeriodicCheck.at(slot, checkCancelled);
                int arc = outgoing.arc()[slot];
                firstDraw[slot] = inDraws(weightBefore[arc]);
                draws[slot] = inDraws(weightBefore[arc] + weight[arc]) - firstDraw[slot];
            }
        }

        @Override
        public void list(int node, long key, IntArrayList slots) {
            slots.clear();
            for (int slot = firstSlot[node], end = firstSlot[node + 1]; slot < end; slot++) {
                int draw = (int) (RandomStream.quickly(key, targets[slot]) >>> (Long.SIZE - DRAW_BITS));
                // One test for both ends of the part, since a test for the first alone could not be predicted.
                if (Integer.compareUnsigned(draw - firstDraw[slot], draws[slot]) < 0) {
                    slots.add(slot);
                }
            }
        }

        @Override
        public double work(int node) {
            return 1 + WORK_PER_ARC * (firstSlot[node + 1] - firstSlot[node]);
        }

        private static int inDraws(double weight) {
            return (int) Math.round(Math.scalb(Math.min(1, weight), DRAW_BITS));
        }
    }
}
