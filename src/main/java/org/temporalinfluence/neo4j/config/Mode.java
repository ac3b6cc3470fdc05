package org.temporalinfluence.neo4j.config;

import java.util.Locale;

/** The six ways to call any solver, and those that only one has. */
public enum Mode {
    STREAM,
    STATS,
    WRITE,
    EVALUATE,
    REACH,
    ESTIMATE,
    NEXT,
    SIMULATE;

    /** False where the user brings the seeds. */
    public boolean choosesSeeds() {
        return this != EVALUATE && this != REACH;
    }

    public String procedureSuffix() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Completes the sentence "It has no effect …". */
    public String inThisMode() {
        return "in `" + procedureSuffix() + "` mode";
    }
}
