package org.temporalinfluence.solver.future;

import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.forecast.Predictor;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.spread.SpreadSettings;

/**
 * How the next snapshot is forecast, and how seeds are chosen on it.
 *
 * @param linkThreshold links that are at least so likely are taken as certain, and the rest as absent; null keeps the
 *     uncertainty
 */
public record FutureSettings(
        Diffusion diffusion,
        Predictor predictor,
        @Nullable Double linkThreshold,
        SpreadSettings.Algorithm algorithm,
        Accuracy accuracy) {
    public FutureSettings {
        if (linkThreshold != null && !(linkThreshold >= 0 && linkThreshold <= 1)) {
            throw new InfluenceException(
                    "`linkThreshold` must be a number from 0 to 1, but was " + linkThreshold + ".");
        }
    }
}
