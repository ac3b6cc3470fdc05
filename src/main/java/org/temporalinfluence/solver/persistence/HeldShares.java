package org.temporalinfluence.solver.persistence;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.DoublePredicate;

/**
 * The share of each snapshot that some seeds reach, and the coverage that suits it: one that is neither out of reach
 * nor held without effort. A window's <em>level</em> is the highest coverage at which it counts.
 */
final class HeldShares {
    /** Tuning: levels within this factor of each other may differ only by the error of their simulations. */
    private static final double CLEARLY_MORE = 1.05;

    private static final int FEWEST_DIGITS = 2;

    /** Guarantee: rounding to so many digits stays clear of a threshold's own allowance for rounding. */
    private static final int MOST_DIGITS = 8;

    private final double[] reached;
    private final double[] ofSeeds;
    private final DurationRule rule;

    /** 0 where the seeds reach no one else. */
    private final double[] beyondSeeds;

    /** {@code ofSeeds} is the share up to which the seeds count as reaching only themselves. */
    HeldShares(double[] reached, double[] ofSeeds, DurationRule rule) {
        this.reached = reached;
        this.ofSeeds = ofSeeds;
        this.rule = rule;
        beyondSeeds = new double[reached.length];
        Arrays.setAll(beyondSeeds, snapshot -> reached[snapshot] > ofSeeds[snapshot] ? reached[snapshot] : 0);
    }

    /** The highest level, or 0 if no coverage is held. */
    double highest() {
        return rule.highestLevelHeld(reached);
    }

    boolean lastsBeyondTheSeeds() {
        return windowsWhere(share -> share > 0) > 0;
    }

    /**
     * A round figure just below the median level of the windows in which the seeds reach others. If that would be held
     * all the time, it is the median of the levels that are clearly higher, where there are any.
     */
    double roundCoverage() {
        if (!lastsBeyondTheSeeds()) {
            return roundedDown(highest(), 0);
        }
        double alone = rule.highestLevelHeld(ofSeeds);
        double coverage = roundedDown(medianLevelAbove(0), alone);
        double heldThroughout = highestShareWhere(level ->
                rule.persistence(DurationRule.pattern(reached.length, snapshot -> beyondSeeds[snapshot] >= level))
                        == reached.length);
        double clearlyMore = CLEARLY_MORE * heldThroughout;
        return coverage <= heldThroughout && windowsWhere(share -> share > clearlyMore) > 0
                ? roundedDown(medianLevelAbove(clearlyMore), clearlyMore)
                : coverage;
    }

    private double medianLevelAbove(double floor) {
        int upperHalf = (windowsWhere(share -> share > floor) + 1) / 2;
        return highestShareWhere(level -> windowsWhere(share -> share >= level) >= upperHalf);
    }

    private double highestShareWhere(DoublePredicate isHeld) {
        return DurationRule.highestWhere(beyondSeeds, isHeld);
    }

    private int windowsWhere(DoublePredicate passes) {
        int windows = 0;
        int passing = 0;
        for (int last = 0; last < beyondSeeds.length; last++) {
            passing += passes.test(beyondSeeds[last]) ? 1 : 0;
            int first = last - rule.window() + 1;
            if (first >= 0) {
                windows += passing >= rule.minDuration() ? 1 : 0;
                passing -= passes.test(beyondSeeds[first]) ? 1 : 0;
            }
        }
        return windows;
    }

    /** With as few digits as keep it above the floor, if any do. */
    private static double roundedDown(double level, double floor) {
        BigDecimal exact = BigDecimal.valueOf(Math.min(1, level));
        for (int digits = FEWEST_DIGITS; digits <= MOST_DIGITS; digits++) {
            double rounded =
                    exact.round(new MathContext(digits, RoundingMode.DOWN)).doubleValue();
            if (rounded > floor) {
                return rounded;
            }
        }
        return exact.round(new MathContext(FEWEST_DIGITS, RoundingMode.DOWN)).doubleValue();
    }
}
