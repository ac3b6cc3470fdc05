package org.temporalinfluence.diffusion.model;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;

/**
 * Nodes with a step each, from the smallest step up. A heap of longs holds both, so that a long wait costs no more than
 * a short one.
 */
public final class StepQueue {
    private final LongHeapPriorityQueue heap = new LongHeapPriorityQueue();

    public boolean isEmpty() {
        return heap.isEmpty();
    }

    public void clear() {
        heap.clear();
    }

    public void add(int step, int node) {
        heap.enqueue((long) step << Integer.SIZE | node);
    }

    public int firstStep() {
        return (int) (heap.firstLong() >> Integer.SIZE);
    }

    /** Removes the entry with the smallest step, and returns its node. */
    public int removeFirst() {
        return (int) heap.dequeueLong();
    }
}
