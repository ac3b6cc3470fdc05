package org.temporalinfluence.diffusion.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.temporalinfluence.execution.RandomStream;

/**
 * Draws RR sets one at a time. The RR set of a root in a random world holds the nodes that would each, as a lone seed,
 * reach the root in that world (Borgs, Brautbar, Chayes and Lucier, 2014). Not thread-safe.
 *
 * <p>A model implements {@link #explore}, which searches backwards from the root and draws only the part of the world
 * that it meets. This class keeps the set. It takes a byte for each node, and clears only the marks of the last set, so
 * a set costs what its search does, however large the graph is.
 *
 * <p>Two things shorten the work. The root's in-arcs are drawn on condition that one is live, since
 * {@link RrSetDistribution} accounts for the other sets exactly. And the search ends at the first sentinel, since a set
 * that holds a seed is covered whoever else is in it.
 */
public abstract class RrSetSampler {
    /** Returned in place of a size for a set that holds a sentinel. */
    public static final int COVERED = -1;

    /** Tuning: the buffer grows on demand, so this only spares the first few copies. */
    private static final int FIRST_CAPACITY = 64;

    private static final byte FREE = 0;
    private static final byte FOUND = 1;
    private static final byte SENTINEL = 2;

    private final double[] quiet;
    private final byte[] state;
    private int[] found = new int[FIRST_CAPACITY];
    private int count;

    /** {@code quiet} is each node's chance of having no live in-arc, which is ruled out for a root. */
    protected RrSetSampler(double[] quiet, int[] sentinels) {
        this.quiet = quiet;
        state = new byte[quiet.length];
        for (int sentinel : sentinels) {
            state[sentinel] = SENTINEL;
        }
    }

    /** Draws an RR set into {@link #found}, and returns its size or {@link #COVERED}. */
    public final int from(int root, RandomStream random) {
        count = 0;
        boolean covered = admit(root) || explore(root, quiet[root], random);
        for (int i = 0; i < count; i++) {
            state[found[i]] = FREE;
        }
        return covered ? COVERED : count;
    }

    /** The sampler's own buffer, which starts with the last set, root first. */
    public final int[] found() {
        return found;
    }

    /** The work that the last set took, where a node in it normally takes 1. */
    public int work() {
        return count;
    }

    /**
     * Calls {@link #admit} for the rest of the root's set, and returns true as soon as that reports a sentinel.
     *
     * @param lowestDraw the first draw for the root's in-arcs must be uniform between this and 1, which gives it a live
     *     one
     */
    protected abstract boolean explore(int root, double lowestDraw, RandomStream random);

    /** Puts the node in the set unless it is there or is a sentinel, and returns whether it is a sentinel. */
    protected final boolean admit(int node) {
        byte before = state[node];
        if (before == FREE) {
            state[node] = FOUND;
            if (count == found.length) {
                found = IntArrays.grow(found, count + 1);
            }
            found[count++] = node;
        }
        return before == SENTINEL;
    }

    protected final boolean holds(int node) {
        return state[node] == FOUND;
    }

    protected final int size() {
        return count;
    }
}
