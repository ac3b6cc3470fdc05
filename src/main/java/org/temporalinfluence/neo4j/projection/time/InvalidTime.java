package org.temporalinfluence.neo4j.projection.time;

/** Why a value is no time. It has no stack trace, because millions may be skipped. */
public final class InvalidTime extends Exception {
    private static final long serialVersionUID = 1L;

    private final String reason;

    InvalidTime(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    /** Whole sentences. */
    public String reason() {
        return reason;
    }
}
