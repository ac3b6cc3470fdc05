package org.temporalinfluence.neo4j;

import java.lang.reflect.Array;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values that Cypher and the store hand over. */
public final class Values {
    /** Tuning: how many characters and list elements of a value a message shows, against the message's length. */
    private static final int LONGEST_SHOWN = 60;

    private static final int ELEMENTS_SHOWN = 5;

    private Values() {}

    /** A Cypher list or a stored array as a list, and anything else as null. */
    public static @Nullable List<?> asList(@Nullable Object value) {
        if (value != null && value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList();
        }
        return value instanceof List<?> list ? list : null;
    }

    /** The value as a message shows it. */
    public static String describe(@Nullable Object value) {
        List<?> list = asList(value);
        if (list != null) {
            return list.stream()
                    .limit(ELEMENTS_SHOWN)
                    .map(Values::describe)
                    .collect(Collectors.joining(", ", "[", list.size() > ELEMENTS_SHOWN ? ", …]" : "]"));
        }
        String text = String.valueOf(value);
        String shown = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text;
        return value instanceof String ? "'" + shown + "'" : shown;
    }
}
