package org.temporalinfluence.learning;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.learning.fitting.CascadeFit;
import org.temporalinfluence.learning.fitting.FactorPrior;
import org.temporalinfluence.learning.tries.Tries;

/** Each ordered pair's learned probability and delay. Arcs are sorted by target and then by source. Immutable. */
public final class LearnedArcs {
    static final int BYTES_PER_ARC = 16;
    static final int BYTES_PER_NODE = 20;

    /** The most that {@link #likeliestFirst} takes. */
    public static final int BYTES_TO_RANK_AN_ARC = 12;

    private final int[] firstInArc;
    private final int[] sources;
    private final int[] tryCounts;
    private final float[] probabilities;
    private final float[] meanDelays;
    private final double[] sourceFactors;
    private final double[] targetFactors;
    private final int followerCount;
    private final @Nullable Scorecard scorecard;
    private final long peakBytes;

    /** Without a {@code tuning}, as where no one follows anyone, every probability is 0. */
    LearnedArcs(Tries tries, int[] tryCounts, @Nullable Tuning tuning, long peakBytes) {
        Network network = tries.arcs().network;
        this.peakBytes = peakBytes;
        firstInArc = network.incoming().start();
        sources = network.incoming().neighbour();
        this.tryCounts = tryCounts;
        followerCount = tries.followerCount();
        scorecard = tuning == null ? null : tuning.scorecard();
        probabilities = new float[sources.length];
        meanDelays = new float[sources.length];
        sourceFactors = new double[network.nodeCount()];
        targetFactors = new double[network.nodeCount()];
        Arrays.fill(meanDelays, Float.POSITIVE_INFINITY);
        if (tuning != null) {
            CascadeFit fit = tuning.fit();
            double[] meetings = fit.meetings().rates;
            FactorPrior prior = fit.probabilities.prior;
            tries.arcs().byTarget.forEach((range, first, end) -> {
                for (int arc = firstInArc[first]; arc < firstInArc[end]; arc++) {
                    probabilities[arc] = (float) Hazards.scaled(fit.probabilities.rates[arc], tuning.scale());
                    meanDelays[arc] = (float) (1 / meetings[arc]);
                }
            });
            double ofNewPair = tuning.scale() * prior.strengths().ofClass(0);
            Arrays.setAll(sourceFactors, node -> ofNewPair * prior.sources().of(node));
            Arrays.setAll(targetFactors, prior.targets()::of);
        }
    }

    public int arcCount() {
        return sources.length;
    }

    public int source(int arc) {
        return sources[arc];
    }

    public int target(int arc) {
        int low = 0;
        for (int high = firstInArc.length - 2; low < high; ) {
            int middle = (low + high) >>> 1;
            if (firstInArc[middle + 1] > arc) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    public double probability(int arc) {
        return probabilities[arc];
    }

    public int tries(int arc) {
        return tryCounts[arc];
    }

    /** In steps, so at least 1. Infinite if there are no followers. */
    public double meanDelay(int arc) {
        return meanDelays[arc];
    }

    public int followerCount() {
        return followerCount;
    }

    public double meanProbability() {
        double sum = 0;
        for (float probability : probabilities) {
            sum += probability;
        }
        return sum / Math.max(1, probabilities.length);
    }

    /** Null if the log is too small to set items aside, or time ran out. */
    public @Nullable Scorecard scorecard() {
        return scorecard;
    }

    /** The most memory that learning took. */
    public long peakBytes() {
        return peakBytes;
    }

    /** The {@code topN} likeliest arcs. Ties keep their order. */
    public int[] likeliestFirst(int topN) {
        long[] keys = new long[sources.length];
        Arrays.setAll(keys, arc -> (long) -Float.floatToIntBits(probabilities[arc]) << Integer.SIZE | arc);
        LongArrays.radixSort(keys);
        return Arrays.stream(keys).limit(topN).mapToInt(key -> (int) key).toArray();
    }

    /** The arc from the source to the target, or a negative number if there is none. */
    int arcBetween(int source, int target) {
        return Arrays.binarySearch(sources, firstInArc[target], firstInArc[target + 1], source);
    }

    NewPairPrior prior() {
        return new NewPairPrior(sourceFactors, targetFactors);
    }
}
