package org.temporalinfluence.neo4j.config;

import java.util.Locale;

/** What a configuration map is given to: a mode that all solvers have, one that only some have, or a projection. */
public enum CallMode {
    STREAM,
    STATS,
    WRITE,
    EVALUATE,
    REACH,
    ESTIMATE,
    NEXT,
    SIMULATE,
    BACKTEST,
    LINKS_STREAM,
    LINKS_WRITE,
    NAMED,
    INLINE,
    AGGREGATION;

    /** False where the user brings the seeds, or there are none. */
    public boolean choosesSeeds() {
        return !takesOwnSeeds() && !isAboutLinks() && !isProjection();
    }

    public boolean takesOwnSeeds() {
        return this == EVALUATE || this == REACH;
    }

    public boolean isAdaptive() {
        return this == NEXT || this == SIMULATE;
    }

    public boolean isAboutLinks() {
        return this == LINKS_STREAM || this == LINKS_WRITE;
    }

    public boolean isProjection() {
        return this == NAMED || this == INLINE || this == AGGREGATION;
    }

    /** Its name for users, which for a solver's mode is the end of the procedure's name. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    /** Completes the sentence "It has no effect …". */
    String inThisMode() {
        return switch (this) {
            case NAMED -> "in a named projection";
            case INLINE -> "in an inline projection";
            case AGGREGATION -> "in an aggregation";
            default -> "in `" + label() + "` mode";
        };
    }
}
