package org.temporalinfluence.solver.cpsir;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.solver.Outcome;

/**
 * Seeds and the nodes that they ever wake. A seed's score is what it adds to those before it.
 *
 * @param approximation a lower bound on spread / optimum that holds with confidence 1 − delta, or null if there is none
 * @param spreadBySnapshot the nodes woken by the end of each snapshot
 * @param activeBySnapshot the nodes able to send in each snapshot
 */
public record CpsirResult(
        List<Seed> seeds,
        double totalSpread,
        double standardError,
        @Nullable Double approximation,
        List<Double> spreadBySnapshot,
        List<Double> activeBySnapshot)
        implements Outcome {}
