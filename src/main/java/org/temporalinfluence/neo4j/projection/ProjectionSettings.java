package org.temporalinfluence.neo4j.projection;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.config.CallMode;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Key;
import org.temporalinfluence.neo4j.config.ValueType;
import org.temporalinfluence.neo4j.projection.time.TimeSettings;

/**
 * A checked projection map. Empty lists of labels and types mean all.
 *
 * @param time null for one snapshot without times
 */
public record ProjectionSettings(
        List<String> nodeLabels,
        List<String> relationshipTypes,
        Orientation orientation,
        @Nullable String timeProperty,
        @Nullable String endTimeProperty,
        @Nullable TimeSettings time,
        boolean useIndex,
        List<String> relationshipProperties,
        List<String> nodeProperties,
        @Nullable String nodeKey,
        boolean replace,
        @Nullable ActionSettings actions,
        Map<String, Object> resolved) {

    private static final Key<List<String>> RELATIONSHIP_TYPES = leftToQuery(
            Key.optional("relationshipTypes", ValueType.SOME_NAMES, "The types of the relationships to read.")
                    .shownAs("all but those of actions"));

    private static final Key<List<String>> NODE_LABELS = leftToQuery(Key.optional(
                    "nodeLabels",
                    ValueType.SOME_NAMES,
                    "Takes every node with one of these labels, even if it has no contact, and only the relationships"
                            + " between such nodes.")
            .shownAs("the ends of the relationships read"));

    private static final Key<Orientation> ORIENTATION = Key.choice(
            "orientation",
            Orientation.NATURAL,
            "Which way influence runs along a relationship. A FOLLOWS relationship needs 'REVERSE'.");

    private static final Key<String> TIME_PROPERTY = leftToQuery(Key.optional(
            "timeProperty",
            ValueType.NAME,
            "The property that holds each relationship's time. Without it, there is one snapshot."));

    private static final Key<String> END_TIME_PROPERTY = leftToQuery(Key.optional(
            "endTimeProperty",
            ValueType.NAME,
            "Puts a relationship in every snapshot from its time until just before this end. Without an end it still"
                    + " holds, and with an end equal to its time it lasts one instant."));

    private static final Key<Boolean> USE_INDEX = Key.optional(
                    "useIndex",
                    ValueType.FLAG,
                    "Reads only the relationships between `from` and `to`, through a range index on the time.")
            .shownAs("false")
            .notIn(CallMode.AGGREGATION::equals, ", where the query's own `WHERE` can use an index");

    private static final Key<List<String>> RELATIONSHIP_PROPERTIES = leftToQuery(Key.optional(
            "relationshipProperties",
            ValueType.NAMES,
            "Numeric properties to load, such as a `probabilityProperty`. An inline projection loads those that its"
                    + " solver names."));

    private static final Key<List<String>> NODE_PROPERTIES = Key.optional(
            "nodeProperties",
            ValueType.NAMES,
            "Numeric properties to load, such as a `costProperty`. An inline projection loads those that its solver"
                    + " names.");

    private static final Key<String> NODE_KEY = Key.optional(
            "nodeKey",
            ValueType.NAME,
            "A property that every node has and no two share. It tells a projected node from a new one that has taken"
                    + " over its id.");

    private static final Key<Boolean> REPLACE = Key.withDefault(
                    "replace",
                    ValueType.FLAG,
                    false,
                    "Replaces a projection of the same name, once the new one is complete.")
            .notIn(CallMode.INLINE::equals, ", which is never stored");

    public static final List<Key<?>> KEYS = Stream.of(
                    List.<Key<?>>of(RELATIONSHIP_TYPES, NODE_LABELS, ORIENTATION, TIME_PROPERTY, END_TIME_PROPERTY),
                    TimeSettings.KEYS,
                    List.<Key<?>>of(
                            USE_INDEX, RELATIONSHIP_PROPERTIES, NODE_PROPERTIES, ActionSettings.KEY, NODE_KEY, REPLACE))
            .flatMap(List::stream)
            .toList();

    /** Which way influence runs along a relationship. */
    public enum Orientation {
        NATURAL,
        REVERSE,
        UNDIRECTED
    }

    public static ProjectionSettings named(@Nullable Map<?, ?> map) {
        ConfigReader config = reader(map, CallMode.NAMED);
        return read(config, config.has(TIME_PROPERTY), List.of(), List.of());
    }

    /** For a map given in place of a projection's name. The properties that the solver needs are loaded too. */
    public static ProjectionSettings inline(Map<?, ?> map, SolverNeeds needs) {
        ConfigReader config = reader(map, CallMode.INLINE);
        ProjectionSettings settings = read(
                config,
                config.has(TIME_PROPERTY),
                needs.relationshipProperties().values(),
                needs.nodeProperties().values());
        settings.requireActionsFor(needs);
        return settings;
    }

    /** For the aggregating function, whose first row tells whether there are times and which properties there are. */
    static ProjectionSettings aggregated(@Nullable Map<?, ?> map, boolean rowsHaveTime, List<String> rowProperties) {
        ConfigReader config = reader(map, CallMode.AGGREGATION);
        if (!rowsHaveTime) {
            config.forbid("unless `data` holds a `time`", keysThatNeedTimes(config));
        }
        return read(config, rowsHaveTime, rowProperties, List.of());
    }

    void requireActionsFor(SolverNeeds needs) {
        if (needs.logFor() != null && actions == null) {
            throw new InfluenceException(needs.logFor() + " needs a log of who adopted what, but the projection has no"
                    + " `actions`. Give it some, such as `actions: " + ActionSettings.EXAMPLE + "`.");
        }
    }

    /** The types of the adoptions, if there are any. */
    public List<String> actionTypes() {
        return actions == null ? List.of() : actions.relationshipTypes();
    }

    /** The {@code actions} inherit the zone, so they give it an effect too. */
    private static List<Key<?>> keysThatNeedTimes(ConfigReader config) {
        return TimeSettings.KEYS.stream()
                .filter(key -> !(key.equals(TimeSettings.TIME_ZONE) && config.has(ActionSettings.KEY)))
                .toList();
    }

    private static <T> Key<T> leftToQuery(Key<T> key) {
        return key.notIn(
                CallMode.AGGREGATION::equals,
                ", where the query picks the nodes and `data` holds `time`, `endTime` and `relationshipProperties`");
    }

    private static ConfigReader reader(@Nullable Map<?, ?> map, CallMode mode) {
        ConfigReader config = new ConfigReader(map, "a projection", List.of(KEYS));
        config.restrictTo(mode);
        return config;
    }

    private static ProjectionSettings read(
            ConfigReader config,
            boolean timed,
            Collection<String> moreOfRelationships,
            Collection<String> moreOfNodes) {
        if (!timed) {
            config.forbid("without a `timeProperty`", END_TIME_PROPERTY, USE_INDEX);
            config.forbid("without a `timeProperty`", keysThatNeedTimes(config));
            config.optional(TimeSettings.TIME_ZONE);
        }
        TimeSettings time = timed ? new TimeSettings(config) : null;
        return new ProjectionSettings(
                config.optional(NODE_LABELS).orElse(List.of()),
                config.optional(RELATIONSHIP_TYPES).orElse(List.of()),
                config.get(ORIENTATION),
                config.orNull(TIME_PROPERTY),
                config.orNull(END_TIME_PROPERTY),
                time,
                config.optional(USE_INDEX).orElse(false),
                properties(config, RELATIONSHIP_PROPERTIES, moreOfRelationships),
                properties(config, NODE_PROPERTIES, moreOfNodes),
                config.orNull(NODE_KEY),
                config.get(REPLACE),
                ActionSettings.read(config, time),
                config.resolved());
    }

    private static List<String> properties(ConfigReader config, Key<List<String>> key, Collection<String> more) {
        List<String> all = Stream.concat(config.optional(key).orElse(List.of()).stream(), more.stream())
                .distinct()
                .toList();
        if (!all.isEmpty()) {
            config.resolve(key, all);
        }
        return all;
    }
}
