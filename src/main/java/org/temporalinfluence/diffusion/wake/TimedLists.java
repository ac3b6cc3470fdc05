package org.temporalinfluence.diffusion.wake;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.diffusion.model.StepQueue;
import org.temporalinfluence.diffusion.network.UnequalProbabilitySkips;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.PeriodicCheck;
import org.temporalinfluence.graph.Offsets;
import org.temporalinfluence.graph.TemporalGraph;

/**
 * A list of arcs for each node, in the order of time: either its sends, or its receipts. Immutable.
 *
 * <p>For sends, a slot's time is its snapshot and its neighbour is the target. Each slot also holds the range of the
 * neighbour's slots whose times lie within a window after its own. Those are the sends that a success makes possible,
 * so a cascade finds them without a search.
 *
 * <p>For receipts, the neighbour is the source and the time is the negated snapshot, so a list runs from the latest
 * back. The same range then holds the receipts that could have woken the source in time for this arc.
 */
final class TimedLists {

    /** A slot's time, neighbour, window start and window end are read together, so they lie side by side. */
    private static final int STRIDE = 4;

    /** Node n's slots are {@code first[n] … first[n + 1] − 1}. */
    final int[] first;
    /** Draws the successes in a range of one node's slots. */
    final UnequalProbabilitySkips skips;

    private final int snapshotCount;
    private final int[] arcs;
    private final int[] slots;
    /** For an arc: the node in whose list it is, the node at its other end, and its time. */
    private final IntUnaryOperator owner;

    private final IntUnaryOperator other;
    private final IntUnaryOperator timeOf;

    /**
     * Builds the sends, or with {@code backwards} the receipts, in time linear in the arcs and nodes.
     *
     * @param inOrder the arcs from the earliest on, or with {@code backwards} from the latest back
     */
    TimedLists(ContactChances chances, int[] inOrder, boolean backwards, int window, Execution execution) {
        if (inOrder.length > Integer.MAX_VALUE / STRIDE) {
            throw new InfluenceException(
                    "cpSI-R takes at most " + Integer.MAX_VALUE / STRIDE + " arcs. Project a shorter period.");
        }
        TemporalGraph graph = chances.pairs.graph();
        snapshotCount = graph.snapshotCount();
        owner = backwards ? graph::target : graph::source;
        other = backwards ? graph::source : graph::target;
        timeOf = backwards ? arc -> -chances.pairs.snapshotOf(arc) : chances.pairs::snapshotOf;
        first = new int[graph.nodeCount() + 1];
        Runnable checkCancelled = execution::checkCancelled;
        for (int i = 0; i < inOrder.length; i++) {
            PeriodicCheck.at(i, checkCancelled);
            first[owner.applyAsInt(inOrder[i]) + 1]++;
        }
        Offsets.accumulate(first);
        arcs = new int[inOrder.length];
        slots = new int[STRIDE * inOrder.length];
        UnequalProbabilitySkips[] built = new UnequalProbabilitySkips[1];
        execution.runAll(List.of(() -> fillSlots(inOrder, window, checkCancelled), () -> {
            fillArcs(inOrder, checkCancelled);
            built[0] = new UnequalProbabilitySkips(first, slot -> chances.whenAllCount(arcs[slot]), checkCancelled);
        }));
        skips = built[0];
    }

    /** Each arc has an entry in {@link #arcs}, its figures in {@link #slots} and an entry in {@link #skips}. */
    static long bytesFor(long nodeCount, long arcCount) {
        return Integer.BYTES * (nodeCount + (1 + STRIDE) * arcCount) + UnequalProbabilitySkips.bytesFor(arcCount);
    }

    private void fillArcs(int[] inOrder, Runnable checkCancelled) {
        int[] next = first.clone();
        for (int i = 0; i < inOrder.length; i++) {
            PeriodicCheck.at(i, checkCancelled);
            arcs[next[owner.applyAsInt(inOrder[i])]++] = inOrder[i];
        }
    }

    /** Two cursors run ahead through the arcs, and count each node's slots up to the two ends of the window. */
    private void fillSlots(int[] inOrder, int window, Runnable checkCancelled) {
        int[] next = first.clone();
        int[] opens = first.clone();
        int[] closes = first.clone();
        for (int i = 0, opened = 0, closed = 0; i < inOrder.length; i++) {
            PeriodicCheck.at(i, checkCancelled);
            int time = timeOf.applyAsInt(inOrder[i]);
            while (opened < inOrder.length && timeOf.applyAsInt(inOrder[opened]) <= time) {
                opens[owner.applyAsInt(inOrder[opened++])]++;
            }
            while (closed < inOrder.length && timeOf.applyAsInt(inOrder[closed]) <= time + window) {
                closes[owner.applyAsInt(inOrder[closed++])]++;
            }
            int neighbour = other.applyAsInt(inOrder[i]);
            int slot = next[owner.applyAsInt(inOrder[i])]++;
            slots[STRIDE * slot] = time;
            slots[STRIDE * slot + 1] = neighbour;
            slots[STRIDE * slot + 2] = opens[neighbour];
            slots[STRIDE * slot + 3] = closes[neighbour];
        }
    }

    /** A queue for the times of these lists, whether or not they are negated. */
    StepQueue newQueue() {
        return new StepQueue(-snapshotCount, snapshotCount);
    }

    int size() {
        return arcs.length;
    }

    int arc(int slot) {
        return arcs[slot];
    }

    int time(int slot) {
        return slots[STRIDE * slot];
    }

    int neighbour(int slot) {
        return slots[STRIDE * slot + 1];
    }

    int windowStart(int slot) {
        return slots[STRIDE * slot + 2];
    }

    int windowEnd(int slot) {
        return slots[STRIDE * slot + 3];
    }

    /** The first slot of the range whose time is later than {@code time}, or {@code end} if there is none. */
    int firstAfter(int time, int from, int end) {
        if (from >= end || time(end - 1) <= time) {
            return end;
        }
        int low = from;
        int high = end;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (time(middle) <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
