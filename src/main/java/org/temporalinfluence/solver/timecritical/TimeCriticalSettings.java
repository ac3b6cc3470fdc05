package org.temporalinfluence.solver.timecritical;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.delay.Delay;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Support;

/**
 * How influence spreads, how long it may take, and how to look for seeds.
 *
 * @param deadline the last step that counts
 * @param pathThreshold the least influence on a node that the local algorithms take into account
 */
public record TimeCriticalSettings(
        Diffusion diffusion, Delay delay, int deadline, Algorithm algorithm, double pathThreshold, Accuracy accuracy) {
    public static final double DEFAULT_PATH_THRESHOLD = 1.0 / 320;

    /** The result has a figure for every step. */
    @Internal
    public static final int LATEST_DEADLINE = 100_000;

    /** Tuning: the local algorithms that keep a figure for every step of every node would be too slow beyond this. */
    private static final int LATEST_DEADLINE_STEP_BY_STEP = 1000;

    /** Only {@code RIS} certifies its seeds. */
    public enum Algorithm {
        RIS,
        MIA_M,
        MIA_C,
        LDAG_M,
        CELF,
        DEGREE,
        RANDOM,
        MIA;

        /** Whether it looks at a small region around each node, which {@code pathThreshold} bounds. */
        @Internal
        public boolean isLocal() {
            return this == MIA_M || this == MIA_C || this == LDAG_M || this == MIA;
        }

        @Internal
        public Support support() {
            return isLocal() ? Support.NONE : this == CELF ? Support.ALL_BUT_TARGET : Support.ALL;
        }

        private boolean fits(Model model, Delay.Event event) {
            return switch (this) {
                case MIA_M, MIA_C -> model == Model.IC && event == Delay.Event.MEETING;
                case MIA -> model == Model.IC;
                case LDAG_M -> model == Model.LT;
                default -> true;
            };
        }
    }

    public TimeCriticalSettings {
        if (deadline < 0 || deadline > LATEST_DEADLINE) {
            throw new InfluenceException("`deadline` must be a number of steps from 0 to " + LATEST_DEADLINE
                    + ", but was " + deadline + ".");
        }
        if (!(pathThreshold > 0 && pathThreshold <= 1)) {
            throw new InfluenceException(
                    "`pathThreshold` must be above 0 and at most 1, but was " + pathThreshold + ".");
        }
        if (!algorithm.fits(diffusion.model(), delay.event())) {
            throw new InfluenceException(
                    "The `algorithm` '" + algorithm + "' does not fit the `model` '" + diffusion.model()
                            + "' with the `delay` '" + delay.event() + "'. Those that do are "
                            + Arrays.stream(Algorithm.values())
                                    .filter(other -> other.fits(diffusion.model(), delay.event()))
                                    .map(Algorithm::name)
                                    .collect(Collectors.joining("', '", "'", "'.")));
        }
        if ((algorithm == Algorithm.MIA_M || algorithm == Algorithm.LDAG_M)
                && deadline > LATEST_DEADLINE_STEP_BY_STEP) {
            throw new InfluenceException(
                    "The `algorithm` '" + algorithm + "' works through every step, so it takes a `deadline` of at most "
                            + LATEST_DEADLINE_STEP_BY_STEP + ", but that was " + deadline + ". Use 'RIS'.");
        }
    }
}
