package org.temporalinfluence.sampling.packed;

import org.temporalinfluence.diffusion.network.Contraction;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.sampling.ConfidenceBounds;

/**
 * One network's packed RR sets. The spread of some seeds is what the sets that hold one of them stand for, plus 1 for
 * each seed without in-arcs, which is never a root.
 *
 * @param contraction the network that was sampled. The nodes of one group share a row.
 * @param spreadPerSet the spread that one RR set stands for
 */
public record PackedRrSets(Contraction contraction, PackedRows rows, SampleSize size, double spreadPerSet) {
    public Network network() {
        return contraction.original();
    }

    public int rowOf(int node) {
        return contraction.groupOf(node);
    }

    /**
     * Seeding a node always activates it, but no RR set shows that for a node without in-arcs. This is 1 for such a
     * node.
     */
    public int unsampledSelf(int node) {
        return network().hasInArc(node) ? 0 : 1;
    }

    public double loneSpread(int node) {
        return spreadPerSet * rows.setCount(rowOf(node)) + unsampledSelf(node);
    }

    /**
     * The spread of distinct seeds together. It is cheaper than a {@link PackedCoverage}, which counts the seeds in
     * each set.
     */
    public double spreadOf(int[] seeds) {
        long[] covered = new long[rows.blockCount()];
        int unsampled = 0;
        for (int seed : seeds) {
            unsampled += unsampledSelf(seed);
            rows.markSetsOf(rowOf(seed), covered);
        }
        long count = 0;
        for (long word : covered) {
            count += Long.bitCount(word);
        }
        return spreadPerSet * count + unsampled;
    }

    /**
     * Just enough of each root's words for this standard error near the spread, unless that is more than half of them.
     */
    public PackedRrSets thinnedTo(double standardError, double spread, MemoryBudget.Reservation memory) {
        int words = LiveEdgeWorlds.wordsFor(size.worlds());
        double excess = worstStandardError(spread) / standardError;
        int keptWords = (int) Math.max(1, Math.ceil(words * Math.min(1, excess * excess)));
        if (2 * keptWords > words) {
            return this;
        }
        SampleSize fewer = new SampleSize(size.roots(), keptWords * LiveEdgeWorlds.PER_WORD);
        PackedRows kept = rows.thinned(keptWords, words);
        memory.grow(PackedRows.bytesFor(kept.firstEntry().length, kept.block().length));
        return new PackedRrSets(contraction, kept, fewer, spreadPerSet * size.worlds() / fewer.worlds());
    }

    /**
     * The largest standard error of an estimate of a spread near {@code spread}. The variance of a count of independent
     * sets is at most its mean, and at most a quarter of the number of sets.
     */
    public double worstStandardError(double spread) {
        return Math.sqrt(spreadPerSet * Math.min(spread, spreadPerSet * size.samples() / 4));
    }

    /**
     * How far the estimate for seeds with at least this spread can fall short of it, except with a probability of at
     * most e^−logRisk, by the bounds of Chernoff and Hoeffding.
     *
     * @param ofSeeds the part of the spread that the seeds count for themselves, which does not vary if every root is
     *     used
     */
    public double mostShortfall(double spread, int ofSeeds, double logRisk) {
        boolean hasEveryRoot = size.roots() == network().nodesWithInArcs().length;
        if (hasEveryRoot && network().isCertain()) {
            return 0;
        }
        return ConfidenceBounds.standardErrors(logRisk)
                * worstStandardError(Math.max(0, spread - (hasEveryRoot ? ofSeeds : 0)));
    }
}
