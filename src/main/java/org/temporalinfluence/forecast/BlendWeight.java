package org.temporalinfluence.forecast;

/** How far to trust one of two forecasts, given how both did on one snapshot. */
final class BlendWeight {
    /** How far the best weight is expected to lie from the prior, as a standard deviation. */
    private static final double PRIOR_DEVIATION = 0.15;

    private BlendWeight() {}

    /**
     * From 0 to 1. It moves from {@code prior} towards the weight of least squares, and the less so the fewer nodes that one rests
     * on. Only proportions count, as a snapshot that is quiet for everyone changes no seed.
     */
    static double ofFirst(float[] first, float[] second, float[] truth, double prior) {
        double firstSum = sum(first);
        double secondSum = sum(second);
        double trueSum = sum(truth);
        if (firstSum == 0 || secondSum == 0 || trueSum == 0) {
            return prior;
        }
        double squaredGaps = 0;
        double pull = 0;
        double squaredPulls = 0;
        for (int node = 0; node < truth.length; node++) {
            double gap = first[node] / firstSum - second[node] / secondSum;
            double missOfPrior = truth[node] / trueSum - second[node] / secondSum - prior * gap;
            squaredGaps += gap * gap;
            pull += gap * missOfPrior;
            squaredPulls += gap * missOfPrior * gap * missOfPrior;
        }
        if (squaredGaps == 0) {
            return prior;
        }
        double variance = squaredPulls / (squaredGaps * squaredGaps);
        double priorVariance = PRIOR_DEVIATION * PRIOR_DEVIATION;
        double weight = prior + pull / squaredGaps * priorVariance / (priorVariance + variance);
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
