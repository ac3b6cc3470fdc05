package org.temporalinfluence.solver.spread;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.solver.Outcome;

/**
 * Seeds and their spread. A seed's score is what it adds to those before it.
 *
 * @param approximation a lower bound on spread / optimum that holds with confidence 1 − delta, or null if there is none
 */
public record SpreadResult(
        List<Seed> seeds,
        double totalSpread,
        double standardError,
        @Nullable Double approximation) implements Outcome {}
