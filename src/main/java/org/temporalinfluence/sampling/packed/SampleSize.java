package org.temporalinfluence.sampling.packed;

import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;

/**
 * How much to sample in one network.
 *
 * @param roots how many of its nodes with in-arcs serve as roots: all of them, unless that is too costly
 * @param worlds the number of RR sets from each root
 */
public record SampleSize(int roots, int worlds) {
    /** A power of two that leaves room in an int for rounding to whole words. */
    private static final int MOST_WORLDS = 1 << 30;

    /** At least so many RR sets in all: whole passes over the roots, or a part of one. */
    public static SampleSize of(double sets, int availableRoots) {
        double passes = sets / availableRoots;
        return passes >= 1
                ? new SampleSize(availableRoots, (int) Math.min(MOST_WORLDS, Math.ceil(passes)))
                : new SampleSize((int) Math.max(1, Math.ceil(sets)), 1);
    }

    /** Rounded to whole words where there is more than one, since a nearly empty word costs much of a full one. */
    public SampleSize inWholeWords() {
        int words = (worlds + LiveEdgeWorlds.PER_WORD / 2) / LiveEdgeWorlds.PER_WORD;
        return worlds <= LiveEdgeWorlds.PER_WORD ? this : new SampleSize(roots, words * LiveEdgeWorlds.PER_WORD);
    }

    /** The number of blocks. Roots with at most half a word of RR sets each share a block. */
    public long blocks() {
        return (roots + rootsPerBlock() - 1L) / rootsPerBlock() * LiveEdgeWorlds.wordsFor(worlds);
    }

    int rootsPerBlock() {
        return Math.max(1, LiveEdgeWorlds.PER_WORD / worlds);
    }

    /** The number of RR sets. */
    public long samples() {
        return (long) roots * worlds;
    }
}
