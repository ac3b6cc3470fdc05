package org.temporalinfluence.learning.fitting;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;

/**
 * How firmly rates are held to their priors. Each is a number of successes: with so many expected, the evidence and the
 * prior weigh the same.
 */
public record Shrinkage(double ofTargets, double ofSources, double ofArcs) {
    /** Tuning: for a log too small to choose on, and the start of the search. */
    static final Shrinkage DEFAULT = new Shrinkage(1.5, 1.5, 1.5);

    /** Tuning: the likelihood is flat near its top, so a coarse grid loses little. */
    private static final double STRIDE = 3;

    private static final int MOST_STRIDES = 5;

    /** Tuning: a smaller gain in log-likelihood is chance, which a small log should not follow. */
    private static final double LEAST_GAIN = 1;

    /** Tuning: a smaller gain for each follower changes no forecast, and is not worth a large log's time. */
    private static final double LEAST_GAIN_EACH = 5e-4;

    /**
     * Tuning: about one standard error of a gain, over the root of the followers. Errors multiply along a cascade, so too
     * little shrinkage harms a forecast more than too much. A step towards less must clear this, as in Breiman's rule for trees.
     */
    private static final double ERROR_OF_GAIN = 0.5;

    private static final List<BiFunction<Shrinkage, Double, Shrinkage>> MOVES = List.of(
            (from, factor) -> new Shrinkage(from.ofTargets * factor, from.ofSources, from.ofArcs),
            (from, factor) -> new Shrinkage(from.ofTargets, from.ofSources * factor, from.ofArcs),
            (from, factor) -> new Shrinkage(from.ofTargets, from.ofSources, from.ofArcs * factor));

    /** Moves each of the three in turn, for as long as the log-likelihood of items set aside gains by it. */
    static Shrinkage bestBy(ToDoubleFunction<Shrinkage> logLikelihood, int followers, BooleanSupplier mustStop) {
        Shrinkage best = DEFAULT;
        double bestScore = logLikelihood.applyAsDouble(best);
        for (BiFunction<Shrinkage, Double, Shrinkage> move : MOVES) {
            Shrinkage start = best;
            for (double factor : new double[] {STRIDE, 1 / STRIDE}) {
                double leastGain = Math.max(
                        LEAST_GAIN, factor > 1 ? LEAST_GAIN_EACH * followers : ERROR_OF_GAIN * Math.sqrt(followers));
                int strides = best.equals(start) ? MOST_STRIDES : 0;
                for (; strides > 0 && !mustStop.getAsBoolean(); strides--) {
                    Shrinkage next = move.apply(best, factor);
                    double score = logLikelihood.applyAsDouble(next);
                    if (!(score >= bestScore + leastGain)) {
                        break;
                    }
                    best = next;
                    bestScore = score;
                }
            }
        }
        return best;
    }
}
