package org.temporalinfluence.solver.persistence;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.Internal;

/**
 * A snapshot counts, once, if it lies in some stretch of {@code window} snapshots of which at least {@code minDuration}
 * pass. With the two equal, that means unbroken runs.
 */
public record DurationRule(int minDuration, int window) {
    public DurationRule {
        if (minDuration < 1) {
            throw new InfluenceException("`minDuration` must be at least 1, but was " + minDuration + ".");
        }
        if (window < minDuration) {
            throw new InfluenceException(
                    "`window` must be at least `minDuration`, which is " + minDuration + ", but was " + window + ".");
        }
    }

    /** The number of snapshots that count. */
    @Internal
    public int persistence(boolean[] passes) {
        int total = 0;
        int countedUntil = 0;
        int passing = 0;
        for (int last = 0; last < passes.length; last++) {
            passing += passes[last] ? 1 : 0;
            int first = last - window + 1;
            if (first >= 0) {
                if (passing >= minDuration) {
                    total += last + 1 - Math.max(first, countedUntil);
                    countedUntil = last + 1;
                }
                passing -= passes[first] ? 1 : 0;
            }
        }
        return total;
    }

    /**
     * The highest threshold at which these values, one for each snapshot, have any persistence. It is 0 if no window
     * fits.
     */
    @Internal
    public double highestLevelHeld(double[] values) {
        return highestWhere(
                values, level -> persistence(pattern(values.length, snapshot -> values[snapshot] >= level)) > 0);
    }

    /** The highest of the values that is held, or 0. Whatever lies below a value that is held must be held too. */
    static double highestWhere(double[] values, DoublePredicate isHeld) {
        double[] levels = values.clone();
        Arrays.sort(levels);
        int held = -1;
        int notHeld = levels.length;
        while (notHeld - held > 1) {
            int middle = (held + notHeld) >>> 1;
            if (isHeld.test(levels[middle])) {
                held = middle;
            } else {
                notHeld = middle;
            }
        }
        return held < 0 ? 0 : levels[held];
    }

    @Internal
    public static boolean[] pattern(int snapshotCount, IntPredicate passes) {
        boolean[] pattern = new boolean[snapshotCount];
        for (int snapshot = 0; snapshot < snapshotCount; snapshot++) {
            pattern[snapshot] = passes.test(snapshot);
        }
        return pattern;
    }
}
