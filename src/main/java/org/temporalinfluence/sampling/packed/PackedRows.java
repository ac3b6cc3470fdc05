package org.temporalinfluence.sampling.packed;

import org.temporalinfluence.InfluenceException;

/**
 * Reverse samples, indexed by what is in them. A block is one word of samples. Each entry of a row names a block, and
 * those of its samples that hold the row's node. Immutable once built.
 */
public final class PackedRows {
    public static final int BYTES_PER_ENTRY = 12;
    public static final int MOST_ENTRIES = Integer.MAX_VALUE - 8;

    final int[] firstEntry;
    final int[] block;
    final long[] worlds;
    final int blockCount;

    PackedRows(int[] firstEntry, int[] block, long[] worlds, int blockCount) {
        this.firstEntry = firstEntry;
        this.block = block;
        this.worlds = worlds;
        this.blockCount = blockCount;
    }

    /** Rows of the given extents, to be filled by {@link #copyRow}. */
    public static PackedRows blank(int[] firstEntry, int blockCount) {
        int entryCount = firstEntry[firstEntry.length - 1];
        return new PackedRows(firstEntry, new int[entryCount], new long[entryCount], blockCount);
    }

    public static void requireIndexable(long entries) {
        if (entries > MOST_ENTRIES) {
            throw new InfluenceException("The samples are too large to index. Raise `epsilon` or lower `samples`.");
        }
    }

    public static long bytesFor(long rowCount, long entryCount) {
        return 4 * (rowCount + 1) + BYTES_PER_ENTRY * entryCount;
    }

    /** Copies a row of other samples, whose blocks are numbered from {@code firstBlock} here. */
    public void copyRow(int row, PackedRows from, int fromRow, int firstBlock) {
        int source = from.firstEntry[fromRow];
        for (int entry = firstEntry[row]; entry < firstEntry[row + 1]; entry++, source++) {
            block[entry] = firstBlock + from.block[source];
            worlds[entry] = from.worlds[source];
        }
    }

    public int blockCount() {
        return blockCount;
    }

    public int entryCount(int row) {
        return firstEntry[row + 1] - firstEntry[row];
    }

    public long sampleCount(int row) {
        long count = 0;
        for (int entry = firstEntry[row]; entry < firstEntry[row + 1]; entry++) {
            count += Long.bitCount(worlds[entry]);
        }
        return count;
    }

    public long sizeInBytes() {
        return bytesFor(firstEntry.length - 1, block.length);
    }
}
