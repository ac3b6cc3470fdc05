package org.temporalinfluence.neo4j.projection;

import java.lang.ref.Cleaner;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.neo4j.Entities;
import org.temporalinfluence.neo4j.Values;
import org.temporalinfluence.neo4j.access.Privileges;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Key;
import org.temporalinfluence.neo4j.config.Setting;
import org.temporalinfluence.neo4j.config.ValueType;
import org.temporalinfluence.neo4j.projection.identity.WitnessRule;
import org.temporalinfluence.neo4j.projection.time.TimeSettings;

/** Projects the rows of a query. The first row fixes which keys {@code data} holds. */
public final class RowProjector implements AutoCloseable {
    private static final Key<Setting> TIME = Key.optional(
            "time", TimeSettings.ANY_TIME, "The time of the row's contact. Without it, there is one snapshot.");

    private static final Key<Setting> END_TIME = Key.optional(
            "endTime", TimeSettings.ANY_TIME, "The end of the contact, as in a projection's `endTimeProperty`.");

    private static final Key<Map<?, ?>> PROPERTIES = Key.optional(
            "relationshipProperties",
            new ValueType<>("Map of numbers", RowProjector::numbers),
            "The contact's properties, such as {weight: r.weight}.");

    public static final List<Key<?>> DATA_KEYS = List.of(TIME, END_TIME, PROPERTIES);
    // Neo4j tells an aggregating function nothing when its query fails elsewhere, so its memory is freed once it is
    // garbage.
    private static final Cleaner ABANDONED = Cleaner.create();

    private final Transaction transaction;
    private final Privileges privileges;
    private final Monitor monitor;
    private final ProjectionSettings settings;
    private final ContactCollector collector;
    private final Cleaner.Cleanable cleanup;
    private final Set<String> dataKeys;
    private final @Nullable String timeKey;
    private final @Nullable String endTimeKey;
    private final @Nullable String propertiesKey;
    private @Nullable WitnessRule witnesses;

    public RowProjector(
            Map<String, ?> firstData,
            @Nullable Map<String, ?> configuration,
            Transaction transaction,
            Privileges privileges,
            Monitor monitor) {
        this.transaction = transaction;
        this.privileges = privileges;
        this.monitor = monitor;
        ConfigReader data = new ConfigReader(firstData, "`data`", List.of(DATA_KEYS));
        dataKeys = Set.copyOf(firstData.keySet());
        timeKey = keyAsSpelt(TIME);
        endTimeKey = keyAsSpelt(END_TIME);
        propertiesKey = keyAsSpelt(PROPERTIES);
        if (timeKey == null) {
            data.forbid("without a `time`", END_TIME);
        }
        List<String> properties = propertiesOf(firstData).keySet().stream()
                .map(String::valueOf)
                .sorted()
                .toList();
        settings = ProjectionSettings.aggregated(configuration, timeKey != null, properties);
        AdoptionReader.checkTypes(settings, transaction);
        collector = new ContactCollector(settings, endTimeKey != null, monitor);
        cleanup = ABANDONED.register(this, collector.releaser());
    }

    public ProjectionSettings settings() {
        return settings;
    }

    public void add(@Nullable Object source, @Nullable Object target, Map<String, ?> data) {
        if (!(source instanceof Node from)) {
            throw new InfluenceException("`source` must be a node, but was " + Values.describe(source) + ".");
        }
        if (target == null) {
            collector.addNode(Entities.id(from));
            return;
        }
        if (!(target instanceof Node to)) {
            throw new Setting("target", target).mustBe("a node, or null for a lone source");
        }
        Map<?, ?> properties = propertiesOf(data);
        Object time = valueOf(data, timeKey);
        // Most rows hold a time and nothing else, and looking through their keys is slow.
        boolean holdsOnlyTime = time != null && data.size() == 1;
        if (!holdsOnlyTime
                && !(dataKeys.containsAll(data.keySet())
                        && settings.relationshipProperties().containsAll(properties.keySet()))) {
            throw new InfluenceException("`data` must hold the same keys in every row, but the first row had "
                    + dataKeys
                    + " with the properties " + settings.relationshipProperties() + ", and a later one " + data.keySet()
                    + " with " + properties.keySet() + ". Give missing values as null.");
        }
        if (witnesses == null) {
            witnesses = WitnessRule.fromExample(from, time, timeKey != null);
        }
        collector.add(new RowContact(
                Entities.id(from), Entities.id(to), from, to, time, valueOf(data, endTimeKey), properties));
    }

    public Projection finish() {
        Projection contacts = collector.finish(
                transaction,
                witnesses == null ? WitnessRule.ANY_RELATIONSHIP : witnesses,
                accountedFor -> Optional.empty());
        return AdoptionReader.addLogTo(contacts, transaction, privileges, monitor);
    }

    @Override
    public void close() {
        cleanup.clean();
    }

    private @Nullable String keyAsSpelt(Key<?> key) {
        return dataKeys.stream().filter(key.name()::equalsIgnoreCase).findAny().orElse(null);
    }

    private Map<?, ?> propertiesOf(Map<String, ?> data) {
        Object value = valueOf(data, propertiesKey);
        return value == null ? Map.of() : PROPERTIES.type().parser().apply(new Setting(PROPERTIES.name(), value));
    }

    private static Map<?, ?> numbers(Setting setting) {
        if (setting.value() instanceof Map<?, ?> map) {
            return map;
        }
        throw setting.mustBe("a map of numbers, such as {weight: r.weight}");
    }

    private static @Nullable Object valueOf(Map<String, ?> data, @Nullable String key) {
        return key == null ? null : data.get(key);
    }

    private record RowContact(
            long sourceId,
            long targetId,
            Node source,
            Node target,
            @Nullable Object time,
            @Nullable Object endTime,
            Map<?, ?> properties)
            implements Contact {

        @Override
        public @Nullable Object property(String name) {
            return properties.get(name);
        }

        @Override
        public String describe() {
            return "the row from " + Entities.describe(source) + " to " + Entities.describe(target);
        }
    }
}
