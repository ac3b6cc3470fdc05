package org.temporalinfluence.sampling.packed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Packed RR sets, indexed by the nodes in them. A row belongs to one node, and has an entry for each block in which the
 * node occurs. It is a sparse bit matrix, so an entry stands for between 1 and 64 memberships. The arrays must not be
 * changed once they are filled.
 *
 * @param firstEntry row r's entries are {@code firstEntry[r] … firstEntry[r + 1] − 1}
 * @param block the block of each entry
 * @param worlds for each entry, a bit for each RR set of its block that holds the row's node
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PackedRows(int[] firstEntry, int[] block, long[] worlds, int blockCount) {
    public static final int BYTES_PER_ENTRY = Integer.BYTES + Long.BYTES;

    /** Rows of the given extents, to be filled by {@link #copyRow}. */
    public static PackedRows blank(int[] firstEntry, int blockCount) {
        int entryCount = firstEntry[firstEntry.length - 1];
        return new PackedRows(firstEntry, new int[entryCount], new long[entryCount], blockCount);
    }

    static long bytesFor(long rowCount, long entryCount) {
        return Integer.BYTES * (rowCount + 1) + BYTES_PER_ENTRY * entryCount;
    }

    /** Fills a row with a row of other RR sets, whose blocks are numbered from {@code firstBlock} here. */
    public void copyRow(int row, PackedRows from, int fromRow, int firstBlock) {
        int source = from.firstEntry[fromRow];
        for (int entry = firstEntry[row]; entry < firstEntry[row + 1]; entry++, source++) {
            block[entry] = firstBlock + from.block[source];
            worlds[entry] = from.worlds[source];
        }
    }

    /** Of each so many blocks, only the first {@code kept}. */
    PackedRows thinned(int kept, int outOf) {
        int[] first = new int[firstEntry.length];
        IntArrayList blocks = new IntArrayList();
        LongArrayList keptWorlds = new LongArrayList();
        for (int row = 0; row + 1 < first.length; row++) {
            for (int entry = firstEntry[row]; entry < firstEntry[row + 1]; entry++) {
                if (block[entry] % outOf < kept) {
                    blocks.add(block[entry] / outOf * kept + block[entry] % outOf);
                    keptWorlds.add(worlds[entry]);
                }
            }
            first[row + 1] = blocks.size();
        }
        return new PackedRows(first, blocks.toIntArray(), keptWorlds.toLongArray(), blockCount / outOf * kept);
    }

    public int entryCount(int row) {
        return firstEntry[row + 1] - firstEntry[row];
    }

    /** Sets the bits of the row's RR sets in {@code marks}, which has a word for each block. */
    void markSetsOf(int row, long[] marks) {
        for (int entry = firstEntry[row]; entry < firstEntry[row + 1]; entry++) {
            marks[block[entry]] |= worlds[entry];
        }
    }

    /** How many RR sets hold the row's node. */
    long setCount(int row) {
        long count = 0;
        for (int entry = firstEntry[row]; entry < firstEntry[row + 1]; entry++) {
            count += Long.bitCount(worlds[entry]);
        }
        return count;
    }
}
