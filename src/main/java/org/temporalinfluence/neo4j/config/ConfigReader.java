package org.temporalinfluence.neo4j.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.Values;

/**
 * Reads a configuration map whose keys match in any letter case and where null means absent. It notes each value that
 * it hands out, defaults too, as the resolved configuration.
 */
public final class ConfigReader {
    private final Map<String, Object> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Object> resolved = new LinkedHashMap<>();

    /** Refuses any key that is in none of the lists. {@code subject} says whose keys they are. */
    public ConfigReader(@Nullable Map<?, ?> map, String subject, List<List<String>> knownKeys) {
        Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        knownKeys.forEach(known::addAll);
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

    public boolean has(String key) {
        return given.containsKey(key);
    }

    public <T> Optional<T> optional(String key, Function<Setting, T> parser) {
        Object value = given.get(key);
        if (value == null) {
            return Optional.empty();
        }
        T parsed = parser.apply(new Setting(key, value));
        boolean plain = parsed instanceof Enum<?> || parsed instanceof Number || parsed instanceof List<?>;
        resolve(key, plain ? parsed : value);
        return Optional.of(parsed);
    }

    public <T> @Nullable T orNull(String key, Function<Setting, T> parser) {
        return optional(key, parser).orElse(null);
    }

    /** {@code fallback} is written as a user would write it. */
    public <T> T withDefault(String key, Function<Setting, T> parser, Object fallback) {
        return optional(key, parser).orElseGet(() -> {
            resolve(key, fallback);
            return parser.apply(new Setting(key, fallback));
        });
    }

    /** As {@link #withDefault}. Given a reason why the key has no effect, it refuses the key and notes no value. */
    public <T> T withDefaultUnless(@Nullable String whyIgnored, String key, Function<Setting, T> parser, T fallback) {
        forbid(whyIgnored, key);
        return whyIgnored == null ? withDefault(key, parser, fallback) : fallback;
    }

    public <E extends Enum<E>> E choice(String key, E fallback) {
        return withDefault(key, setting -> setting.choice(fallback.getDeclaringClass()), fallback.name());
    }

    public <T> T required(String key, Function<Setting, T> parser, String meaning) {
        return optional(key, parser)
                .orElseThrow(() -> new InfluenceException("`" + key + "` is required: " + meaning + "."));
    }

    /**
     * Refuses keys that would be ignored.
     *
     * @param whyIgnored completes the sentence "It has no effect …", or is null if the keys do have an effect
     */
    public void forbid(@Nullable String whyIgnored, String... keys) {
        for (String key : keys) {
            if (whyIgnored != null && has(key)) {
                throw new InfluenceException("`" + key + "` (given as " + Values.describe(given.get(key))
                        + ") has no effect " + whyIgnored + ". Leave it out.");
            }
        }
    }

    public void forbid(String whyIgnored, List<String> keys) {
        forbid(whyIgnored, keys.toArray(String[]::new));
    }

    /** Gives a key a default that depends on other keys, before it is read. */
    public void fillIn(String key, Object fallback) {
        given.putIfAbsent(key, fallback);
    }

    /** Notes the value in force for a key. */
    public void resolve(String key, Object value) {
        if (value instanceof Enum<?> option) {
            resolved.put(key, option.name());
        } else {
            resolved.put(key, value instanceof Integer number ? Long.valueOf(number) : value);
        }
    }

    public Map<String, Object> resolved() {
        return new LinkedHashMap<>(resolved);
    }
}
