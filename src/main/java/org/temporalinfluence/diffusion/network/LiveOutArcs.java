package org.temporalinfluence.diffusion.network;

/**
 * Finds a node's live out-arcs in the one world that a key names. Asking again with the same key gives the same arcs.
 */
public interface LiveOutArcs {
    /**
     * The first live slot from {@code fromSlot} on, or {@code endSlot} if there is none. Start at the node's first
     * slot, and go on from just after each one found.
     */
    int next(int node, int fromSlot, int endSlot, long key);

    /** The work of finding all the node's live out-arcs, where a node of an RR set takes 1. */
    default double work(int node) {
        return 1;
    }
}
