package org.temporalinfluence.diffusion;

import java.util.Arrays;
import org.temporalinfluence.Internal;

/** Nodes with a step each, from the smallest step up. A binary heap, so that a long wait costs no more than a short one. */
@Internal
public final class StepQueue {
    private long[] heap = new long[16];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public void add(int step, int node) {
        if (size == heap.length) {
            heap = Arrays.copyOf(heap, 2 * size);
        }
        long entry = (long) step << Integer.SIZE | node;
        int position = size++;
        for (; position > 0 && heap[(position - 1) / 2] > entry; position = (position - 1) / 2) {
            heap[position] = heap[(position - 1) / 2];
        }
        heap[position] = entry;
    }

    public int firstStep() {
        return (int) (heap[0] >> Integer.SIZE);
    }

    /** Returns its node. */
    public int removeFirst() {
        int node = (int) heap[0];
        long moved = heap[--size];
        int position = 0;
        for (int child = 1; child < size; position = child, child = 2 * child + 1) {
            child += child + 1 < size && heap[child + 1] < heap[child] ? 1 : 0;
            if (heap[child] >= moved) {
                break;
            }
            heap[position] = heap[child];
        }
        heap[position] = moved;
        return node;
    }
}
