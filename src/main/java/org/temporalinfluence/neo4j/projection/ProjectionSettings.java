package org.temporalinfluence.neo4j.projection;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Setting;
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
        Map<String, Object> resolved) {

    private static final List<String> KEYS = List.of(
            "nodeLabels",
            "relationshipTypes",
            "orientation",
            "timeProperty",
            "endTimeProperty",
            "useIndex",
            "relationshipProperties",
            "nodeProperties",
            "nodeKey",
            "replace");

    /** Which way influence runs along a relationship. */
    public enum Orientation {
        NATURAL,
        REVERSE,
        UNDIRECTED
    }

    public static ProjectionSettings named(@Nullable Map<?, ?> map) {
        ConfigReader config = reader(map);
        return read(config, config.has("timeProperty"), List.of(), List.of(), replace(config));
    }

    /** For a map given in place of a projection's name. The properties that the solver needs are loaded too. */
    public static ProjectionSettings inline(Map<?, ?> map, SolverNeeds needs) {
        ConfigReader config = reader(map);
        config.forbid("in an inline projection, which is never stored", "replace");
        return read(
                config,
                config.has("timeProperty"),
                needs.relationshipProperties().values(),
                needs.nodeProperties().values(),
                false);
    }

    /** For the aggregating function, whose first row tells whether there are times and which properties there are. */
    static ProjectionSettings aggregated(@Nullable Map<?, ?> map, boolean rowsHaveTime, List<String> rowProperties) {
        ConfigReader config = reader(map);
        config.forbid(
                "in an aggregation, where the query picks the nodes and `data` holds `time`, `endTime` and"
                        + " `relationshipProperties`",
                "nodeLabels",
                "relationshipTypes",
                "timeProperty",
                "endTimeProperty",
                "relationshipProperties");
        config.forbid("in an aggregation, where the query's own `WHERE` can use an index", "useIndex");
        if (!rowsHaveTime) {
            config.forbid("unless `data` holds a `time`", TimeSettings.KEYS);
        }
        return read(config, rowsHaveTime, rowProperties, List.of(), replace(config));
    }

    private static boolean replace(ConfigReader config) {
        return config.withDefault("replace", Setting::flag, false);
    }

    private static ConfigReader reader(@Nullable Map<?, ?> map) {
        return new ConfigReader(map, "a projection", List.of(KEYS, TimeSettings.KEYS));
    }

    private static ProjectionSettings read(
            ConfigReader config,
            boolean timed,
            Collection<String> moreOfRelationships,
            Collection<String> moreOfNodes,
            boolean replace) {
        if (!timed) {
            config.forbid("without a `timeProperty`", "endTimeProperty", "useIndex");
            config.forbid("without a `timeProperty`", TimeSettings.KEYS);
        }
        return new ProjectionSettings(
                config.optional("nodeLabels", Setting::someNames).orElse(List.of()),
                config.optional("relationshipTypes", Setting::someNames).orElse(List.of()),
                config.choice("orientation", Orientation.NATURAL),
                config.orNull("timeProperty", Setting::name),
                config.orNull("endTimeProperty", Setting::name),
                timed ? new TimeSettings(config) : null,
                config.optional("useIndex", Setting::flag).orElse(false),
                properties(config, "relationshipProperties", moreOfRelationships),
                properties(config, "nodeProperties", moreOfNodes),
                config.orNull("nodeKey", Setting::name),
                replace,
                config.resolved());
    }

    private static List<String> properties(ConfigReader config, String key, Collection<String> more) {
        List<String> all = Stream.concat(config.optional(key, Setting::names).orElse(List.of()).stream(), more.stream())
                .distinct()
                .toList();
        if (!all.isEmpty()) {
            config.resolve(key, all);
        }
        return all;
    }
}
