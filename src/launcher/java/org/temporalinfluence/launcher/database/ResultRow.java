package org.temporalinfluence.launcher.database;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One row of a query's result. Asking for a column that it lacks, or as another type, is a bug. */
public record ResultRow(Map<String, ?> columns) {
    public Object value(String column) {
        return Objects.requireNonNull(columns.get(column), column);
    }

    /** For a column that may be null or absent. */
    public <T> Optional<T> optional(String column, Class<T> type) {
        return Optional.ofNullable(columns.get(column)).map(type::cast);
    }

    public long whole(String column) {
        return (Long) value(column);
    }

    public double number(String column) {
        return ((Number) value(column)).doubleValue();
    }

    public List<?> list(String column) {
        return (List<?>) value(column);
    }

    public List<Double> numbers(String column) {
        return list(column).stream()
                .map(number -> ((Number) number).doubleValue())
                .toList();
    }

    public List<String> texts(String column) {
        return list(column).stream().map(String::valueOf).toList();
    }

    /** A column that holds a map. */
    public ResultRow nested(String column) {
        Map<String, @Nullable Object> entries = new HashMap<>();
        ((Map<?, ?>) value(column)).forEach((key, value) -> entries.put(String.valueOf(key), value));
        return new ResultRow(entries);
    }
}
