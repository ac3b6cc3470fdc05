package org.temporalinfluence.diffusion.plain;

import org.temporalinfluence.diffusion.network.BitParallelSearch;
import org.temporalinfluence.diffusion.network.Network;

/**
 * Up to 64 fixed worlds, with a mark on whatever the seeds so far reach in each. Results are summed over the worlds.
 */
public final class Sketch {
    private static final int OBJECT_BYTES = 64;

    private final BitParallelSearch walk;
    private final long[] marks;
    private final long worlds;
    private final long key;

    /** The given worlds of the word that {@code key} names. Sketches on one thread may share a forward search. */
    public Sketch(Network network, BitParallelSearch walk, long worlds, long key) {
        this.walk = walk;
        this.worlds = worlds;
        this.key = key;
        marks = new long[network.nodeCount()];
    }

    public static long bytesFor(int nodeCount) {
        return OBJECT_BYTES + (long) Long.BYTES * nodeCount;
    }

    /** The nodes that the node would newly reach. */
    public long gain(int node) {
        return spreadFrom(node, false);
    }

    /** Makes the node a seed, and returns its gain. */
    public long add(int node) {

        return spreadFrom(node, true);
    }

    private long spreadFrom(int origin, boolean keep) {
        long open = worlds & ~marks[origin];
        int count = open == 0 ? 0 : walk.avoiding(marks, origin, open, key);
        long gain = 0;
        for (int index = 0; index < count; index++) {
            int node = walk.found(index);
            gain += Long.bitCount(walk.worldsReaching(node));
            marks[node] |= keep ? walk.worldsReaching(node) : 0;
        }
        return gain;
    }
}
