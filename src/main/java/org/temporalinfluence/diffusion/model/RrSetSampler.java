package org.temporalinfluence.diffusion.model;

/**
 * Draws RR sets. The RR set of a root in a random world holds the nodes that would each, as a lone seed, reach the root
 * in that world (Borgs, Brautbar, Chayes and Lucier, 2014). Not thread-safe.
 *
 * <p>Two things shorten the work. The root's in-arcs are drawn on condition that one is live, since {@link
 * RrSetDistribution} accounts for the other sets exactly. And a search ends at the first sentinel, since a set that
 * holds a seed is covered whoever else is in it.
 */
public interface RrSetSampler {
    /** Tuning: a call returns once its sets have taken so many steps, so that the caller can look at the clock. */
    int STEPS_AT_ONCE = 1 << 14;

    /**
     * Draws the sets from {@code first} on: at least one, and none from {@code end} on. A set follows from its root and
     * its key alone, however many are drawn with it.
     */
    DrawnSets draw(int[] roots, long[] keys, int first, int end);

    /** From now on, a set that grows beyond so many nodes ends there and counts as covered. */
    void capAt(int mostNodes);
}
