package org.temporalinfluence.sampling.packed;

import java.util.Objects;
import org.temporalinfluence.diffusion.network.Contraction;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.sampling.ConfidenceBounds;

/**
 * One network's packed RR sets. The spread of some seeds is what the sets that hold one of them stand for, plus the value of
 * each seed without in-arcs, which is never a root.
 *
 * @param contraction the network that was sampled. The nodes of one group share a row.
 * @param spreadPerSet the spread that one RR set stands for
 * @param values by the graph's numbers
 * @param mass the spread that all stand for
 * @param areRootsEqual whether each root has as many sets
 * @param isBalanced whether each root has exactly its share of them
 */
public record PackedRrSets(
        Contraction contraction,
        NodeWeights values,
        PackedRows rows,
        SampleSize size,
        double spreadPerSet,
        double mass,
        boolean areRootsEqual,
        boolean isBalanced) {
    public Network network() {
        return contraction.original();
    }

    public int rowOf(int node) {
        return contraction.groupOf(node);
    }

    /**
     * Seeding a node always activates it, but no RR set shows that for a node without in-arcs. This is the value of
     * such a node.
     */
    public double unsampledSelf(int node) {
        return network().hasInArc(node) ? 0 : values.rounded(network().graphNode(node));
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
        double unsampled = 0;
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
     * Where roots differ in their words, fewer sets are drawn anew, with this key.
     */
    public PackedRrSets thinnedTo(
            double standardError, double spread, long key, MemoryBudget.Reservation memory, Execution execution) {
        int words = LiveEdgeWorlds.wordsFor(size.worlds());
        double excess = worstStandardError(spread) / standardError;
        int keptWords = (int) Math.max(1, Math.ceil(words * Math.min(1, excess * excess)));
        if (2 * keptWords > words || mass == 0) {
            return this;
        }
        SampleSize fewer = new SampleSize(size.roots(), keptWords * LiveEdgeWorlds.PER_WORD);
        if (!areRootsEqual) {
            PackedSampler sampler = new PackedSampler(values, memory, execution);
            PackedRrSets drawn = sampler.drawUnlessLate(contraction, fewer, key);
            sampler.releaseBuffers();
            return Objects.requireNonNullElse(drawn, this);
        }
        PackedRows kept = rows.thinned(keptWords, words);
        memory.grow(PackedRows.bytesFor(kept.firstEntry().length, kept.block().length));
        return new PackedRrSets(
                contraction,
                values,
                kept,
                fewer,
                spreadPerSet * size.worlds() / fewer.worlds(),
                mass,
                true,
                isBalanced);
    }

    /**
     * The largest standard error of an estimate of a spread near {@code spread}. The variance of a count of independent
     * sets is at most its mean, and at most a quarter of the number of sets.
     */
    public double worstStandardError(double spread) {
        return Math.sqrt(spreadPerSet * Math.min(spread, mass / 4));
    }

    /** Whether nothing is left to chance. */
    public boolean isExact() {
        return isBalanced && network().isCertain();
    }

    /**
     * How far the estimate for seeds with at least this spread can fall short of it, except with a probability of at
     * most e^−logRisk, by the bounds of Chernoff and Hoeffding.
     *
     * @param ofSeeds the part of the spread that the seeds count for themselves, which does not vary if every root is
     *     used
     */
    public double mostShortfall(double spread, double ofSeeds, double logRisk) {
        if (isExact()) {
            return 0;
        }
        return ConfidenceBounds.standardErrors(logRisk)
                * worstStandardError(Math.max(0, spread - (isBalanced ? ofSeeds : 0)));
    }
}
