package org.temporalinfluence.solver.priority;

import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Support;

/**
 * How influence spreads, and how to look for the seeds.
 *
 * @param gamma the share by which {@code SAR} and {@code IGS} aim above the threshold
 */
public record PrioritySettings(Diffusion diffusion, Algorithm algorithm, double gamma, Accuracy accuracy) {
    public static final double DEFAULT_GAMMA = 0.1;

    /** {@code SAR} is by Wang et al., {@code IGS} by Pham et al., and the last two ignore the group. */
    public enum Algorithm {
        BALANCED,
        SAR,
        IGS,
        DEGREE,
        RANDOM;

        @Internal
        public Support support() {
            return this == SAR || this == IGS ? Support.NONE : Support.ALL;
        }
    }

    public PrioritySettings {
        if (!(gamma >= 0 && gamma <= 1)) {
            throw new InfluenceException("`gamma` must be a number from 0 to 1, but was " + gamma + ".");
        }
    }
}
