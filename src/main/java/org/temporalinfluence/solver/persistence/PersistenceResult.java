package org.temporalinfluence.solver.persistence;

import java.util.List;
import org.temporalinfluence.solver.Outcome;

/**
 * Seeds and how long their influence lasts. A seed's score is the number of snapshots lost without it.
 *
 * @param totalSpread the mean over all snapshots
 * @param upperBound no seed set of this size does better, with confidence 1 − delta
 * @param uncertainSnapshots those too close to the threshold to call; all others are called rightly, with confidence 1
 *     − delta
 * @param timeline a line of block characters, at most 120 wide
 */
public record PersistenceResult(
        List<Seed> seeds,
        double totalSpread,
        double standardError,
        int persistence,
        int upperBound,
        List<Interval> intervals,
        List<Double> spreadBySnapshot,
        int uncertainSnapshots,
        String timeline)
        implements Outcome {

    /** A longest stretch of snapshots that count. */
    public record Interval(int firstSnapshot, int snapshots) {}

    /** Whether these seeds are proven to reach the bound. */
    public boolean optimal() {
        return persistence == upperBound && (uncertainSnapshots == 0 || upperBound == 0);
    }
}
