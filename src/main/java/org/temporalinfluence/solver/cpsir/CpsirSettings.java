package org.temporalinfluence.solver.cpsir;

import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.wake.Waking;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Support;

/**
 * How influence travels, and how to look for the seeds.
 *
 * @param snapshotFraction the share of the non-empty snapshots that seeds are chosen on
 */
public record CpsirSettings(Waking waking, Algorithm algorithm, double snapshotFraction, Accuracy accuracy) {
    /** Only {@code RIS} certifies its seeds, under {@code REFRESH} and on all snapshots. */
    public enum Algorithm {
        RIS,
        CELF,
        DEGREE,
        RANDOM;

        @Internal
        public Support support() {
            return this == CELF ? Support.ALL_BUT_TARGET : Support.ALL;
        }
    }

    public CpsirSettings {
        if (!(snapshotFraction > 0 && snapshotFraction <= 1)) {
            throw new InfluenceException(
                    "`snapshotFraction` must be above 0 and at most 1, but was " + snapshotFraction + ".");
        }
    }
}
