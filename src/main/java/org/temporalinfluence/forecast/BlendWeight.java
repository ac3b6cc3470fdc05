package org.temporalinfluence.forecast;

/**
 * Finds the weight w for blending two forecasts as w · first + (1 − w) · second, given how both did on one snapshot.
 *
 * <p>The forecasts and the truth are each scaled to sum to 1, because a snapshot that is quiet for everyone changes no
 * seed. The weight of least squares is then shrunk towards a prior, as the mean of a normal posterior would be: the
 * larger its variance, which is estimated from the residuals, the less it counts. It takes linear time.
 */
final class BlendWeight {
    /** Tuning: the prior's standard deviation. A larger one follows the snapshot further, and its noise too. */
    private static final double PRIOR_DEVIATION = 0.15;

    private BlendWeight() {}

    /** The weight of the first forecast, from 0 to 1. */
    static double ofFirst(float[] first, float[] second, float[] truth, double prior) {
        double firstSum = sum(first);
        double secondSum = sum(second);
        double trueSum = sum(truth);
        if (firstSum == 0 || secondSum == 0 || trueSum == 0) {
            return prior;
        }
        double squaredGaps = 0;
        double gapTimesMiss = 0;
        double squaredProducts = 0;
        for (int node = 0; node < truth.length; node++) {
            double gap = first[node] / firstSum - second[node] / secondSum;
            double missOfPrior = truth[node] / trueSum - second[node] / secondSum - prior * gap;
            squaredGaps += gap * gap;
            gapTimesMiss += gap * missOfPrior;
            squaredProducts += gap * missOfPrior * gap * missOfPrior;
        }
        if (squaredGaps == 0) {
            return prior;
        }
        double variance = squaredProducts / (squaredGaps * squaredGaps);
        double priorVariance = PRIOR_DEVIATION * PRIOR_DEVIATION;
        double weight = prior + gapTimesMiss / squaredGaps * priorVariance / (priorVariance + variance);
        return Math.max(0, Math.min(1, weight));
    }

    private static double sum(float[] values) {
        double sum = 0;
        for (float value : values) {
            sum += value;
        }
        return sum;
    }
}
