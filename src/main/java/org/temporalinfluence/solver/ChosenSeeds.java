package org.temporalinfluence.solver;

import org.jspecify.annotations.Nullable;
import org.temporalinfluence.Internal;

/**
 * A whole seed set: the required seeds, and then the picks in the order chosen.
 *
 * @param approximation a lower bound on their spread divided by the optimum, or null if the algorithm gives none
 * @param meetsTarget whether they are certified to reach a target
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ChosenSeeds(int[] seeds, @Nullable Double approximation, boolean meetsTarget) implements Stages.Choice {
    public ChosenSeeds(int[] seeds, @Nullable Double approximation) {
        this(seeds, approximation, false);
    }

    public ChosenSeeds certified(double byApproximation) {
        return new ChosenSeeds(seeds, byApproximation, meetsTarget);
    }
}
