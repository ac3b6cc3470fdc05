package org.temporalinfluence.diffusion.wake;

import org.temporalinfluence.Internal;
import org.temporalinfluence.objective.NodeWeights;

/**
 * Two lists of differences from one snapshot to the next, summed over one thread's worlds: in the value of the nodes
 * ever woken, and in the number of nodes able to send. Their running sums are the figures for each snapshot.
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record WakeCurves(NodeWeights values, long[] everWoken, long[] ableToSend) {
    void addFirstWake(int node, int time) {
        everWoken[Math.max(0, time)] += values.unitsOf(node);
    }

    /** Counts a node as able to send in these snapshots, if there are any. */
    void addSending(int first, int last) {
        if (first <= last) {
            ableToSend[first]++;
            ableToSend[last + 1]--;
        }
    }
}
