package org.temporalinfluence.diffusion.network;

/** Finds a node's live out-arcs in the one world that a key names. The same question gets the same answer. */
public interface LiveOutArcs {
    /** The first live slot from {@code fromSlot} on, or {@code endSlot}. Start at the node's first, and go on from just after each. */
    int next(int node, int fromSlot, int endSlot, long key);

    /** The work of going through them, where that of a node in a reverse sample is 1. */
    default double work(int node) {
        return 1;
    }
}
