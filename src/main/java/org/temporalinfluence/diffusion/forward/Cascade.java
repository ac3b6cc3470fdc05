package org.temporalinfluence.diffusion.forward;

import it.unimi.dsi.fastutil.ints.IntList;

/** A cascade in one world at a time. Not thread-safe. */
public interface Cascade {
    /** Starts over without seeds, in the world that {@code key} names. */
    void reset(long key);

    /** Adds a seed, and returns how many more nodes are now reached. */
    int add(int seed);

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

    /** Runs a word's worlds in turn, and calls {@code afterWorld} while each one's result still stands. */
    default CountingSimulator simulator(Runnable afterWorld) {
        return new WorldByWorldSimulator(this, afterWorld);
    }
}
