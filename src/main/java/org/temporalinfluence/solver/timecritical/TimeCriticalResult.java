package org.temporalinfluence.solver.timecritical;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.solver.Outcome;

/**
 * Seeds and their spread by the deadline. A seed's score is what it adds to those before it.
 *
 * @param approximation a lower bound on spread / optimum that holds with confidence 1 − delta, or null if there is none
 * @param spreadByStep the nodes active by each step from 0 to the deadline
 */
public record TimeCriticalResult(
        List<Seed> seeds,
        double totalSpread,
        double standardError,
        @Nullable Double approximation,
        List<Double> spreadByStep)
        implements Outcome {}
