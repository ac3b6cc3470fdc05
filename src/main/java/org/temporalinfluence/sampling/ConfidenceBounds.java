package org.temporalinfluence.sampling;

/**
 * One-sided bounds on a true mean, from a count of RR sets or an estimate. Each takes {@code logRisk}, and fails with a
 * probability of at most e^−logRisk.
 */
public final class ConfidenceBounds {
    /** Tuning: the bisection returns the safe end of its interval, so fewer steps only loosen the bound. */
    private static final int BISECTIONS = 48;

    private ConfidenceBounds() {}

    /**
     * A lower bound on the mean of a sum of independent values in [0, 1] that came out as {@code count}. It fails with
     * probability at most e^−logRisk (Tang, Tang, Xiao and Yuan, 2018).
     */
    public static double leastMean(double count, double logRisk) {
        double root = Math.max(0, Math.sqrt(count + 2 * logRisk / 9) - Math.sqrt(logRisk / 2));
        return Math.max(0, root * root - logRisk / 18);
    }

    /** The upper bound that goes with {@link #leastMean}, from the same paper. */
    public static double mostMean(double count, double logRisk) {
        double root = Math.sqrt(count + logRisk / 2) + Math.sqrt(logRisk / 2);
        return root * root;
    }

    /**
     * The number of standard errors by which a normal estimate is too high with a probability of at most e^−logRisk
     * (Chernoff).
     */
    public static double standardErrors(double logRisk) {
        return Math.sqrt(2 * logRisk);
    }

    /**
     * A lower bound on the mean of {@code trials} independent values in [0, 1] that averaged {@code share}, by
     * Hoeffding's relative-entropy bound (1963). Unlike {@link #leastMean}, it stays tight for shares near 1.
     */
    public static double leastShare(double share, double trials, double logRisk) {
        double low = 0;
        double high = share;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (trials * (entropyTerm(share, middle) + entropyTerm(1 - share, 1 - middle)) > logRisk) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The upper bound that goes with {@link #leastShare}. */
    public static double mostShare(double share, double trials, double logRisk) {
        return 1 - leastShare(1 - share, trials, logRisk);
    }

    private static double entropyTerm(double seen, double supposed) {
        return seen <= 0 ? 0 : seen * StrictMath.log(seen / supposed);
    }
}
