package org.temporalinfluence.neo4j.projection.time;

/** Says, in whole sentences, why a value is no time. It has no stack trace, because millions may be skipped. */
public final class InvalidTime extends Exception {
    private static final long serialVersionUID = 1L;

    InvalidTime(String reason) {
        super(reason, null, false, false);
    }
}
