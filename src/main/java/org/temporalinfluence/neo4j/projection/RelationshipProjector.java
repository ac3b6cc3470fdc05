package org.temporalinfluence.neo4j.projection;

import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.neo4j.Entities;
import org.temporalinfluence.neo4j.WrittenLinks;
import org.temporalinfluence.neo4j.config.Suggestions;

/** Projects stored relationships, in the caller's transaction and through the public API. */
public final class RelationshipProjector {
    private static final String PHASE = "Reading relationships";
    private static final int PROGRESS_STEP = 1 << 16;

    private final Transaction transaction;
    private final ProjectionSettings settings;
    private final Monitor monitor;
    private final Schema schema;
    private long scanned;
    private long relationshipsInDatabase;
    private final boolean skipsForecasts;
    private boolean namesChecked;

    public RelationshipProjector(Transaction transaction, ProjectionSettings settings, Monitor monitor) {
        this.transaction = transaction;
        this.settings = settings;
        this.monitor = monitor;
        schema = new Schema(transaction);
        // Only a projection without times that names their type can mean them.
        skipsForecasts = (settings.relationshipTypes().isEmpty() || settings.timeProperty() != null)
                && schema.propertyKeys().contains(WrittenLinks.MARK);
    }

    /** A projection that is used only within this transaction. */
    public Projection projectInline() {
        return project(null);
    }

    public Projection projectForCatalog() {
        return project(new WitnessRule(
                settings.relationshipTypes(),
                Stream.ofNullable(settings.timeProperty()).toList(),
                false));
    }

    private Projection project(@Nullable WitnessRule witnesses) {
        List<Label> labels = settings.nodeLabels().stream()
                .map(name -> schema.label("nodeLabels", name))
                .toList();
        List<RelationshipType> types = settings.relationshipTypes().stream()
                .map(name -> schema.type("relationshipTypes", name))
                .toList();
        monitor.progress(PHASE, 0);
        try (ContactCollector collector = new ContactCollector(settings, settings.endTimeProperty() != null, monitor)) {
            labels.forEach(label -> readNodes(label, collector));
            if (types.isEmpty() || namesEveryTypeInUse()) {
                try (ResourceIterable<Relationship> all = transaction.getAllRelationships()) {
                    readRelationships(all.iterator(), types, collector);
                }
            } else {
                types.forEach(type -> readRelationships(transaction.findRelationships(type), List.of(), collector));
            }
            return collector.finish(transaction, witnesses);
        }
    }

    private void readNodes(Label label, ContactCollector collector) {
        try (ResourceIterator<Node> nodes = transaction.findNodes(label)) {
            while (nodes.hasNext()) {
                monitor.checkCancelled();
                collector.addNode(Entities.id(nodes.next()));
            }
        }
    }

    /** Reading the whole store is then quicker than looking each one up from the index of types. */
    private boolean namesEveryTypeInUse() {
        return StreamSupport.stream(transaction.getAllRelationshipTypesInUse().spliterator(), false)
                .allMatch(used -> settings.relationshipTypes().contains(used.name()));
    }

    /** {@code only} is empty for all types. */
    private void readRelationships(
            ResourceIterator<Relationship> relationships, List<RelationshipType> only, ContactCollector collector) {
        try (relationships) {
            while (relationships.hasNext()) {
                monitor.checkCancelled();
                if (++scanned % PROGRESS_STEP == 0) {
                    showProgress();
                }
                Relationship relationship = relationships.next();
                try {
                    if (only.isEmpty() || isOfAny(only, relationship)) {
                        readIfBetweenProjectedNodes(relationship, collector);
                    }
                } catch (NotFoundException deletedMeanwhile) {
                    // Another transaction took it away, which is as if the scan had come a moment later.
                }
            }
        }
    }

    /** Measured against all relationships, since counting one type would mean splicing its name into Cypher. */
    private void showProgress() {
        if (relationshipsInDatabase == 0) {
            try (Result count = transaction.execute("MATCH ()-[r]->() RETURN count(r) AS total")) {
                relationshipsInDatabase =
                        Math.max(1, count.<Long>columnAs("total").next());
            }
        }
        monitor.progress(PHASE, (int) Math.min(100, 100 * scanned / relationshipsInDatabase));
    }

    private void readIfBetweenProjectedNodes(Relationship relationship, ContactCollector collector) {
        if (skipsForecasts && WrittenLinks.includes(relationship)) {
            return;
        }
        long source = Entities.startId(relationship);
        long target = Entities.endId(relationship);
        if (!settings.nodeLabels().isEmpty() && !(collector.hasNode(source) && collector.hasNode(target))) {
            return;
        }
        if (!namesChecked) {
            namesChecked = true;
            checkPropertyNames(collector);
        }
        Object time = valueOf(relationship, settings.timeProperty());
        collector.add(
                new Stored(relationship, source, target, time, valueOf(relationship, settings.endTimeProperty())));
    }

    /** Waits for the first relationship, because an empty database is a normal input. */
    private void checkPropertyNames(ContactCollector collector) {
        if (settings.timeProperty() != null) {
            schema.requireProperty("timeProperty", settings.timeProperty());
        }
        settings.relationshipProperties().forEach(name -> schema.requireProperty("relationshipProperties", name));
        String end = settings.endTimeProperty();
        if (end != null && !schema.propertyKeys().contains(end)) {
            collector.warn("`endTimeProperty` names `" + end + "`, which nothing in this database has, so every"
                    + " relationship still holds." + Suggestions.nearest(end, schema.propertyKeys()));
        }
    }

    private static boolean isOfAny(List<RelationshipType> types, Relationship relationship) {
        for (RelationshipType type : types) {
            if (relationship.isType(type)) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable Object valueOf(Relationship relationship, @Nullable String property) {
        return property == null ? null : relationship.getProperty(property, null);
    }

    private record Stored(
            Relationship relationship,
            long sourceId,
            long targetId,
            @Nullable Object time,
            @Nullable Object endTime) implements Contact {
        @Override
        public @Nullable Object property(String name) {
            return valueOf(relationship, name);
        }

        @Override
        public String describe() {
            return Entities.describe(relationship);
        }
    }
}
