package org.temporalinfluence.neo4j.projection;

import java.util.Optional;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.Values;
import org.temporalinfluence.neo4j.projection.time.InvalidTime;

/** Does what {@code onInvalidTime} says: refuses a relationship without a valid time, or counts it. */
final class InvalidTimes {
    private final String property;
    private final boolean skips;
    private long skipped;
    private String firstSkipped = "";

    InvalidTimes(String property, boolean skips) {
        this.property = property;
        this.skips = skips;
    }

    void failOrSkip(Contact contact, InvalidTime invalid) {
        if (!skips) {
            throw new InfluenceException("Invalid time on " + withTimes(contact) + " " + invalid.getMessage()
                    + " To leave such relationships out, set `onInvalidTime: 'SKIP'`.");
        }
        if (skipped++ == 0) {
            firstSkipped = withTimes(contact) + " " + invalid.getMessage();
        }
    }

    long skipped() {
        return skipped;
    }

    Optional<String> warning() {
        return skipped == 0
                ? Optional.empty()
                : Optional.of("Skipped " + skipped + " with no valid time, the first of them " + firstSkipped);
    }

    private String withTimes(Contact contact) {
        return contact.describe() + ": `" + property + "` is "
                + (contact.time() == null ? "missing" : Values.describe(contact.time()))
                + (contact.endTime() == null ? "" : " and its end " + Values.describe(contact.endTime())) + ".";
    }
}
