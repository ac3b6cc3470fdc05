package org.temporalinfluence.diffusion.network;

import java.util.Arrays;
import org.temporalinfluence.execution.PeriodicCheck;
import org.temporalinfluence.graph.Offsets;

/**
 * Arcs grouped by one of their ends. Node n's slots are {@code start[n] … start[n + 1] − 1}. For each slot,
 * {@code neighbour} has the node at the arc's other end, and {@code arc} the arc's number. The arrays are public for
 * the inner loops, and must not be changed.
 */
@SuppressWarnings("ArrayRecordComponent") // The cache of models wants arrays compared by identity.
public record Adjacency(int[] start, int[] neighbour, int[] arc) {

    /** Arcs that are numbered in the order of their slots. */
    static Adjacency of(int[] start, int[] neighbour) {
        int[] arc = new int[neighbour.length];
        Arrays.setAll(arc, slot -> slot);
        return new Adjacency(start, neighbour, arc);
    }

    int nodeCount() {
        return start.length - 1;
    }

    static long bytesFor(long nodeCount, long arcCount) {
        return Integer.BYTES * (nodeCount + 2 * arcCount);
    }

    /** These arcs, grouped by their other end. They keep their numbers. */
    Adjacency transposed(Runnable checkCancelled) {
        checkCancelled.run();
        int[] otherStart = Offsets.ofGroups(neighbour, neighbour.length, nodeCount());
        int[] next = otherStart.clone();
        int[] otherNeighbour = new int[neighbour.length];
        int[] otherArc = new int[neighbour.length];
        for (int node = 0; node < nodeCount(); node++) {
            for (int slot = start[node]; slot < start[node + 1]; slot++) {
                PeriodicCheck.at(slot, checkCancelled);
                int otherSlot = next[neighbour[slot]]++;
                otherNeighbour[otherSlot] = node;
                otherArc[otherSlot] = arc[slot];
            }
        }
        return new Adjacency(otherStart, otherNeighbour, otherArc);
    }
}
