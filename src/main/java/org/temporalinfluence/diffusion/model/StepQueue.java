package org.temporalinfluence.diffusion.model;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * Items with a step each, from the smallest step up, and of equal steps the latest first. Each step has a list of its
 * own, and a bit that says whether it is in use, so an item takes constant time and a long wait next to none.
 */
public final class StepQueue {
    private static final int NONE = -1;

    /** Tuning: the lists grow on demand, so this only spares the first few copies. */
    private static final int FIRST_CAPACITY = 64;

    private final int leastStep;
    private final int[] lastEntry;
    private final long[] isInUse;

    /** An item in the upper half, and in the lower the entry before it with the same step. */
    private long[] entries = new long[FIRST_CAPACITY];

    private int entryCount;
    private int size;
    private int firstPage = Integer.MAX_VALUE;

    /** The steps must lie in this range. */
    public StepQueue(int leastStep, int mostStep) {
        this.leastStep = leastStep;
        lastEntry = new int[mostStep - leastStep + 1];
        isInUse = new long[lastEntry.length / Long.SIZE + 1];
        Arrays.fill(lastEntry, NONE);
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void add(int step, int item) {
        int list = step - leastStep;
        if (entryCount == entries.length) {
            entries = LongArrays.grow(entries, entryCount + 1);
        }
        entries[entryCount] = (long) item << Integer.SIZE | Integer.toUnsignedLong(lastEntry[list]);
        lastEntry[list] = entryCount++;
        isInUse[list / Long.SIZE] |= 1L << list;
        firstPage = Math.min(firstPage, list / Long.SIZE);
        size++;
    }

    public int firstStep() {
        return leastStep + firstList();
    }

    /** Removes an item with the smallest step, and returns it. */
    public int removeFirst() {
        int list = firstList();
        long entry = entries[lastEntry[list]];
        lastEntry[list] = (int) entry;
        // NONE alone has its sign bit set.
        isInUse[firstPage] ^= (long) ((int) entry >>> (Integer.SIZE - 1)) << list;
        if (--size == 0) {
            clear();
        }
        return (int) (entry >>> Integer.SIZE);
    }

    public void clear() {
        while (size > 0) {
            int list = firstList();
            for (int entry = lastEntry[list]; entry != NONE; entry = (int) entries[entry]) {
                size--;
            }
            lastEntry[list] = NONE;
            isInUse[firstPage] ^= 1L << list;
        }
        entryCount = 0;
        firstPage = Integer.MAX_VALUE;
    }

    private int firstList() {
        while (isInUse[firstPage] == 0) {
            firstPage++;
        }
        return firstPage * Long.SIZE + Long.numberOfTrailingZeros(isInUse[firstPage]);
    }
}
