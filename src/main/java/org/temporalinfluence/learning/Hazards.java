package org.temporalinfluence.learning;

import java.util.function.IntToDoubleFunction;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.learning.tries.TriedArcs;

/**
 * Each node's out-arcs laid end to end, an arc of probability p with the length −ln(1 − p). The live ones are those that
 * a Poisson process hits. Unlike the solvers' tables, one of these serves every scale, which is the process's rate.
 */
final class Hazards {
    static final int BYTES_PER_ARC = Double.BYTES;

    /** Guarantee: a certain arc has a finite length, and still never fails in practice. */
    private static final double LONGEST = 40;

    private final Network network;
    private final double[] endOfSlot;

    Hazards(TriedArcs arcs, IntToDoubleFunction probability) {
        network = arcs.network;
        endOfSlot = new double[network.arcCount()];
        arcs.bySource.forEach((range, first, end) -> {
            for (int node = first; node < end; node++) {
                double sum = 0;
                for (int slot = network.firstOutSlot(node); slot < network.firstOutSlot(node + 1); slot++) {
                    sum += Math.min(LONGEST, -Math.log(1 - probability.applyAsDouble(network.arcOfSlot(slot))));
                    endOfSlot[slot] = sum;
                }
            }
        });
    }

    /** The probability at a scale. It is about their product, but never passes 1. */
    static double scaled(double probability, double scale) {
        return -Math.expm1(scale * Math.log1p(-probability));
    }

    double lengthOf(int slot, int node) {
        return endOfSlot[slot] - startOf(slot, node);
    }

    /** The node's slot that lies so far beyond the start of {@code from}, or −1 if that is past its last. */
    int slotAfter(double distance, int from, int node) {
        int low = from;
        int high = network.firstOutSlot(node + 1) - 1;
        if (low > high) {
            return -1;
        }
        double point = startOf(from, node) + distance;
        if (point >= endOfSlot[high]) {
            return -1;
        }
        // A binary search without a branch, which would go either way at random in the replays' hottest loop.
        for (int count = high - low + 1; count > 1; count -= count / 2) {
            long ifBefore = Double.doubleToRawLongBits(point - endOfSlot[low + count / 2 - 1]) >> 63;
            low += count / 2 & ~(int) ifBefore;
        }
        return low;
    }

    private double startOf(int slot, int node) {
        return slot == network.firstOutSlot(node) ? 0 : endOfSlot[slot - 1];
    }
}
