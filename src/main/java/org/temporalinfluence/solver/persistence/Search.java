package org.temporalinfluence.solver.persistence;

import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.Internal;
import org.temporalinfluence.solver.Support;

/**
 * How the seeds are looked for.
 *
 * @param effort scales the fixed amount of work that the local search does
 */
public record Search(Algorithm algorithm, Estimator estimator, double effort) {
    public static final Search DEFAULT = new Search(Algorithm.LOCAL_SEARCH, Estimator.SAMPLED, 1);

    /** All but the first and {@code EXACT} are those of Chang, Liu, Zheng and Gao. */
    public enum Algorithm {
        LOCAL_SEARCH,
        REVERSE_GREEDY,
        LAZY_REPLACE,
        EXACT,
        TOP_INFLUENCE,
        DEGREE,
        RANDOM;

        @Internal
        public Support support() {
            return this == LOCAL_SEARCH || !drawsSamples() ? Support.ALL : Support.NONE;
        }

        @Internal
        public boolean drawsSamples() {
            return this != DEGREE && this != RANDOM;
        }

        @Internal
        public boolean searchesLocally() {
            return this == LOCAL_SEARCH || this == EXACT;
        }
    }

    /** What the RR sets for choosing are drawn from. */
    public enum Estimator {
        SAMPLED,
        /** Snapshots whose strongly connected parts are merged, which overestimates spread. IC only. */
        COMPRESSED
    }

    public Search {
        if (!(effort > 0)) {
            throw new InfluenceException("`effort` must be above 0, but was " + effort + ".");
        }
        if (estimator == Estimator.COMPRESSED && algorithm == Algorithm.EXACT) {
            throw new InfluenceException("The `estimator` 'COMPRESSED' overestimates spread, so 'EXACT' could prove"
                    + " nothing with it. Use 'SAMPLED', or another `algorithm`.");
        }
    }
}
