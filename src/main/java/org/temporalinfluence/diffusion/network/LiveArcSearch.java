package org.temporalinfluence.diffusion.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.temporalinfluence.execution.RandomStream;

/**
 * A breadth-first search along the live arcs of one world, which it draws from a {@link LiveArcTable}. It costs the
 * nodes that it finds and their hits, and a dead arc costs nothing. Not thread-safe.
 *
 * <p>A node's live arcs follow from the world's key and the node alone.
 */
public final class LiveArcSearch {
    /** Tuning: so many steps, each a node or a hit, take as long as one unit of work. */
    public static final int STEPS_PER_WORK = 4;

    /** Tuning: the buffer grows on demand, so this only spares the first few copies. */
    private static final int FIRST_CAPACITY = 256;

    private static final int SENTINEL = Integer.MAX_VALUE;
    private static final int STOPPED = -1;
    private static final int SIGN_BIT = Integer.SIZE - 1;

    private final LiveArcTable table;

    /** For each node, the number of the last search that found it, so that no search has to clean up. */
    private final int[] foundBy;

    private final IntArrayList slots = new IntArrayList();
    private int[] found = new int[FIRST_CAPACITY];
    private int number;
    private int size;
    private int mostNodes = Integer.MAX_VALUE;
    private long key;
    private long steps;

    @SuppressWarnings("UnusedVariable") // Keeps the compiler from dropping the look-up that fetches a node's row early.
    private int warmth;

    /** A search stops as soon as it meets one of the {@code sentinels}. */
    public LiveArcSearch(LiveArcTable table, int[] sentinels) {
        this.table = table;
        foundBy = new int[table.nodeCount()];
        Arrays.stream(sentinels).forEach(node -> foundBy[node] = SENTINEL);
    }

    /** A search also stops once it has found more than so many nodes. */
    public void capAt(int nodes) {
        mostNodes = nodes;
    }

    /** Starts a search in the world that the key names. */
    public void restart(long worldKey) {
        if (++number == SENTINEL) {
            Arrays.setAll(foundBy, node -> foundBy[node] == SENTINEL ? SENTINEL : 0);
            number = 1;
        }
        key = worldKey;
        size = 0;
    }

    /**
     * Adds the node and all that it leads to, and returns true if the search stopped short of that.
     *
     * @param isLive whether the node's arcs are drawn on condition that one is live
     */
    public boolean from(int startNode, boolean isLive) {
        int head = size;
        makeRoom(head + 1);
        int end = visit(startNode, head);
        boolean isForced = isLive;
        long hitsTaken = 0;
        int firstHead = head;
        for (; head < end && end <= mostNodes; isForced = false) {
            int node = found[head++];
            long bits = RandomStream.quickly(key, node);
            int draw = table.drawFor(node, bits, isForced);
            // This is what the table would list, without the list.
            if (table.isUnusual(node, draw) == 0) {
                makeRoom(end + LiveArcTable.FEW_HITS);
                int hits = table.fewHits(node, draw);
                hitsTaken += hits;
                long moreBits = LiveArcTable.bitsOfFurtherHits(bits);
                for (; hits > 0 && end != STOPPED; hits--) {
                    end = visit(table.neighbour(table.slotHit(node, bits)), end);
                    bits = moreBits;
                    moreBits >>>= Integer.SIZE;
                }
            } else {
                table.list(node, key, isForced, slots);
                hitsTaken += slots.size();
                end = followSlots(end);
            }
        }
        steps += head - firstHead + hitsTaken;
        size = Math.max(0, end);
        return head != end;
    }

    /** The buffer, whose first {@link #size} entries are in use. */
    public int[] found() {
        return found;
    }

    public int size() {
        return size;
    }

    /** The nodes and hits of all searches so far. The hits are about as many as the live arcs. */
    public long steps() {
        return steps;
    }

    private int followSlots(int endBefore) {
        makeRoom(endBefore + slots.size());
        int end = endBefore;
        for (int i = 0; i < slots.size() && end != STOPPED; i++) {
            end = visit(table.neighbour(slots.getInt(i)), end);
        }
        return end;
    }

    /** Returns the new end of the queue, or {@link #STOPPED} at a sentinel. */
    private int visit(int node, int end) {
        int last = foundBy[node];
        if (last == SENTINEL) {
            return STOPPED;
        }
        foundBy[node] = number;
        warmth += table.fetchRow(node);
        // Written in any case and kept only if it is new, which spares a branch that could not be predicted.
        found[end] = node;
        return end + ((last - number) >>> SIGN_BIT);
    }

    private void makeRoom(int nodes) {
        if (nodes > found.length) {
            found = IntArrays.grow(found, nodes);
        }
    }
}
