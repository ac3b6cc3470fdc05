package org.temporalinfluence.diffusion.wake;

/**
 * For each of the {@link WokenCells}: the first seed whose cascade lets it send now, by rank. That is the least rank
 * among its wakes with an open window. A later wake never closes sooner, so it makes all those of a higher rank
 * needless, and the rest form a list in which ranks and ends both rise. Most lists have one entry.
 */
record SendingRanks(WokenCells cells) {
    static final int NO_RANK = Integer.MAX_VALUE;

    /**
     * An entry has so many fields. Those that start a cell head its list, and further entries get blocks of their own.
     */
    static final int FIELDS = 3;

    private static final int RANK = 0;
    private static final int LAST_SENDING = 1;
    private static final int NEXT = 2;

    /** Gives a new cell an empty list. */
    void start(int cell) {
        write(cell, NO_RANK, Integer.MAX_VALUE, WokenCells.NONE);
    }

    void add(int cell, int rank, int lastSending) {
        int entry = cell;
        while (cells.get(entry, RANK) < rank) {
            if (cells.get(entry, LAST_SENDING) >= lastSending) {
                return;
            }
            if (cells.get(entry, NEXT) == WokenCells.NONE) {
                int added = cells.newBlock(1);
                start(added);
                cells.set(entry, NEXT, added);
            }
            entry = cells.get(entry, NEXT);
        }
        for (int next = cells.get(entry, NEXT); next != WokenCells.NONE; ) {
            int needless = next;
            next = cells.get(needless, NEXT);
            cells.free(needless, 1);
        }
        write(entry, rank, lastSending, WokenCells.NONE);
    }

    /** The rank in this snapshot, or {@link #NO_RANK}. Snapshots must be asked for in their order. */
    int rankAt(int cell, int snapshot) {
        while (cells.get(cell, LAST_SENDING) < snapshot) {
            int next = cells.get(cell, NEXT);
            if (next == WokenCells.NONE) {
                start(cell);
            } else {
                write(cell, cells.get(next, RANK), cells.get(next, LAST_SENDING), cells.get(next, NEXT));
                cells.free(next, 1);
            }
        }
        return cells.get(cell, RANK);
    }

    private void write(int entry, int rank, int lastSending, int next) {
        cells.set(entry, RANK, rank);
        cells.set(entry, LAST_SENDING, lastSending);
        cells.set(entry, NEXT, next);
    }
}
