package org.temporalinfluence.solver.priority;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.solver.Outcome;

/**
 * Seeds, their spread, and their part of it in the group. A seed's score is the spread that it adds to those before it.
 *
 * @param priorityLowerBound holds for {@code prioritySpread} with confidence 1 − delta
 * @param thresholdMet whether that bound reaches the threshold
 * @param approximation a lower bound on spread / optimum that holds with confidence 1 − delta, or null if there is none
 */
public record PriorityResult(
        List<Seed> seeds,
        double totalSpread,
        double standardError,
        double prioritySpread,
        double priorityLowerBound,
        boolean thresholdMet,
        @Nullable Double approximation)
        implements Outcome {}
