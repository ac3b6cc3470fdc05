package org.temporalinfluence.learning.tries;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.temporalinfluence.execution.PeriodicCheck;
import org.temporalinfluence.graph.Offsets;

/** For each node and fold, the adoptions whose tries ended within the log. */
final class ClosedTries {
    static final int BYTES_PER_NODE = 2 * Integer.BYTES * ItemFolds.COUNT;

    private final int[] firstOfGroup;

    /** When each ended, sorted within its node and fold. Empty if the arcs have no times to compare that with. */
    private final double[] ends;

    ClosedTries(AdoptionLog log, IntUnaryOperator foldOfAdoption, TriedArcs arcs, Runnable checkCancelled) {
        IntUnaryOperator groupOf = adoption -> group(log.nodes()[adoption], foldOfAdoption.applyAsInt(adoption));
        firstOfGroup = new int[Math.multiplyExact(arcs.network.nodeCount(), ItemFolds.COUNT) + 1];
        for (int adoption = 0; adoption < log.adoptionCount(); adoption++) {
            PeriodicCheck.at(adoption, checkCancelled);
            firstOfGroup[groupOf.applyAsInt(adoption) + 1] += log.isOpen(adoption) ? 0 : 1;
        }
        Offsets.accumulate(firstOfGroup);
        ends = new double[arcs.haveTimes() ? firstOfGroup[firstOfGroup.length - 1] : 0];
        if (ends.length > 0) {
            int[] next = firstOfGroup.clone();
            for (int adoption = 0; adoption < log.adoptionCount(); adoption++) {
                PeriodicCheck.at(adoption, checkCancelled);
                if (!log.isOpen(adoption)) {
                    ends[next[groupOf.applyAsInt(adoption)]++] = log.endOfTries(adoption);
                }
            }
            for (int group = 0; group + 1 < firstOfGroup.length; group++) {
                PeriodicCheck.at(group, checkCancelled);
                Arrays.sort(ends, firstOfGroup[group], firstOfGroup[group + 1]);
            }
        }
    }

    /** How many of them ended at this time or later, and so tried an arc that was born then. */
    int endingFrom(double time, int node, int fold) {
        int low = firstOfGroup[group(node, fold)];
        int end = firstOfGroup[group(node, fold) + 1];
        for (int high = ends.length == 0 ? low : end; low < high; ) {
            int middle = (low + high) >>> 1;
            if (ends[middle] < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return end - low;
    }

    private static int group(int node, int fold) {
        return node * ItemFolds.COUNT + fold;
    }
}
