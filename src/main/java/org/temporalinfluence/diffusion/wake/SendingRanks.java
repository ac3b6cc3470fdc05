package org.temporalinfluence.diffusion.wake;

import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * For each <em>cell</em>, which is a node in one world: the first seed whose cascade lets it send now, by rank. That is
 * the least rank among its wakes with an open window. A later wake never closes sooner, so it makes all those of a
 * higher rank needless, and the rest form a list in which ranks and ends both rise. Most lists have one entry.
 */
final class SendingRanks {
    static final int NO_RANK = Integer.MAX_VALUE;
    static final int BYTES_PER_CELL = 3 * Integer.BYTES;

    // An entry has these three ints. A cell's own entry heads its list, and the others lie behind all those.
    private static final int RANK = 0;
    private static final int LAST_SENDING = 1;
    private static final int NEXT = 2;
    private static final int STRIDE = 3;
    private static final int END = 0;

    private int[] entries;
    private int used;
    private int firstFree = END;

    SendingRanks(int cells) {
        used = STRIDE * cells;
        entries = new int[used];
    }

    /** Every cell must be cleared before its first use in a world. */
    void clear(int cell) {
        replace(STRIDE * cell, NO_RANK, Integer.MAX_VALUE);
    }

    void add(int cell, int rank, int lastSending) {
        int entry = STRIDE * cell;
        while (entries[entry + RANK] < rank) {
            if (entries[entry + LAST_SENDING] >= lastSending) {
                return;
            }
            if (entries[entry + NEXT] == END) {
                int added = newEntry();
                entries[entry + NEXT] = added;
            }
            entry = entries[entry + NEXT];
        }
        replace(entry, rank, lastSending);
    }

    /** The rank in this snapshot, or {@link #NO_RANK}. Snapshots must be asked for in their order. */
    int rankAt(int cell, int snapshot) {
        int head = STRIDE * cell;
        while (entries[head + LAST_SENDING] < snapshot) {
            int next = entries[head + NEXT];
            if (next == END) {
                clear(cell);
            } else {
                System.arraycopy(entries, next, entries, head, STRIDE);
                free(next);
            }
        }
        return entries[head + RANK];
    }

    /** Also drops the entries after it. */
    private void replace(int entry, int rank, int lastSending) {
        for (int next = entries[entry + NEXT]; next != END; ) {
            next = free(next);
        }
        entries[entry + RANK] = rank;
        entries[entry + LAST_SENDING] = lastSending;
        entries[entry + NEXT] = END;
    }

    /** Returns the entry that came after it. */
    private int free(int entry) {
        int next = entries[entry + NEXT];
        entries[entry + NEXT] = firstFree;
        firstFree = entry;
        return next;
    }

    private int newEntry() {
        int entry = firstFree;
        if (entry == END) {
            entry = used;
            used += STRIDE;
            entries = IntArrays.grow(entries, used);
        }
        firstFree = entries[entry + NEXT];
        entries[entry + RANK] = NO_RANK;
        entries[entry + NEXT] = END;
        return entry;
    }
}
