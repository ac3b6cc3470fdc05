package org.temporalinfluence.launcher;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Finds a coverage that is neither out of reach nor held by any seeds at all. */
final class CoveragePicker {
    private CoveragePicker() {}

    /** A round figure that seeds with these spreads hold in about half of the stretches where they reach anyone.
     * The last two figures are the number or the worth of the seeds, and of all nodes.
     */
    static BigDecimal pick(List<Double> spreads, int minDuration, double ofSeeds, double ofAll) {
        double[] levels = IntStream.rangeClosed(0, spreads.size() - minDuration)
                .mapToDouble(first -> Collections.min(spreads.subList(first, first + minDuration)))
                .filter(level -> level > ofSeeds + 0.01)
                .sorted()
                .toArray();
        double level = levels.length == 0 ? ofSeeds : levels[levels.length / 2];
        for (int digits = 2; ; digits++) {
            BigDecimal coverage =
                    BigDecimal.valueOf(Math.min(1, level / ofAll)).round(new MathContext(digits, RoundingMode.DOWN));
            if (coverage.doubleValue() * ofAll > ofSeeds + 0.005 || levels.length == 0) {
                return coverage.stripTrailingZeros();
            }
        }
    }
}
