package org.temporalinfluence.diffusion.wake;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.diffusion.network.UnequalProbabilitySkips;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.PeriodicCheck;
import org.temporalinfluence.graph.Offsets;

/**
 * For each node, the arcs at one of their ends, in the order of time. Each slot knows which slots of the node at the other
 * end lie within a window after it. Backwards, times are negated, so the same holds.
 */
final class TimedLists {
    static final int BYTES_PER_ARC = 28;
    // A slot's figures are read together, so they lie side by side.
    private static final int STRIDE = 4;

    final int[] first;
    final UnequalProbabilitySkips tries;
    private final int[] arcs;
    private final int[] slots;

    /** The arcs come in the order of {@code timeOf}. */
    TimedLists(
            int[] inOrder,
            int nodeCount,
            IntUnaryOperator owner,
            IntUnaryOperator other,
            IntUnaryOperator timeOf,
            int window,
            IntToDoubleFunction chance,
            Execution execution) {
        if (inOrder.length > Integer.MAX_VALUE / STRIDE) {
            throw new InfluenceException(
                    "cpSI-R takes at most " + Integer.MAX_VALUE / STRIDE + " arcs. Project a shorter period.");
        }
        first = new int[nodeCount + 1];
        Runnable checkCancelled = execution::checkCancelled;
        for (int i = 0; i < inOrder.length; i++) {
            PeriodicCheck.at(i, checkCancelled);
            first[owner.applyAsInt(inOrder[i]) + 1]++;
        }
        Offsets.accumulate(first);
        arcs = new int[inOrder.length];
        slots = new int[STRIDE * inOrder.length];
        UnequalProbabilitySkips[] built = new UnequalProbabilitySkips[1];
        execution.runAll(List.of(() -> fillSlots(inOrder, owner, other, timeOf, window, checkCancelled), () -> {
            fillArcs(inOrder, owner, checkCancelled);
            built[0] = new UnequalProbabilitySkips(first, slot -> chance.applyAsDouble(arcs[slot]), checkCancelled);
        }));
        tries = built[0];
    }

    private void fillArcs(int[] inOrder, IntUnaryOperator owner, Runnable checkCancelled) {
        int[] next = first.clone();
        for (int i = 0; i < inOrder.length; i++) {
            PeriodicCheck.at(i, checkCancelled);
            arcs[next[owner.applyAsInt(inOrder[i])]++] = inOrder[i];
        }
    }

    /** Two cursors run ahead through the arcs, and count each node's slots up to the two ends of the window. */
    private void fillSlots(
            int[] inOrder,
            IntUnaryOperator owner,
            IntUnaryOperator other,
            IntUnaryOperator timeOf,
            int window,
            Runnable checkCancelled) {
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

    /** The first slot of the range whose time is later, or its end. */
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
