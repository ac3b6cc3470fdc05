package org.temporalinfluence.solver.persistence.search;

import org.temporalinfluence.solver.persistence.DurationRule;

/**
 * Persistence when each snapshot passes with a probability. It equals the true persistence where all of them are 0 or
 * 1, and unlike that it rewards a near miss. An instance holds scratch space for one thread.
 */
public interface SoftPersistence {
    static SoftPersistence of(DurationRule rule, int snapshotCount) {
        return rule.window() == rule.minDuration()
                ? new SoftRuns(rule.minDuration(), snapshotCount)
                : new SoftWindows(rule, snapshotCount);
    }

    /** The soft persistence, given the chance that each snapshot passes. */
    double value(double[] chances);

    /**
     * Writes each snapshot's <em>stake</em>: about how much higher the soft persistence is if it passes than if it
     * fails. No chance may be 0.
     */
    void stakes(double[] chances, double[] into);
}
