package org.temporalinfluence.diffusion.network;

import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.Model;

/**
 * A search from one node along live arcs, in the 64 worlds of a word. Forwards it finds the node's cascade in each
 * world, and backwards 64 RR sets with the node as their root. Each search forgets the one before. Not thread-safe.
 */
public interface WordSearch {
    /**
     * The quickest kind for searches from these nodes. It may build a table, for which the caller must have reserved
     * room.
     */
    static WordSearch forwards(Network network, int[] startNodes, Runnable checkCancelled) {
        if (ForestSearch.suits(network, startNodes)) {
            return new ForestSearch(network.newInArcTable(checkCancelled));
        }
        return network.model() == Model.IC && WorldByWorldSearch.suits(network)
                ? new WorldByWorldSearch(network.newOutArcTable(checkCancelled))
                : BitParallelSearch.forwards(network);
    }

    /** As {@link #forwards}, from any nodes. */
    static WordSearch backwards(Network network, Runnable checkCancelled) {
        return WorldByWorldSearch.suits(network)
                ? new WorldByWorldSearch(network.newInArcTable(checkCancelled))
                : BitParallelSearch.backwards(network);
    }

    /** The most that a search of any kind takes, beside a few arrays over the nodes. */
    static long bytesFor(long nodeCount, long arcCount) {
        return Math.max(
                LiveArcTable.bytesFor(nodeCount, arcCount) + ForestSearch.bytesFor(nodeCount, arcCount),
                BitParallelSearch.bytesOfDraws(arcCount));
    }

    /** Later searches may reach this node or start from it, but never pass through it. */
    void stopAt(int node);

    /** Tells that the searches of this word will meet most arcs more than once. It changes no result. */
    default void drawAll(long key) {}

    /** Searches in the given worlds of the word that {@code key} names, and returns the number of nodes found. */
    default int from(int startNode, long worlds, long key) {
        return avoiding(null, startNode, worlds, key);
    }

    /** As {@link #from}, but never enters a node in the worlds that {@code marks} holds for it. */
    int avoiding(long @Nullable [] marks, int startNode, long worlds, long key);

    /** The {@code index}-th node that the last search found. Its start node comes first. */
    int found(int index);

    /** The worlds in which the last search reached the node. */
    long worldsReaching(int node);

    /** What all searches so far have taken, in tries of one arc for a whole word. */
    long arcsTried();
}
