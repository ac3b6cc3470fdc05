package org.temporalinfluence.diffusion.network;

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
    private long @Nullable [] liveOfSlot;
    private long drawnKey;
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
        long[] live = liveOfSlot != null ? liveOfSlot : new long[neighbour.length];
        for (int slot = 0; slot < live.length; slot++) {
            live[slot] = triggering.liveWorlds(arcOfSlot[slot], key);
        }
        liveOfSlot = live;
        drawnKey = key;
    }

    @Override
    public int avoiding(long @Nullable [] marks, int startNode, long worlds, long key) {
        for (int i = 0; i < foundCount; i++) {
            reached[found[i]] = 0;
        }
        long[] drawn = key == drawnKey ? liveOfSlot : null;
        int count = 1;
        found[0] = startNode;
        reached[startNode] = worlds;
        pending[startNode] = worlds;
        queue[0] = startNode;
        int ring = queue.length - 1;
        for (int head = 0, tail = 1; head != tail; head++) {
            int node = queue[head & ring];
            long arriving = pending[node];
            pending[node] = 0;
            arcsTried += firstSlot[node + 1] - firstSlot[node];
            for (int slot = firstSlot[node], end = firstSlot[node + 1]; slot < end; slot++) {
                int next = neighbour[slot];
                long known = reached[next];
                long open = arriving & ~known & (marks == null ? LiveEdgeWorlds.ALL : ~marks[next]);
                long gained = open & (drawn != null ? drawn[slot] : triggering.liveWorlds(arcOfSlot[slot], key));
                if (gained != 0) {
                    if (known == 0) {
                        found[count++] = next;
                    }
                    reached[next] = known | gained;
                    if (!barrier[next]) {
                        if (pending[next] == 0) {
                            queue[tail++ & ring] = next;
                        }
                        pending[next] |= gained;
                    }
                }
            }
        }
        foundCount = count;
        return count;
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
}
