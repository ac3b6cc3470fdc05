package org.temporalinfluence.sampling.packed;

import org.temporalinfluence.diffusion.network.Contraction;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.sampling.ConfidenceBounds;

/**
 * One network's reverse samples. Seeds' spread is the weight of the samples that hold one of them, plus one for each seed
 * without in-arcs, on which no sample is spent.
 *
 * @param weight the spread that one sample stands for
 */
public record PackedRrSets(Contraction contraction, PackedRows rows, SampleSize size, double weight) {
    public Network network() {
        return contraction.original();
    }

    public int rowOf(int node) {
        return contraction.groupOf(node);
    }

    /** The part of a seed's spread that no sample shows. */
    public int unsampledSelf(int node) {
        return network().hasInArc(node) ? 0 : 1;
    }

    public double loneSpread(int node) {
        return weight * rows.sampleCount(rowOf(node)) + unsampledSelf(node);
    }

    /** Of distinct nodes together. Cheaper than a {@link PackedCoverage}, which counts the seeds in each sample. */
    public double spreadOf(int[] seeds) {
        long[] covered = new long[rows.blockCount];
        int unsampled = 0;
        for (int seed : seeds) {
            unsampled += unsampledSelf(seed);
            int row = rowOf(seed);
            for (int entry = rows.firstEntry[row]; entry < rows.firstEntry[row + 1]; entry++) {
                covered[rows.block[entry]] |= rows.worlds[entry];
            }
        }
        long count = 0;
        for (long word : covered) {
            count += Long.bitCount(word);
        }
        return weight * count + unsampled;
    }

    /** The most that an estimate of a spread near {@code spread} varies by, as a standard deviation. */
    public double worstStandardError(double spread) {
        return Math.sqrt(weight * Math.min(spread, weight * size.samples() / 4));
    }

    /**
     * Seeds with at least this spread show less by more than the result with probability at most e^−logRisk, by the bounds of
     * Chernoff and Hoeffding.
     *
     * @param ofSeeds the part of the spread that the seeds themselves are known to be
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
