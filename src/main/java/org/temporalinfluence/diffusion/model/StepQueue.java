package org.temporalinfluence.diffusion.model;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;

/**
 * Nodes with a step each, from the smallest step up. A heap of longs holds both, so that a long wait costs no more than
 * a short one.
 */
public final class StepQueue extends LongHeapPriorityQueue {
    private static final long serialVersionUID = 1;

    public void add(int step, int node) {
        enqueue((long) step << Integer.SIZE | node);
    }

    public int firstStep() {
        return (int) (firstLong() >> Integer.SIZE);
    }

    /** Removes the entry with the smallest step, and returns its node. */
    public int removeFirst() {
        return (int) dequeueLong();
    }
}
