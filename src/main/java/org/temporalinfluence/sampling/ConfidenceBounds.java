package org.temporalinfluence.sampling;

/** What a count of samples, or an estimate, says about the true mean. */
public final class ConfidenceBounds {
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

    /** The matching upper bound. */
    public static double mostMean(double count, double logRisk) {
        double root = Math.sqrt(count + logRisk / 2) + Math.sqrt(logRisk / 2);
        return root * root;
    }

    /** A normal estimate is more standard errors too high with a probability below e^−logRisk (Chernoff). */
    public static double standardErrors(double logRisk) {
        return Math.sqrt(2 * logRisk);
    }

    /**
     * A lower bound on the mean of {@code trials} independent values in [0, 1] that averaged {@code share}, by Hoeffding's
     * relative-entropy bound (1963). Unlike {@link #leastMean}, it stays tight for shares near 1.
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

    /** The matching upper bound. */
    public static double mostShare(double share, double trials, double logRisk) {
        return 1 - leastShare(1 - share, trials, logRisk);
    }

    private static double entropyTerm(double seen, double supposed) {
        return seen <= 0 ? 0 : seen * StrictMath.log(seen / supposed);
    }
}
