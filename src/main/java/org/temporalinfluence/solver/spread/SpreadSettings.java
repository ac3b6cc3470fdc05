package org.temporalinfluence.solver.spread;

import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Celf;

/** How influence spreads, and how to look for the seeds that spread it furthest. */
public record SpreadSettings(Diffusion diffusion, Algorithm algorithm, Accuracy accuracy) {
    /** Only the first certifies its seeds. */
    public enum Algorithm {
        RIS,
        SCOL,
        CELF,
        DEGREE_DISCOUNT,
        DEGREE,
        RANDOM;

        /** The worlds that {@code SCOL} and {@code CELF} choose in, unless {@link Accuracy#samples} says otherwise. */
        @Internal
        public int defaultWorlds() {
            return this == SCOL ? 200 : Celf.DEFAULT_WORLDS;
        }
    }
}
