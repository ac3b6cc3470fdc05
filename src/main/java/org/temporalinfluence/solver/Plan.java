package org.temporalinfluence.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A solver's result, with what its seeds cost.
 *
 * @param costs by rank
 * @param targetMet null without a target. True only if the seeds reach it with confidence 1 − delta, or for certain.
 */
public record Plan<R extends Outcome>(
        R outcome, List<Double> costs, @Nullable Boolean targetMet) {
    public double totalCost() {
        return Appraisal.sum(costs);
    }
}
