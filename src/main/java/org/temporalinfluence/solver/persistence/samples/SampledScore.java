package org.temporalinfluence.solver.persistence.samples;

import java.util.Comparator;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;

/**
 * How some picks do on a problem's RR sets.
 *
 * @param closeness see {@link PersistenceGoal#closeness}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record SampledScore(int[] picks, double[] spreads, int persistence, double closeness) {
    static final Comparator<SampledScore> WORST_FIRST =
            Comparator.comparingInt(SampledScore::persistence).thenComparingDouble(SampledScore::closeness);

    static SampledScore of(int[] picks, double[] spreads, PersistenceGoal goal) {
        return new SampledScore(picks, spreads, goal.persistence(spreads), goal.closeness(spreads));
    }
}
