package org.temporalinfluence.diffusion.forward;

import java.util.Arrays;
import org.temporalinfluence.diffusion.network.BitParallelSearch;
import org.temporalinfluence.diffusion.network.Network;

/** Up to 64 fixed worlds, with a mark on whatever the seeds so far reach in each. Results are summed over the worlds. */
public final class Sketch {
    public static final int BYTES_PER_NODE = 8;

    private final BitParallelSearch walk;
    private final long[] marks;
    private boolean hasMarks;
    private long worlds;
    private long key;

    /** Sketches on one thread may share a forward walk. */
    public Sketch(Network network, BitParallelSearch walk) {
        this.walk = walk;
        marks = new long[network.nodeCount()];
    }

    public Sketch(Network network) {
        this(network, BitParallelSearch.forwards(network));
    }

    /** Starts over without seeds, in the given worlds of the word that {@code newKey} names. */
    public Sketch reset(long newWorlds, long newKey) {
        if (hasMarks) {
            Arrays.fill(marks, 0);
            hasMarks = false;
        }
        worlds = newWorlds;
        key = newKey;
        return this;
    }

    /** The nodes that the node would newly reach. */
    public long gain(int node) {
        return spreadFrom(node, false);
    }

    /** Makes the node a seed, and returns its gain. */
    public long add(int node) {
        hasMarks = true;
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
