package org.temporalinfluence.solver;

import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.Internal;
import org.temporalinfluence.objective.NodeWeights;

/**
 * How much to sample, and from which random streams.
 *
 * @param epsilon the relative error accepted while choosing
 * @param delta the accepted chance of a wrong bound; null for one over the number of nodes
 * @param samples RR sets for choosing; null to adapt
 * @param simulations forward runs for reporting; null to adapt
 */
public record Accuracy(
        double epsilon,
        @Nullable Double delta,
        @Nullable Integer samples,
        @Nullable Integer simulations,
        long randomSeed) {
    public static final Accuracy DEFAULT = new Accuracy(0.01, null, null, null, 0);

    /**
     * Tuning: a standard error of this share of epsilon makes it unlikely that two estimates agree within epsilon by
     * luck.
     */
    private static final double ERROR_SHARE = 0.5;

    public Accuracy {
        if (!(epsilon > 0 && epsilon < 1) || (delta != null && !(delta > 0 && delta < 1))) {
            throw new InfluenceException(
                    "`epsilon` and `delta` must lie between 0 and 1, but were " + epsilon + " and " + delta + ".");
        }
        if ((samples != null && samples < 1) || (simulations != null && simulations < 1)) {
            throw new InfluenceException("The numbers of samples and simulations must be at least 1, but were "
                    + samples + " and " + simulations + ".");
        }
    }

    @Internal
    public double deltaFor(int nodeCount) {
        return delta != null ? delta : 1.0 / Math.max(2, nodeCount);
    }

    /**
     * How many samples of this variance it takes to tell whether seeds hold their spread on fresh ones, to within
     * epsilon. A spread counts as at least that of one average node.
     */
    @Internal
    public double samplesToCompare(double spread, double variance, NodeWeights values) {
        double standardError = ERROR_SHARE * epsilon * Math.max(values.mean(), spread);
        return variance / (standardError * standardError);
    }

    /** A limit on work that suits the default epsilon, raised for a finer one. */
    @Internal
    public double scaled(double limit) {
        double finer = DEFAULT.epsilon / epsilon;
        return limit * Math.max(1, finer * finer);
    }

    /**
     * Shares delta out: if each of so many bounds fails with a probability of at most e^−logRisk, all hold with
     * confidence 1 − delta.
     */
    @Internal
    public double logRisk(double bounds, int nodeCount) {
        return StrictMath.log(bounds) - StrictMath.log(deltaFor(nodeCount));
    }
}
