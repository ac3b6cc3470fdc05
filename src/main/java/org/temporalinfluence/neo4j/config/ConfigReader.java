package org.temporalinfluence.neo4j.config;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.Values;

/**
 * Reads a configuration map whose keys match in any letter case and where null means absent. It notes each value that
 * it hands out, defaults too, as the resolved configuration.
 */
public final class ConfigReader {
    private final List<Key<?>> keys;
    private final Map<String, Object> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Object> resolved = new LinkedHashMap<>();

    /** Their defaults are not noted, as the resolved configuration must be one that the call accepts. */
    private final Set<String> withoutEffect = new HashSet<>();

    /** Refuses any key that is in none of the lists. {@code subject} says whose keys they are. */
    public ConfigReader(@Nullable Map<?, ?> map, String subject, List<List<Key<?>>> knownKeys) {
        keys = knownKeys.stream().flatMap(List::stream).toList();
        Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        keys.forEach(key -> known.add(key.name()));
        (map == null ? Map.of() : map).forEach((rawKey, value) -> {
            String key = String.valueOf(rawKey);
            if (!known.contains(key)) {
                throw new InfluenceException("`" + key + "` is not a key of " + subject + "."
                        + Suggestions.nearest(key, known) + " The keys are " + String.join(", ", known) + ".");
            }
            if (value != null && given.put(key, value) != null) {
                throw new InfluenceException("`" + key + "` is given twice, in different letter cases. Give it once.");
            }
        });
    }

    /** Refuses the keys that do not apply in this mode. */
    public void restrictTo(CallMode mode) {
        keys.forEach(key -> forbid(key.whyRefused().apply(mode), key));
    }

    public boolean has(Key<?> key) {
        return given.containsKey(key.name());
    }

    /** The given value, or else the key's default. Without either, the key is required. */
    public <T> T get(Key<T> key) {
        Object fallback = key.whenAbsent().value();
        if (has(key) || fallback == null) {
            return optional(key)
                    .orElseThrow(() ->
                            missing(key, Objects.requireNonNull(key.whenAbsent().request())));
        }
        if (!withoutEffect.contains(key.name())) {
            resolve(key, fallback);
        }
        return key.type().parser().apply(new Setting(key.name(), fallback));
    }

    /** As {@link #get}, where what a missing key is needed for depends on the call. */
    public <T> T required(Key<T> key, String request) {
        return optional(key).orElseThrow(() -> missing(key, request));
    }

    public <T> Optional<T> optional(Key<T> key) {
        Object value = given.get(key.name());
        if (value == null) {
            return Optional.empty();
        }
        T parsed = key.type().parser().apply(new Setting(key.name(), value));
        boolean plain = parsed instanceof Enum<?> || parsed instanceof Number || parsed instanceof List<?>;
        resolve(key, plain ? parsed : value);
        return Optional.of(parsed);
    }

    public <T> @Nullable T orNull(Key<T> key) {
        return optional(key).orElse(null);
    }

    /**
     * Refuses keys that would be ignored.
     *
     * @param whyIgnored completes the sentence "It has no effect …", or is null if the keys do have an effect
     */
    public void forbid(@Nullable String whyIgnored, Key<?>... ignored) {
        if (whyIgnored == null) {
            return;
        }
        for (Key<?> key : ignored) {
            if (has(key)) {
                throw new InfluenceException(key.quoted() + " (given as " + Values.describe(given.get(key.name()))
                        + ") has no effect " + whyIgnored + ". Leave it out.");
            }
            withoutEffect.add(key.name());
        }
    }

    public void forbid(String whyIgnored, List<Key<?>> ignored) {
        ignored.forEach(key -> forbid(whyIgnored, key));
    }

    /** Gives a key a default that depends on other keys, before it is read. */
    public void fillIn(Key<?> key, Object fallback) {
        given.putIfAbsent(key.name(), fallback);
    }

    /** Notes the value in force for a key. */
    public void resolve(Key<?> key, Object value) {
        if (value instanceof Enum<?> option) {
            resolved.put(key.name(), option.name());
        } else {
            resolved.put(key.name(), value instanceof Integer number ? Long.valueOf(number) : value);
        }
    }

    public Map<String, Object> resolved() {
        return new LinkedHashMap<>(resolved);
    }

    private static InfluenceException missing(Key<?> key, String request) {
        return new InfluenceException(key.quoted() + " is required: " + request + ".");
    }
}
