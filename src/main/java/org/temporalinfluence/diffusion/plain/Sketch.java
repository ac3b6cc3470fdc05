package org.temporalinfluence.diffusion.plain;

import org.temporalinfluence.diffusion.network.BitParallelSearch;
import org.temporalinfluence.diffusion.network.Network;

/**
 * Up to 64 fixed worlds, with a mark on whatever the seeds so far reach in each: the sketches of SCOL (Zhang et al.,
 * <i>Maximizing influence via link prediction in evolving networks</i>). The worlds follow from a key, so only the
 * marks are stored, a word for each node. A gain costs a search that enters no marked node, and is summed over the
 * worlds.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Sketch(BitParallelSearch search, long[] marks, long worlds, long key) {
    private static final int OBJECT_BYTES = 64;

    /** The given worlds of the word that {@code key} names. Sketches on one thread may share a forward search. */
    public Sketch(Network network, BitParallelSearch search, long worlds, long key) {
        this(search, new long[network.nodeCount()], worlds, key);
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

    private long spreadFrom(int seed, boolean keep) {
        long open = worlds & ~marks[seed];
        int count = open == 0 ? 0 : search.avoiding(marks, seed, open, key);
        long gain = 0;
        for (int index = 0; index < count; index++) {
            int node = search.found(index);
            gain += Long.bitCount(search.worldsReaching(node));
            marks[node] |= keep ? search.worldsReaching(node) : 0;
        }
        return gain;
    }
}
