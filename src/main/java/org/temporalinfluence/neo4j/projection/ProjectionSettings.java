package org.temporalinfluence.neo4j.projection;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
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
        @Nullable ActionSettings actions,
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
            "replace",
            ActionSettings.KEY);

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
        ProjectionSettings settings = read(
                config,
                config.has("timeProperty"),
                needs.relationshipProperties().values(),
                needs.nodeProperties().values(),
                false);
        settings.requireActionsFor(needs);
        return settings;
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
            config.forbid("unless `data` holds a `time`", keysThatNeedTimes(config));
        }
        return read(config, rowsHaveTime, rowProperties, List.of(), replace(config));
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
    private static List<String> keysThatNeedTimes(ConfigReader config) {
        return TimeSettings.KEYS.stream()
                .filter(key -> !(key.equals("timeZone") && config.has(ActionSettings.KEY)))
                .toList();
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
            config.forbid("without a `timeProperty`", keysThatNeedTimes(config));
            TimeSettings.checkZone(config);
        }
        TimeSettings time = timed ? new TimeSettings(config) : null;
        return new ProjectionSettings(
                config.optional("nodeLabels", Setting::someNames).orElse(List.of()),
                config.optional("relationshipTypes", Setting::someNames).orElse(List.of()),
                config.choice("orientation", Orientation.NATURAL),
                config.orNull("timeProperty", Setting::name),
                config.orNull("endTimeProperty", Setting::name),
                time,
                config.optional("useIndex", Setting::flag).orElse(false),
                properties(config, "relationshipProperties", moreOfRelationships),
                properties(config, "nodeProperties", moreOfNodes),
                config.orNull("nodeKey", Setting::name),
                replace,
                ActionSettings.read(config, time),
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
