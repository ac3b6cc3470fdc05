package org.temporalinfluence.neo4j.keys;

import java.util.Locale;

/** The six ways to call any solver, and those that only one has. */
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
    LINKS_WRITE;

    /** False where the user brings the seeds, or there are none. */
    public boolean choosesSeeds() {
        return this != EVALUATE && this != REACH && !isAboutLinks();
    }

    public boolean isAboutLinks() {
        return this == LINKS_STREAM || this == LINKS_WRITE;
    }

    public String procedureSuffix() {
        return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    /** Completes the sentence "It has no effect …". */
    public String inThisMode() {
        return "in `" + procedureSuffix() + "` mode";
    }
}
