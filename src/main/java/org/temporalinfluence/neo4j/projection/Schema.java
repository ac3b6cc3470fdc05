package org.temporalinfluence.neo4j.projection;

import java.util.List;
import java.util.stream.StreamSupport;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.Entities;
import org.temporalinfluence.neo4j.config.Suggestions;

/** Checks names against all that the database has ever held, so that deleting old data cannot break a scheduled job. */
public record Schema(Transaction transaction) {
    Label label(String key, String name) {
        require(key, "label", name, Entities.labelNames(transaction.getAllLabels()));
        return Label.label(name);
    }

    RelationshipType type(String key, String name) {
        List<String> types = StreamSupport.stream(
                        transaction.getAllRelationshipTypes().spliterator(), false)
                .map(RelationshipType::name)
                .toList();
        require(key, "relationship type", name, types);
        return RelationshipType.withName(name);
    }

    void requireProperty(String key, String name) {
        require(key, "property", name, propertyKeys());
    }

    public List<String> propertyKeys() {
        return StreamSupport.stream(transaction.getAllPropertyKeys().spliterator(), false)
                .toList();
    }

    private static void require(String key, String kind, String name, List<String> known) {
        if (!known.contains(name)) {
            throw new InfluenceException("`" + key + "` names the " + kind + " `" + name
                    + "`, which this database does not have." + Suggestions.nearest(name, known));
        }
    }
}
