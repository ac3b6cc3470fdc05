package org.temporalinfluence.solver.future;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.forecast.Predictor;
import org.temporalinfluence.forecast.Validation;
import org.temporalinfluence.solver.Outcome;

/**
 * Seeds and their spread on the forecast, which is no promise about what will really happen.
 *
 * @param predictedLinks the links that the seeds were chosen on
 * @param predictor the one that made the forecast, which is {@code RECENCY} if another could not be trained
 * @param validation null if there is only one snapshot with arcs
 */
public record FutureResult(
        List<Seed> seeds,
        double totalSpread,
        double standardError,
        @Nullable Double approximation,
        int predictedLinks,
        Predictor predictor,
        @Nullable Validation validation)
        implements Outcome {}
