package org.temporalinfluence.solver.future;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One snapshot, forecast from those before it. The three spreads are measured on the snapshot as it really was.
 *
 * @param hindsightSpread that of seeds chosen on the snapshot itself
 * @param lastSnapshotSpread that of seeds chosen on the snapshot before
 * @param averagePrecision null if the snapshot has no arcs
 */
public record Fold(
        int snapshot,
        List<Integer> seeds,
        double realizedSpread,
        double hindsightSpread,
        double lastSnapshotSpread,
        @Nullable Double averagePrecision) {}
