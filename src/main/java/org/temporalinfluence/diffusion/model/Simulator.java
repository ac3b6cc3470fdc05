package org.temporalinfluence.diffusion.model;

/** Runs cascades forwards in the worlds of a word. The same key gives the same worlds. Not thread-safe. */
public interface Simulator {
    /**
     * What each seed adds to those before it, summed over the first {@code worlds} of the word that {@code key} names.
     */
    long[] gains(int[] seeds, int worlds, long key);
}
