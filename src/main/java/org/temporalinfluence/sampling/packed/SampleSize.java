package org.temporalinfluence.sampling.packed;

import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;

/**
 * How much to sample in one network.
 *
 * @param roots how many of its nodes with in-arcs serve as roots: all of them, unless that is too costly
 * @param worlds the reverse samples from each root
 */
public record SampleSize(int roots, int worlds) {
    /** At least {@code samples} in all: whole passes over the roots, or a part of one. */
    public static SampleSize of(double samples, int availableRoots) {
        double passes = samples / availableRoots;
        return passes >= 1
                ? new SampleSize(availableRoots, (int) Math.min(1 << 30, Math.ceil(passes)))
                : new SampleSize((int) Math.max(1, Math.ceil(samples)), 1);
    }

    /** Rounded to whole words where there is more than one, since a nearly empty word costs much of a full one. */
    public SampleSize inWholeWords() {
        return worlds <= LiveEdgeWorlds.PER_WORD
                ? this
                : new SampleSize(
                        roots,
                        (worlds + LiveEdgeWorlds.PER_WORD / 2) / LiveEdgeWorlds.PER_WORD * LiveEdgeWorlds.PER_WORD);
    }

    /** A block is one word of samples. Roots with few samples share one. */
    public long blocks() {
        return (roots + rootsPerBlock() - 1L) / rootsPerBlock() * LiveEdgeWorlds.wordsFor(worlds);
    }

    int rootsPerBlock() {
        return Math.max(1, LiveEdgeWorlds.PER_WORD / worlds);
    }

    public long samples() {
        return (long) roots * worlds;
    }
}
