package org.temporalinfluence.diffusion.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.temporalinfluence.execution.RandomStream;

/**
 * Draws reverse samples one at a time: the nodes that, as a lone seed, would reach a root in one world. Not
 * thread-safe.
 */
public abstract class RrSetSampler {
    /** Returned for a sample that holds one of the walk's seeds. */
    public static final int COVERED = -1;

    private static final byte FREE = 0;
    private static final byte FOUND = 1;
    private static final byte SEED = 2;

    private final double[] quiet;
    private final byte[] state;
    private int[] found = new int[64];
    private int count;

    /** {@code quiet} is each node's chance of having no live in-arc, which is ruled out for a root. */
    protected RrSetSampler(double[] quiet, int[] seeds) {
        this.quiet = quiet;
        state = new byte[quiet.length];
        for (int seed : seeds) {
            state[seed] = SEED;
        }
    }

    /** Draws a sample into {@link #found}, and returns its size or {@link #COVERED}. */
    public final int from(int root, RandomStream random) {
        count = 0;
        boolean covered = admit(root) || explore(root, quiet[root], random);
        for (int i = 0; i < count; i++) {
            state[found[i]] = FREE;
        }
        return covered ? COVERED : count;
    }

    /** The walk's own buffer, which starts with the last sample, root first. */
    public final int[] found() {
        return found;
    }

    /** What the last sample took, where a node in it takes 1. */
    public int work() {
        return count;
    }

    /**
     * Admits the rest of the sample, but stops with true at a seed. The root's first draw is at least
     * {@code lowestDraw}.
     */
    protected abstract boolean explore(int root, double lowestDraw, RandomStream random);

    /** Puts the node in the sample unless it is there, and returns whether it is a seed. */
    protected final boolean admit(int node) {
        byte before = state[node];
        if (before == FREE) {
            state[node] = FOUND;
            if (count == found.length) {
                found = IntArrays.grow(found, count + 1);
            }
            found[count++] = node;
        }
        return before == SEED;
    }

    protected final boolean holds(int node) {
        return state[node] == FOUND;
    }

    protected final int size() {
        return count;
    }
}
