package org.temporalinfluence.diffusion.wake;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.execution.MemoryBudget;

/**
 * What a {@link RefreshSweep} knows of each <em>cell</em>, which is a node in one of the 64 worlds that has been woken
 * there. Only those take memory. A node's cells lie side by side in the order of their worlds, in a block that doubles
 * when it is full. So a cell's address holds only until its node is first woken in another world. Not thread-safe.
 */
final class WokenCells {
    /** The ints of a cell. */
    static final int FIELDS = 6;

    /** No cell has this address. */
    static final int NONE = 0;

    /** Tuning: the array grows by this factor, which trades memory against copying. */
    private static final double GROWTH = 1.5;

    /** For each node, the worlds that have woken it. */
    final long[] woken;

    /** The nodes that any world has woken. */
    final IntArrayList nodes = new IntArrayList();

    private final int[] blockOf;

    /** For each power of two, an unused block of so many cells. Its first int leads to the next. */
    private final int[] freeBlock = new int[Integer.numberOfTrailingZeros(LiveEdgeWorlds.PER_WORD) + 1];

    private final MemoryBudget.Reservation memory;
    private int[] ints = {};
    private int used = FIELDS;

    WokenCells(int nodeCount, MemoryBudget.Reservation memory) {
        woken = new long[nodeCount];
        blockOf = new int[nodeCount];
        this.memory = memory;
    }

    /** About the peak for so many cells: blocks are a third empty, and the array is copied as it grows. */
    static long bytesFor(double cells) {
        return (long) (3 * Integer.BYTES * FIELDS * cells);
    }

    void clear() {
        while (!nodes.isEmpty()) {
            woken[nodes.popInt()] = 0;
        }
        Arrays.fill(freeBlock, NONE);
        used = FIELDS;
    }

    /** The address of the node's cell in a world that has woken it. */
    int find(int node, int world) {
        return blockOf[node] + FIELDS * Long.bitCount(woken[node] & ((1L << world) - 1));
    }

    /** Makes the node's cell in a world that wakes it for the first time. The caller must set all its fields. */
    int add(int node, int world) {
        int count = Long.bitCount(woken[node]);
        if (count == 0) {
            nodes.add(node);
            blockOf[node] = newBlock(1);
        } else if (Integer.bitCount(count) == 1) {
            int larger = newBlock(2 * count);
            System.arraycopy(ints, blockOf[node], ints, larger, FIELDS * count);
            free(blockOf[node], count);
            blockOf[node] = larger;
        }
        int cell = find(node, world);
        System.arraycopy(ints, cell, ints, cell + FIELDS, blockOf[node] + FIELDS * count - cell);
        woken[node] |= 1L << world;
        return cell;
    }

    int get(int cell, int field) {
        return ints[cell + field];
    }

    void set(int cell, int field, int value) {
        ints[cell + field] = value;
    }

    /** The address of room for so many cells, which must be a power of two. */
    int newBlock(int cells) {
        int power = Integer.numberOfTrailingZeros(cells);
        int block = freeBlock[power];
        if (block != NONE) {
            freeBlock[power] = ints[block];
            return block;
        }
        block = used;
        used = Math.addExact(used, FIELDS * cells);
        if (used > ints.length) {
            int oldLength = ints.length;
            int length = (int) Math.min(it.unimi.dsi.fastutil.Arrays.MAX_ARRAY_SIZE, GROWTH * used);
            memory.grow((long) Integer.BYTES * length);
            ints = Arrays.copyOf(ints, length);
            memory.release((long) Integer.BYTES * oldLength);
        }
        return block;
    }

    void free(int block, int cells) {
        int power = Integer.numberOfTrailingZeros(cells);
        ints[block] = freeBlock[power];
        freeBlock[power] = block;
    }
}
