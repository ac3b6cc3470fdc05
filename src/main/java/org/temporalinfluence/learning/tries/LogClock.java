package org.temporalinfluence.learning.tries;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a log's times are measured. They are plain numbers here, all in one unit.
 *
 * @param end the last moment that the log covers
 * @param step the length of one step of delay
 * @param slack by how much a whole number of steps may overrun, as long months do
 * @param endOfTry from the time of an adoption to the last moment at which it can cause another; null for no limit
 */
public record LogClock(
        double end, double step, double slack, @Nullable DoubleUnaryOperator endOfTry) {
    /** Guarantee: floating-point rounding does not add a step. */
    private static final double ROUNDING = 1e-6;

    /** Guarantee: every sum of steps is finite, however short a step is. */
    private static final float MOST_STEPS = 0x1p50f;

    /** The step, from 1, in which a delay ends. */
    float stepsOf(double delay) {
        double steps = Math.ceil((delay - slack) / step - ROUNDING);
        return steps < MOST_STEPS ? (float) Math.max(1, steps) : MOST_STEPS;
    }

    LogClock endingBefore(double time) {
        return new LogClock(Math.min(end, Math.nextDown(time)), step, slack, endOfTry);
    }
}
