package org.temporalinfluence.neo4j.projection;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.neo4j.Entities;
import org.temporalinfluence.neo4j.WrittenLinks;
import org.temporalinfluence.neo4j.access.Privileges;
import org.temporalinfluence.neo4j.access.Token;
import org.temporalinfluence.neo4j.config.Suggestions;
import org.temporalinfluence.neo4j.projection.identity.WitnessRule;

/** Projects stored relationships, in the caller's transaction and through the public API. */
public final class RelationshipProjector {
    private final Transaction transaction;
    private final ProjectionSettings settings;
    private final Monitor monitor;

    private final Privileges privileges;
    private final IndexAdvice advice;
    private final boolean skipsForecasts;

    /** The types that a scan of all types must pass over. */
    private final List<RelationshipType> onlyAdoptions;

    private boolean namesChecked;

    public RelationshipProjector(
            Transaction transaction, ProjectionSettings settings, Privileges privileges, Monitor monitor) {
        this.privileges = privileges;
        advice = new IndexAdvice(settings);
        this.transaction = transaction;
        this.settings = settings;
        this.monitor = monitor;

        onlyAdoptions = settings.relationshipTypes().isEmpty()
                ? settings.actionTypes().stream()
                        .map(RelationshipType::withName)
                        .toList()
                : List.of();
        // Written forecasts count as contacts only in a projection that names their type and has no times.
        skipsForecasts = (settings.relationshipTypes().isEmpty() || settings.timeProperty() != null)
                && Token.PROPERTY_KEY.visibleNames(transaction).contains(WrittenLinks.MARK);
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
        AdoptionReader.checkTypes(settings, transaction);
        return AdoptionReader.addLogTo(projectContacts(witnesses), transaction, privileges, monitor);
    }

    private Projection projectContacts(@Nullable WitnessRule witnesses) {
        List<Label> labels = settings.nodeLabels().stream()
                .map(name -> Label.label(Token.LABEL.require(transaction, "nodeLabels", name)))
                .toList();
        List<RelationshipType> types = settings.relationshipTypes().stream()
                .map(name -> Token.RELATIONSHIP_TYPE.require(transaction, "relationshipTypes", name))
                .map(RelationshipType::withName)
                .toList();
        monitor.progress(RelationshipScan.PHASE, 0);
        try (ContactCollector collector = new ContactCollector(settings, settings.endTimeProperty() != null, monitor)) {
            for (Label label : labels) {
                Entities.forEach(transaction.findNodes(label), monitor, node -> collector.addNode(Entities.id(node)));
            }
            if (settings.useIndex()) {
                new WindowSeek(transaction, types, settings, found -> isProjected(found, collector), monitor)
                        .forEach(inside -> read(inside, collector), outside -> noteOutsideWindow(outside, collector));
                // Even if nothing was found: a role that may not read the time finds nothing.
                if (!types.isEmpty()) {
                    requireTimeProperty();
                }
            } else {
                new RelationshipScan(transaction, types, privileges, monitor).forEach(found -> {
                    if (isProjected(found, collector)) {
                        read(found, collector);
                    }
                });
            }
            return collector.finish(transaction, witnesses, accountedFor -> advice.warning(accountedFor, transaction));
        }
    }

    /** Whether the relationship belongs in the projection, its time aside. */
    private boolean isProjected(Relationship relationship, ContactCollector collector) {
        if ((skipsForecasts && WrittenLinks.includes(relationship))
                || RelationshipScan.isOfAny(onlyAdoptions, relationship)) {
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
        StoredContact contact = stored(relationship);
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

    private StoredContact stored(Relationship relationship) {
        return StoredContact.of(relationship, settings.timeProperty(), settings.endTimeProperty());
    }

    /** Waits for the first relationship, because an empty database is a normal input. */
    private void checkPropertyNames(ContactCollector collector) {
        requireTimeProperty();
        settings.relationshipProperties()
                .forEach(name -> Token.PROPERTY_KEY.require(transaction, "relationshipProperties", name));
        String end = settings.endTimeProperty();
        List<String> known = end == null ? List.of() : Token.PROPERTY_KEY.visibleNames(transaction);
        if (end != null && !known.contains(end)) {
            collector.warn("`endTimeProperty` names `" + end + "`, which nothing in this database has, so every"
                    + " relationship still holds." + Suggestions.nearest(end, known));
        }
    }

    private void requireTimeProperty() {
        if (settings.timeProperty() != null) {
            Token.PROPERTY_KEY.require(transaction, "timeProperty", settings.timeProperty());
        }
    }
}
