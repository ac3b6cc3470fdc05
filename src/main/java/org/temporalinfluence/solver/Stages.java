package org.temporalinfluence.solver;

import java.util.List;
import org.temporalinfluence.Internal;
import org.temporalinfluence.objective.SeedSpace;

/**
 * What a solver can do once its model is prepared. It serves one call.
 *
 * @param <C> seeds, with whatever choosing has learned about them
 */
@Internal
public interface Stages<C, R extends Outcome> {
    C choose(SeedSpace space);

    /** A user's own distinct seeds, in the form that {@link #measure} takes. */
    C given(int[] seeds);

    /** Scores the seeds in worlds that took no part in choosing them. */
    R measure(C seeds);

    /** See {@link Solver#reach}. The seeds are distinct. */
    List<Reached> reach(int[] seeds);

    double[] loneSpreads();

    default R solve(SeedSpace space) {
        return measure(choose(space));
    }

    default R evaluate(int[] seeds) {
        return measure(given(seeds));
    }
}
