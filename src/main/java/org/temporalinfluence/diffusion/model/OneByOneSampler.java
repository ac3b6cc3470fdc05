package org.temporalinfluence.diffusion.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.temporalinfluence.diffusion.network.LiveArcSearch;
import org.temporalinfluence.execution.RandomStream;

/**
 * Draws RR sets one at a time, which any model can do.
 *
 * <p>A model implements {@link #explore}, which searches backwards from the root and draws only the part of the world
 * that it meets. This class keeps the set. It takes a byte for each node, and clears only the marks of the last set, so
 * a set costs what its search does, however large the graph is.
 */
public abstract class OneByOneSampler implements RrSetSampler {

    /** Tuning: the buffer grows on demand, so this only spares the first few copies. */
    private static final int FIRST_CAPACITY = 64;

    private static final byte FREE = 0;
    private static final byte FOUND = 1;
    private static final byte SENTINEL = 2;

    private final double[] quiet;
    private final byte[] state;
    private int[] found = new int[FIRST_CAPACITY];
    private int count;
    private int mostNodes = Integer.MAX_VALUE;
    private final IntArrayList entries = new IntArrayList();
    private final RandomStream random = new RandomStream(0);

    /** {@code quiet} is each node's chance of having no live in-arc, which is ruled out for a root. */
    protected OneByOneSampler(double[] quiet, int[] sentinels) {
        this.quiet = quiet;
        state = new byte[quiet.length];
        for (int sentinel : sentinels) {
            state[sentinel] = SENTINEL;
        }
    }

    @Override
    public final DrawnSets draw(int[] roots, long[] keys, int first, int end) {
        entries.clear();
        int set = first;
        int covered = 0;
        int largest = 0;
        long steps = 0;
        for (; set < end && steps < STEPS_AT_ONCE; set++) {
            count = 0;
            random.restart(keys[set]);
            boolean isCovered = admit(roots[set]) || explore(roots[set], quiet[roots[set]], random);
            for (int i = 0; i < count; i++) {
                state[found[i]] = FREE;
            }
            steps += (long) LiveArcSearch.STEPS_PER_WORK * work();
            if (isCovered) {
                covered++;
            } else {
                largest = Math.max(largest, count);
                found[count - 1] = ~found[count - 1];
                entries.addElements(entries.size(), found, 0, count);
            }
        }
        return new DrawnSets(set - first, covered, entries.elements(), entries.size(), largest, steps);
    }

    @Override
    public final void capAt(int nodes) {
        mostNodes = nodes;
    }

    /** A buffer that starts with the set so far, root first. */
    protected final int[] found() {
        return found;
    }

    /** The work that the last set took, where a node in it normally takes 1. */
    protected int work() {
        return count;
    }

    /**
     * Calls {@link #admit} for the rest of the root's set, and returns true as soon as that does.
     *
     * @param lowestDraw the first draw for the root's in-arcs must be uniform between this and 1, which gives it a live
     *     one
     */
    protected abstract boolean explore(int root, double lowestDraw, RandomStream random);

    /** Puts the node in the set unless it is there or is a sentinel, and returns whether the set is now covered. */
    protected final boolean admit(int node) {
        byte before = state[node];
        if (before == FREE) {
            state[node] = FOUND;
            if (count == found.length) {
                found = IntArrays.grow(found, count + 1);
            }
            found[count++] = node;
        }
        return before == SENTINEL || count > mostNodes;
    }

    protected final int size() {
        return count;
    }
}
