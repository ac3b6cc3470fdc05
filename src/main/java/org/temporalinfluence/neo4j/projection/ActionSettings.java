package org.temporalinfluence.neo4j.projection;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Key;
import org.temporalinfluence.neo4j.config.Setting;
import org.temporalinfluence.neo4j.config.ValueType;
import org.temporalinfluence.neo4j.projection.time.ActionClock;
import org.temporalinfluence.neo4j.projection.time.TimeSettings;

/**
 * A projection's checked {@code actions}: where its log of adoptions is.
 *
 * @param isReversed whether the relationships run from the items to the nodes
 */
public record ActionSettings(
        List<String> relationshipTypes, String timeProperty, boolean isReversed, ActionClock clock) {
    static final String EXAMPLE = "{relationshipTypes: 'BOUGHT', timeProperty: 'at'}";

    static final Key<Map<?, ?>> KEY = Key.optional(
            "actions",
            new ValueType<>("Map", ActionSettings::map),
            "A log of who adopted what, to learn probabilities from. Its keys are those of the topic `actions`.");

    private static final Key<List<String>> TYPES = Key.required(
            "relationshipTypes",
            new ValueType<>(ValueType.NAMES.description(), ActionSettings::types),
            "the types of the adoptions",
            "The types of the relationships from a node to an item that it adopted. They are not read as contacts,"
                    + " unless the projection's own `relationshipTypes` names them.");

    private static final Key<String> TIME_PROPERTY = Key.required(
            "timeProperty",
            ValueType.NAME,
            "the property with each adoption's time",
            "The property that holds each adoption's time.");

    private static final Key<Direction> ORIENTATION = Key.choice(
            "orientation", Direction.NATURAL, "Use 'REVERSE' if the relationships run from the items to the nodes.");

    public static final List<Key<?>> KEYS = Stream.<Key<?>>concat(
                    Stream.of(TYPES, TIME_PROPERTY, ORIENTATION), ActionClock.KEYS.stream())
            .toList();

    private enum Direction {
        NATURAL,
        REVERSE
    }

    /** Null if the projection has no {@code actions}. Its keys about time must have been read. */
    static @Nullable ActionSettings read(ConfigReader projection, @Nullable TimeSettings ofContacts) {
        Map<?, ?> map = projection.orNull(KEY);
        return map == null
                ? null
                : naming(() -> {
                    ConfigReader config = new ConfigReader(map, "`actions`", List.of(KEYS));
                    ActionSettings settings = new ActionSettings(
                            config.get(TYPES),
                            config.get(TIME_PROPERTY),
                            config.get(ORIENTATION) == Direction.REVERSE,
                            new ActionClock(config, ofContacts, projection.resolved()));
                    projection.resolve(KEY, config.resolved());
                    return settings;
                });
    }

    /** Most keys of {@code actions} are also a projection's, so a message must say which it means. */
    static String named(String message) {
        return "In `actions`: " + message;
    }

    static <T> T naming(Supplier<T> work) {
        try {
            return work.get();
        } catch (InfluenceException refusal) {
            InfluenceException named = new InfluenceException(named(String.valueOf(refusal.getMessage())));
            named.setStackTrace(refusal.getStackTrace());
            throw named;
        }
    }

    private static Map<?, ?> map(Setting setting) {
        if (setting.value() instanceof Map<?, ?> map) {
            return map;
        }
        throw setting.mustBe("a map, such as " + EXAMPLE);
    }

    private static List<String> types(Setting setting) {
        if (setting.names().isEmpty()) {
            throw setting.mustBe("a name or a list of at least one");
        }
        return setting.names();
    }
}
