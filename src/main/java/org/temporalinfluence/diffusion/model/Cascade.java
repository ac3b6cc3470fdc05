package org.temporalinfluence.diffusion.model;

import it.unimi.dsi.fastutil.ints.IntList;

/** A cascade in one world at a time. Not thread-safe. */
public interface Cascade {
    /** Starts over without seeds, in the world that {@code key} names. */
    void reset(long key);

    /** Adds a seed, and follows its cascade to the end. */
    void add(int seed);

    /** For when the gain of each is of no interest. */
    default void addAll(int[] seeds) {
        for (int seed : seeds) {
            add(seed);
        }
    }

    /** The nodes reached so far, in a list that is the cascade's own. */
    IntList reached();

    /** What it takes to follow a cascade through the node, where a node in a reverse sample takes 1. */
    default double work(int node) {
        return 1;
    }
}
