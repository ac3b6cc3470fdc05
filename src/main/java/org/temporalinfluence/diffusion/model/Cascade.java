package org.temporalinfluence.diffusion.model;

import it.unimi.dsi.fastutil.ints.IntList;

/** A cascade in one world at a time. Not thread-safe. */
public interface Cascade {
    /** Starts over without seeds, in the world that {@code key} names. */
    void reset(long key);

    /** Adds a seed, and follows its cascade to the end. */
    void add(int seed);

    /** Adds all the seeds. A model may do that faster than one by one. */
    default void addAll(int[] seeds) {
        for (int seed : seeds) {
            add(seed);
        }
    }

    /** The nodes reached so far, seeds included. The list is the cascade's own, and changes with it. */
    IntList reached();

    /** About the work of this world so far, where a node of an RR set takes 1. */
    double work();
}
