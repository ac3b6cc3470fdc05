package org.temporalinfluence.neo4j.write;

import java.util.List;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.neo4j.Entities;
import org.temporalinfluence.neo4j.WrittenLinks;
import org.temporalinfluence.neo4j.projection.NodeLookup;
import org.temporalinfluence.neo4j.projection.ProjectionSettings;

/** Replaces the predicted links of one type, in the caller's transaction. */
public record LinkWriter(Transaction transaction, RelationshipType type, NodeLookup lookup, Monitor monitor) {
    static final String PROBABILITY = "probability";
    static final String IS_NEW = "isNew";

    /** Neither counts a link that another transaction took away first. */
    public record LinkCounts(long written, long deleted) {}

    public void requireOtherTypeThan(ProjectionSettings projection) {
        if (projection.relationshipTypes().contains(type.name())
                || projection.actionTypes().contains(type.name())) {
            throw new InfluenceException(
                    "`writeRelationshipType` is `" + type.name()
                            + "`, which is a type of the projection, so forecasts would mix with your own contacts. Choose another type.");
        }
    }

    public LinkCounts replaceWith(List<NodeLookup.FoundLink> links) {
        monitor.progress("Writing links", 0);
        WriterQueue.join(transaction);
        List<Relationship> ofType;
        try (ResourceIterator<Relationship> found = transaction.findRelationships(type)) {
            ofType = found.stream().filter(this::isOurs).toList();
        }
        long deleted = 0;
        for (Relationship earlier : ofType) {
            deleted += delete(earlier) ? 1 : 0;
        }
        long written = 0;
        for (NodeLookup.FoundLink link : links) {
            written += create(link) ? 1 : 0;
        }
        return new LinkCounts(written, deleted);
    }

    private boolean isOurs(Relationship relationship) {
        monitor.checkCancelled();
        return Entities.unlessDeleted(() -> WrittenLinks.includes(relationship));
    }

    private boolean delete(Relationship earlier) {
        monitor.checkCancelled();
        return Entities.unlessDeleted(() -> {
            earlier.delete();
            return true;
        });
    }

    private boolean create(NodeLookup.FoundLink link) {
        monitor.checkCancelled();
        Relationship written;
        try {
            written = link.source().createRelationshipTo(link.target(), type);
        } catch (NotFoundException anEndWasDeleted) {
            // Looking for the ends again names the lost one in the warnings.
            lookup.find(link.predicted().source());
            lookup.find(link.predicted().target());
            return false;
        }
        written.setProperty(PROBABILITY, link.predicted().probability());
        written.setProperty(IS_NEW, link.predicted().isNew());
        written.setProperty(WrittenLinks.MARK, true);
        return true;
    }
}
