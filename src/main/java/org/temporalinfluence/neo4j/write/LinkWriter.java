package org.temporalinfluence.neo4j.write;

import java.util.List;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.neo4j.WrittenLinks;
import org.temporalinfluence.neo4j.projection.ProjectionSettings;

/** Replaces the predicted links of one type, in the caller's transaction. */
public final class LinkWriter {
    private final Transaction transaction;
    private final RelationshipType type;
    private final Monitor monitor;

    /** A predicted link between nodes of the database. */
    public record Link(Node source, Node target, double probability, boolean isNew) {}

    public LinkWriter(Transaction transaction, String typeName, ProjectionSettings projection, Monitor monitor) {
        if (projection.relationshipTypes().contains(typeName)) {
            throw new InfluenceException(
                    "`writeRelationshipType` is `" + typeName
                            + "`, which is a type of the projection, so forecasts would mix with your own contacts. Choose another type.");
        }
        this.transaction = transaction;
        this.monitor = monitor;
        type = RelationshipType.withName(typeName);
    }

    /** Returns how many earlier ones it deleted. */
    public long replaceWith(List<Link> links) {
        monitor.progress("Writing links", 0);
        WriterQueue.join(transaction);
        List<Relationship> earlier;
        try (ResourceIterator<Relationship> ofType = transaction.findRelationships(type)) {
            earlier = ofType.stream().filter(this::isOurs).toList();
        }
        earlier.forEach(Relationship::delete);
        for (Link link : links) {
            monitor.checkCancelled();
            Relationship written = link.source().createRelationshipTo(link.target(), type);
            written.setProperty("probability", link.probability());
            written.setProperty("isNew", link.isNew());
            written.setProperty(WrittenLinks.MARK, true);
        }
        return earlier.size();
    }

    private boolean isOurs(Relationship relationship) {
        monitor.checkCancelled();
        try {
            return WrittenLinks.includes(relationship);
        } catch (NotFoundException deletedMeanwhile) {
            return false;
        }
    }
}
