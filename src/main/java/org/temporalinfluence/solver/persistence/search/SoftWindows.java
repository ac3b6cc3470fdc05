package org.temporalinfluence.solver.persistence.search;

import java.util.Arrays;
import org.temporalinfluence.solver.persistence.DurationRule;

/**
 * Soft persistence for windows that may have gaps, whose exact expectation takes time exponential in the window.
 *
 * <p>A window's chance of holding enough passing snapshots is approximated from the mean and the variance of their
 * number, with a continuity correction. A snapshot counts with the chance of the likeliest window that holds it, which
 * a sliding maximum finds. So it costs a constant for each snapshot.
 */
final class SoftWindows implements SoftPersistence {
    /** Guarantee: rounding in the sliding sum cannot make a variance negative, nor a divisor 0. */
    private static final double LEAST_VARIANCE = 1e-9;

    private final DurationRule rule;
    private final double[] surplus;
    private final double[] variance;
    private final double[] chance;
    private final int[] snapshotsServed;
    private final int[] likeliest;

    SoftWindows(DurationRule rule, int snapshotCount) {
        this.rule = rule;
        int windowCount = Math.max(0, snapshotCount - rule.window() + 1);
        surplus = new double[windowCount];
        variance = new double[windowCount];
        chance = new double[windowCount];
        snapshotsServed = new int[windowCount];
        likeliest = new int[windowCount];
    }

    @Override
    public double value(double[] chances) {
        if (chance.length == 0) {
            return 0;
        }
        weighWindows(chances);
        Arrays.fill(snapshotsServed, 0);
        double total = 0;
        int head = 0;
        int tail = 0;
        for (int snapshot = 0; snapshot < chances.length; snapshot++) {
            if (snapshot < chance.length) {
                while (tail > head && chance[likeliest[tail - 1]] <= chance[snapshot]) {
                    tail--;
                }
                likeliest[tail++] = snapshot;
            }
            if (likeliest[head] + rule.window() <= snapshot) {
                head++;
            }
            snapshotsServed[likeliest[head]]++;
            total += chance[likeliest[head]];
        }
        return total;
    }

    @Override
    public void stakes(double[] chances, double[] into) {
        // This weighs the windows, and finds the snapshots that each one serves.
        double unused = value(chances);
        double rise = 0;
        double fall = 0;
        for (int snapshot = 0; snapshot < chances.length; snapshot++) {
            int left = snapshot - rule.window();
            rise += changeWith(snapshot, 1) - changeWith(left, 1);
            fall -= changeWith(snapshot, -1) - changeWith(left, -1);
            into[snapshot] = (1 - chances[snapshot]) * rise + chances[snapshot] * fall;
        }
    }

    /** How the soft persistence changes through one window if one more, or one fewer, of its snapshots passes. */
    private double changeWith(int window, int morePassing) {
        if (window < 0 || window >= chance.length || snapshotsServed[window] == 0) {
            return 0;
        }
        return snapshotsServed[window] * (chanceOf(surplus[window] + morePassing, variance[window]) - chance[window]);
    }

    private void weighWindows(double[] chances) {
        double mean = 0;
        double windowVariance = 0;
        for (int last = 0; last < chances.length; last++) {
            mean += chances[last];
            windowVariance += chances[last] * (1 - chances[last]);
            int first = last - rule.window() + 1;
            if (first >= 0) {
                surplus[first] = mean - rule.minDuration() + 0.5;
                variance[first] = windowVariance;
                chance[first] = chanceOf(surplus[first], windowVariance);
                mean -= chances[first];
                windowVariance -= chances[first] * (1 - chances[first]);
            }
        }
    }

    private static double chanceOf(double surplus, double variance) {
        return 0.5 + 0.5 * surplus / Math.sqrt(surplus * surplus + Math.max(variance, LEAST_VARIANCE));
    }
}
