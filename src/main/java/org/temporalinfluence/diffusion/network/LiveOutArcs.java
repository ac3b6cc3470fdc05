package org.temporalinfluence.diffusion.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Finds a node's live out-arcs in the one world that a key names. Asking again with the same key gives the same arcs.
 */
public interface LiveOutArcs {
    /** Replaces the list's contents by the slots of those arcs. One may be listed more than once. */
    void list(int node, long key, IntArrayList slots);

    /** The work of that, on average. */
    double work(int node);
}
