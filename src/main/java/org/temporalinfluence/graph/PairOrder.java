package org.temporalinfluence.graph;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.PeriodicCheck;

/**
 * A graph's arcs in the order of target, source and snapshot, so that the arcs of one ordered pair lie together.
 *
 * <p>The arcs are first dealt out to their targets and then sorted within each target, in parallel. That stays within
 * the cache, where sorting the whole list would not. It takes O(m log d) time for m arcs and at most d into one node.
 */
final class PairOrder {
    /** Tuning: the overhead of a task, against an even load on the threads. */
    private static final int TARGETS_PER_TASK = 1 << 10;

    private final int[] firstOfTarget;
    // The source is in the upper half, and the arc in the lower.
    private final long[] entries;
    private final int pairCount;
    private final Runnable checkCancelled;

    interface Visitor {
        /** Pairs are numbered from 0, in this order. */
        void accept(int position, int arc, int pair, int source, int target);
    }

    PairOrder(TemporalGraph graph, Execution execution) {
        checkCancelled = execution::checkCancelled;
        firstOfTarget = new int[graph.nodeCount() + 1];
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            PeriodicCheck.at(arc, checkCancelled);
            firstOfTarget[graph.target(arc) + 1]++;
        }
        Offsets.accumulate(firstOfTarget);
        entries = new long[graph.arcCount()];
        int[] next = firstOfTarget.clone();
        for (int arc = 0; arc < entries.length; arc++) {
            PeriodicCheck.at(arc, checkCancelled);
            entries[next[graph.target(arc)]++] = (long) graph.source(arc) << Integer.SIZE | arc;
        }
        AtomicInteger pairs = new AtomicInteger();
        execution.run(graph.nodeCount() / TARGETS_PER_TASK + 1, () -> task -> {
            int first = task * TARGETS_PER_TASK;
            pairs.addAndGet(sortAndCountPairs(first, first + Math.min(TARGETS_PER_TASK, graph.nodeCount() - first)));
        });
        pairCount = pairs.get();
    }

    static long peakBytes(TemporalGraph graph) {
        return 8L * graph.nodeCount() + 8L * graph.arcCount();
    }

    int pairCount() {
        return pairCount;
    }

    void forEach(Visitor visitor) {
        int pair = -1;
        for (int target = 0; target + 1 < firstOfTarget.length; target++) {
            for (int position = firstOfTarget[target]; position < firstOfTarget[target + 1]; position++) {
                PeriodicCheck.at(position, checkCancelled);
                pair += startsPair(position, target) ? 1 : 0;
                visitor.accept(position, (int) entries[position], pair, source(position), target);
            }
        }
    }

    private int sortAndCountPairs(int firstTarget, int endTarget) {
        int pairs = 0;
        for (int target = firstTarget; target < endTarget; target++) {
            Arrays.sort(entries, firstOfTarget[target], firstOfTarget[target + 1]);
            for (int position = firstOfTarget[target]; position < firstOfTarget[target + 1]; position++) {
                pairs += startsPair(position, target) ? 1 : 0;
            }
        }
        return pairs;
    }

    private boolean startsPair(int position, int target) {
        return position == firstOfTarget[target] || source(position) != source(position - 1);
    }

    private int source(int position) {
        return (int) (entries[position] >>> Integer.SIZE);
    }
}
