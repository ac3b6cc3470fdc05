package org.temporalinfluence.neo4j.help;

import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code influence.help}: a key, a procedure or a function.
 *
 * @param modes the modes that accept the key
 * @param example a whole statement. Of a topic's keys, only the first has it, which keeps the table narrow.
 */
public record HelpRow(
        String name,
        String type,
        @Nullable String defaultValue,
        String meaning,
        @Nullable String modes,
        @Nullable String example) {
    // Tuning: with lines this long, the meaning is in sight on a laptop's screen.
    private static final int NARROW = 20;
    private static final int WIDE = 64;

    /** Neo4j Browser breaks no lines by itself, and makes each column as wide as its longest value. */
    HelpRow wrapped() {
        return new HelpRow(
                name,
                wrap(type, NARROW),
                defaultValue == null ? null : wrap(defaultValue, NARROW),
                wrap(meaning, WIDE),
                modes == null ? null : wrap(modes, NARROW),
                example == null ? null : wrap(example, WIDE));
    }

    private static String wrap(String text, int width) {
        return WordUtils.wrap(text, width, "\n", false);
    }
}
