package org.temporalinfluence.diffusion.delay;

import org.temporalinfluence.execution.Execution;

/**
 * Draws waits for a list of events, each of which happens in every step with its own probability p. The number of steps
 * that pass before it first happens is geometric: ⌊ln(1 − u) / ln(1 − p)⌋ for a uniform draw u. So a wait of any length
 * costs one draw and one logarithm.
 */
final class Waits {

    /** Guarantee: the arithmetic stays finite for a probability of 0, which is treated as this one. */
    private static final double LEAST_CHANCE = 1e-15;

    private final int steps;
    private final double[] chance;
    /**
     * For each event, 1 / ln(1 − p) and the chance of being in time. They are read together, so they lie side by side.
     */
    private final double[] scaleAndInTime;

    /** An event is in time if it happens in one of so many {@code steps}. */
    Waits(double[] chance, int steps, Execution execution) {
        this.steps = steps;
        this.chance = chance;
        scaleAndInTime = execution.doubles(Math.multiplyExact(2, chance.length), index -> {
            double logOfMissing = Math.log1p(-Math.max(LEAST_CHANCE, chance[index / 2]));
            return index % 2 == 0 ? 1 / logOfMissing : steps == 0 ? 0 : -Math.expm1(steps * logOfMissing);
        });
    }

    static long bytesFor(long events) {
        return 3 * Double.BYTES * events;
    }

    double chance(int event) {
        return chance[event];
    }

    double chanceInTime(int event) {
        return scaleAndInTime[2 * event + 1];
    }

    /** The event's wait, from a uniform draw in [0, 1). A wait that is too long is cut to the number of steps. */
    int draw(int event, double uniform) {
        return Math.min(steps, (int) (scaleAndInTime[2 * event] * Math.log(1 - uniform)));
    }

    /** The event's wait, given that it happens in time. */
    int drawInTime(int event, double uniform) {
        return Math.min(steps - 1, draw(event, uniform * chanceInTime(event)));
    }
}
