package org.temporalinfluence.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.temporalinfluence.Internal;
import org.temporalinfluence.objective.SeedSpace;

/**
 * What a solver can do once its model is prepared. It serves one call.
 */
@Internal
public interface Stages<C extends Stages.Choice, R extends Outcome> {
    /** Seeds, with whatever choosing has learned about them. */
    interface Choice {
        /** Whether there is a target, and samples that took no part in choosing the seeds show that they reach it. */
        boolean meetsTarget();
    }

    C choose(SeedSpace space);

    /** A user's own distinct seeds, in the form that {@link #measure} takes. */
    C given(int[] seeds);

    /** Scores the seeds in worlds that took no part in choosing them. */
    R measure(C seeds);

    /** See {@link Solver#reach}. The seeds are distinct. */
    List<Reached> reach(int[] seeds);

    double[] loneSpreads();

    /** Says how near these seeds come to a target that they are not shown to reach. */
    default String missedTarget(R outcome, double target) {
        return String.format(
                Locale.ROOT,
                "The `targetSpread` of %s is not met: the most that could be found within the limits is about %s.%s",
                Appraisal.describe(target),
                Appraisal.describe(new BigDecimal(outcome.totalSpread(), new MathContext(4)).doubleValue()),
                outcome.totalSpread() >= target
                        ? " That is too close to certify. A lower `epsilon` may settle it."
                        : "");
    }

    default R evaluate(int[] seeds) {
        return measure(given(seeds));
    }
}
