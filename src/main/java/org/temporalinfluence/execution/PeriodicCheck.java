package org.temporalinfluence.execution;

import org.temporalinfluence.Internal;

/**
 * Lets one pass over millions of arcs notice cancellation at next to no cost, by checking only at every so many steps.
 */
@Internal
public final class PeriodicCheck {
    /** Tuning: well under a millisecond of any such pass. */
    private static final int STEPS_BETWEEN_CHECKS = 1 << 16;

    private PeriodicCheck() {}

    public static void at(int step, Runnable checkCancelled) {
        if ((step & (STEPS_BETWEEN_CHECKS - 1)) == STEPS_BETWEEN_CHECKS - 1) {
            checkCancelled.run();
        }
    }
}
