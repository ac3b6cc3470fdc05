package org.temporalinfluence.diffusion.network;

import org.jspecify.annotations.Nullable;

/**
 * Finds what live paths join to one node, in 64 worlds at once. Forwards that is a cascade, and backwards it is 64
 * reverse samples. Not thread-safe.
 */
public final class BitParallelSearch {
    private final int[] start;
    private final int[] neighbour;
    private final int[] arcOfSlot;
    private final TriggeringModel triggering;

    private final long[] reached;
    private final long[] pending;
    private final boolean[] barrier;
    private final int[] queue;
    private final int[] found;
    private int foundCount;
    private long @Nullable [] liveOfSlot;
    private long drawnKey;
    private long arcsTried;

    private BitParallelSearch(Adjacency adjacency, TriggeringModel triggering) {
        start = adjacency.start;
        neighbour = adjacency.neighbour;
        arcOfSlot = adjacency.arc;
        this.triggering = triggering;
        int nodeCount = adjacency.nodeCount();
        reached = new long[nodeCount];
        pending = new long[nodeCount];
        barrier = new boolean[nodeCount];
        found = new int[nodeCount];
        queue = new int[Integer.highestOneBit(nodeCount) << 1];
    }

    public static BitParallelSearch forwards(Network network) {
        return new BitParallelSearch(network.outgoing, network.triggering);
    }

    public static BitParallelSearch backwards(Network network) {
        return new BitParallelSearch(network.incoming, network.triggering);
    }

    /** Later walks may reach this node or start from it, but never pass through it. */
    public void stopAt(int node) {
        barrier[node] = true;
    }

    /** Draws every arc of a word in advance, which pays where its walks will meet most arcs more than once. It changes no result. */
    public void drawAll(long key) {
        long[] live = liveOfSlot != null ? liveOfSlot : new long[neighbour.length];
        for (int slot = 0; slot < live.length; slot++) {
            live[slot] = triggering.liveWorlds(arcOfSlot[slot], key);
        }
        liveOfSlot = live;
        drawnKey = key;
    }

    /** Walks in the given worlds of the word that {@code key} names, and returns the number of nodes found. */
    public int from(int origin, long worlds, long key) {
        return avoiding(null, origin, worlds, key);
    }

    /** As {@link #from}, but never enters a node in the worlds that {@code marks} holds for it. */
    public int avoiding(long @Nullable [] marks, int origin, long worlds, long key) {
        for (int i = 0; i < foundCount; i++) {
            reached[found[i]] = 0;
        }
        long[] drawn = key == drawnKey ? liveOfSlot : null;
        int count = 1;
        found[0] = origin;
        reached[origin] = worlds;
        pending[origin] = worlds;
        queue[0] = origin;
        int ring = queue.length - 1;
        for (int head = 0, tail = 1; head != tail; head++) {
            int node = queue[head & ring];
            long arriving = pending[node];
            pending[node] = 0;
            arcsTried += start[node + 1] - start[node];
            for (int slot = start[node], end = start[node + 1]; slot < end; slot++) {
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

    /** The {@code index}-th node that the last walk found; the origin comes first. */
    public int found(int index) {
        return found[index];
    }

    /** In all walks so far. */
    public long arcsTried() {
        return arcsTried;
    }

    public long worldsReaching(int node) {
        return reached[node];
    }
}
