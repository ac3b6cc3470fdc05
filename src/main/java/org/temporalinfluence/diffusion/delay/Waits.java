package org.temporalinfluence.diffusion.delay;

import org.temporalinfluence.execution.Execution;

/**
 * Draws waits for a list of events, each of which happens in every step with its own probability p. The number of steps
 * that pass before it first happens is geometric: ⌊ln(1 − u) / ln(1 − p)⌋ for a uniform draw u. So a wait of any length
 * costs one draw and at most one logarithm.
 */
final class Waits {

    /** Guarantee: the arithmetic stays finite for a probability of 0, which is treated as this one. */
    private static final double LEAST_CHANCE = 1e-15;

    private final int steps;
    private final double[] chance;
    /** For each event, 1 / ln(1 − p). */
    private final double[] scale;

    private final double[] inTime;

    /** An event is in time if it happens in one of so many {@code steps}. */
    Waits(double[] chance, int steps, Execution execution) {
        this.steps = steps;
        this.chance = chance;
        scale = execution.doubles(chance.length, event -> 1 / Math.log1p(-Math.max(LEAST_CHANCE, chance[event])));
        inTime = execution.doubles(chance.length, event -> steps == 0 ? 0 : -Math.expm1(steps / scale[event]));
    }

    static long bytesFor(long events) {
        return 3 * Double.BYTES * events;
    }

    double chance(int event) {
        return chance[event];
    }

    double chanceInTime(int event) {
        return inTime[event];
    }

    /** The event's wait, from a uniform draw in [0, 1). A wait that is too long is cut to the number of steps. */
    int draw(int event, double uniform) {
        return uniform < chance[event] ? 0 : (int) Math.min(steps, scale[event] * Math.log(1 - uniform));
    }

    /** The event's wait, given that it happens in time. */
    int drawInTime(int event, double uniform) {
        return Math.min(steps - 1, draw(event, uniform * inTime[event]));
    }
}
