package org.temporalinfluence.neo4j.projection;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.neo4j.Entities;
import org.temporalinfluence.neo4j.WrittenLinks;
import org.temporalinfluence.neo4j.access.Privileges;
import org.temporalinfluence.neo4j.config.Suggestions;
import org.temporalinfluence.neo4j.projection.identity.WitnessRule;

/** Projects stored relationships, in the caller's transaction and through the public API. */
public final class RelationshipProjector {
    private final Transaction transaction;
    private final ProjectionSettings settings;
    private final Monitor monitor;
    private final Schema schema;
    private final Privileges privileges;
    private final IndexAdvice advice;
    private final boolean skipsForecasts;
    private boolean namesChecked;

    public RelationshipProjector(
            Transaction transaction, ProjectionSettings settings, Privileges privileges, Monitor monitor) {
        this.privileges = privileges;
        advice = new IndexAdvice(settings);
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
        monitor.progress(RelationshipScan.PHASE, 0);
        try (ContactCollector collector = new ContactCollector(settings, settings.endTimeProperty() != null, monitor)) {
            labels.forEach(label -> readNodes(label, collector));
            if (settings.useIndex()) {
                new WindowSeek(transaction, types, settings, found -> isProjected(found, collector), monitor)
                        .forEach(inside -> read(inside, collector), outside -> noteOutsideWindow(outside, collector));
                // Even if nothing was found: a role that may not read the time finds nothing.
                if (!types.isEmpty()) {
                    schema.requireProperty("timeProperty", Objects.requireNonNull(settings.timeProperty()));
                }
            } else {
                new RelationshipScan(transaction, types, privileges, monitor).forEach(found -> {
                    if (isProjected(found, collector)) {
                        read(found, collector);
                    }
                });
            }
            return collector.finish(transaction, witnesses, accountedFor -> advice.given(accountedFor, transaction));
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

    /** Whatever its time. */
    private boolean isProjected(Relationship relationship, ContactCollector collector) {
        if (skipsForecasts && WrittenLinks.includes(relationship)) {
            return false;
        }
        long source = Entities.startId(relationship);
        long target = Entities.endId(relationship);
        if (settings.nodeLabels().isEmpty()) {
            // Neo4j gives −1, and no error, for the ends of a relationship that has just been deleted.
            return source >= 0 && target >= 0;
        }
        return collector.hasNode(source) && collector.hasNode(target);
    }

    private void read(Relationship relationship, ContactCollector collector) {
        if (!namesChecked) {
            namesChecked = true;
            checkPropertyNames(collector);
        }
        Stored contact = stored(relationship);
        advice.note(relationship, contact.time());
        collector.add(contact);
    }

    private void noteOutsideWindow(Relationship relationship, ContactCollector collector) {
        try {
            collector.noteOutsideWindow(stored(relationship));
        } catch (NotFoundException deletedMeanwhile) {
            // It was only an example.
        }
    }

    private Stored stored(Relationship relationship) {
        return new Stored(
                relationship,
                Entities.startId(relationship),
                Entities.endId(relationship),
                valueOf(relationship, settings.timeProperty()),
                valueOf(relationship, settings.endTimeProperty()));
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
