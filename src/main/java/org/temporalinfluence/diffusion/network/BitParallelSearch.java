package org.temporalinfluence.diffusion.network;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link WordSearch} that takes all the worlds at once, breadth first.
 *
 * <p>Each node has a word of the worlds in which it has been reached, and a word of those that it has yet to pass on. A
 * node is queued again when further worlds reach it, so it has between 1 and 64 turns, and each turn costs all its
 * arcs, live or not. The search therefore pays where the worlds reach the same nodes at about the same time.
 *
 * <p>For seeds whose cascades add up, {@code BitParallelSimulator} is the quicker loop.
 */
public final class BitParallelSearch implements WordSearch {
    /** Tuning: up to so many arcs, a search spends a word on each so as to draw it only once. It changes no result. */
    private static final int MOST_DRAWS_KEPT = 1 << 22;

    private final int[] firstSlot;
    private final int[] neighbour;
    private final int[] arcOfSlot;
    private final TriggeringModel triggering;

    private final long[] reached;
    private final long[] pending;
    private final boolean[] barrier;
    /** A ring whose length is a power of two above the number of nodes. No node is in it twice at a time. */
    private final int[] queue;

    private final int[] found;
    private int foundCount;
    private int tail;

    /** The worlds in which each slot's arc is live, or only those of the present node if there are too many. */
    private final long[] liveOfSlot;

    private final boolean keepsDraws;

    /** The word for which all the slots have been drawn. */
    private @Nullable Long drawnKey;

    private long arcsTried;

    private BitParallelSearch(Adjacency adjacency, TriggeringModel triggering) {
        firstSlot = adjacency.start();
        neighbour = adjacency.neighbour();
        arcOfSlot = adjacency.arc();
        this.triggering = triggering;
        int nodeCount = adjacency.nodeCount();
        reached = new long[nodeCount];
        pending = new long[nodeCount];
        barrier = new boolean[nodeCount];
        found = new int[nodeCount];
        queue = new int[Integer.highestOneBit(nodeCount) << 1];
        keepsDraws = bytesOfDraws(neighbour.length) > 0;
        IntStream degrees = IntStream.range(0, nodeCount).map(node -> firstSlot[node + 1] - firstSlot[node]);
        liveOfSlot = new long[keepsDraws ? neighbour.length : degrees.max().orElse(0)];
    }

    /** What a search keeps beside its arrays over the nodes. */
    public static long bytesOfDraws(long arcCount) {
        return arcCount <= MOST_DRAWS_KEPT ? Long.BYTES * arcCount : 0;
    }

    public static BitParallelSearch forwards(Network network) {
        return new BitParallelSearch(network.outgoing(), network.triggering());
    }

    public static BitParallelSearch backwards(Network network) {
        return new BitParallelSearch(network.incoming(), network.triggering());
    }

    @Override
    public void stopAt(int node) {
        barrier[node] = true;
    }

    @Override
    public void drawAll(long key) {
        if (keepsDraws) {
            draw(0, neighbour.length, 0, key);
            drawnKey = key;
        }
    }

    @Override
    public int avoiding(long @Nullable [] marks, int startNode, long worlds, long key) {
        clear();
        reach(startNode, worlds, true);
        return spread(marks, key);
    }

    /** Searches each world of the word from a node of its own, and returns the number of nodes found. */
    public int fromEach(int[] startNodeOfWorld, long key) {
        clear();
        for (int world = 0; world < startNodeOfWorld.length; world++) {
            reach(startNodeOfWorld[world], 1L << world, true);
        }
        return spread(null, key);
    }

    @Override
    public int found(int index) {
        return found[index];
    }

    @Override
    public long arcsTried() {
        return arcsTried;
    }

    @Override
    public long worldsReaching(int node) {
        return reached[node];
    }

    private void clear() {
        while (foundCount > 0) {
            reached[found[--foundCount]] = 0;
        }
        tail = 0;
    }

    private int spread(long @Nullable [] marks, long key) {
        boolean isAllDrawn = drawnKey != null && drawnKey == key;
        drawnKey = isAllDrawn ? drawnKey : null;
        for (int head = 0; head != tail; head++) {
            int node = queue[head & (queue.length - 1)];
            long arriving = pending[node];
            pending[node] = 0;
            int first = firstSlot[node];
            int end = firstSlot[node + 1];
            int offset = keepsDraws ? 0 : first;
            // Only on the node's first turn are all the worlds that have reached it still to be passed on.
            if (!isAllDrawn && (!keepsDraws || arriving == reached[node])) {
                draw(first, end, offset, key);
            }
            arcsTried += end - first;
            for (int slot = first; slot < end; slot++) {
                int next = neighbour[slot];
                long open = arriving & ~reached[next] & (marks == null ? LiveEdgeWorlds.ALL : ~marks[next]);
                long gained = open & liveOfSlot[slot - offset];
                if (gained != 0) {
                    reach(next, gained, !barrier[next]);
                }
            }
        }
        return foundCount;
    }

    private void draw(int firstOfSlots, int end, int offset, long key) {
        for (int slot = firstOfSlots; slot < end; slot++) {
            liveOfSlot[slot - offset] = triggering.liveWorlds(arcOfSlot[slot], key);
        }
    }

    private void reach(int node, long worlds, boolean passesOn) {
        if (reached[node] == 0) {
            found[foundCount++] = node;
        }
        reached[node] |= worlds;
        if (passesOn) {
            if (pending[node] == 0) {
                queue[tail++ & (queue.length - 1)] = node;
            }
            pending[node] |= worlds;
        }
    }
}
