package org.temporalinfluence.solver.spread;

import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Support;
import org.temporalinfluence.solver.choosing.Celf;

/** How influence spreads, and how to look for the seeds that spread it furthest. */
public record SpreadSettings(Diffusion diffusion, Algorithm algorithm, Accuracy accuracy) {
    /**
     * {@code IMM}'s samples grow with 1 / epsilon² from a high base, so the usual default would rarely fit in memory.
     */
    @Internal
    public static final double DEFAULT_IMM_EPSILON = 0.1;

    private static final int SKETCHES_IN_THE_PAPER = 200;

    /** Only {@code RIS} certifies its seeds. */
    public enum Algorithm {
        RIS,
        SCOL,
        CELF,
        DEGREE_DISCOUNT,
        DEGREE,
        RANDOM,
        IMM,
        NC_VOTE_RANK,
        STATIC_CELF;

        @Internal
        public Support support() {
            return switch (this) {
                case RIS, DEGREE, RANDOM -> Support.ALL;
                case CELF, STATIC_CELF -> Support.ALL_BUT_TARGET;
                case SCOL, DEGREE_DISCOUNT, IMM, NC_VOTE_RANK -> Support.NONE;
            };
        }

        /**
         * The worlds that {@code SCOL}, {@code STATIC_CELF} and {@code CELF} choose in, unless {@link Accuracy#samples}
         * says otherwise.
         */
        @Internal
        public int defaultWorlds() {
            return this == SCOL || this == STATIC_CELF ? SKETCHES_IN_THE_PAPER : Celf.DEFAULT_WORLDS;
        }
    }
}
