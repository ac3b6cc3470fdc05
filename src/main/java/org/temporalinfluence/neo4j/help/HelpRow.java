package org.temporalinfluence.neo4j.help;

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
        @Nullable String example) {}
