package org.temporalinfluence.neo4j.projection;

import java.util.List;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.access.Token;
import org.temporalinfluence.neo4j.config.Suggestions;

/** Checks names against all that the database has ever held, so that deleting old data cannot break a scheduled job. */
public record Schema(Transaction transaction) {
    Label label(String key, String name) {
        require(key, Token.LABEL, name);
        return Label.label(name);
    }

    RelationshipType type(String key, String name) {
        require(key, Token.RELATIONSHIP_TYPE, name);
        return RelationshipType.withName(name);
    }

    void requireProperty(String key, String name) {
        require(key, Token.PROPERTY_KEY, name);
    }

    public List<String> propertyKeys() {
        return Token.PROPERTY_KEY.visibleNames(transaction);
    }

    private void require(String key, Token token, String name) {
        List<String> known = token.visibleNames(transaction);
        if (!known.contains(name)) {
            throw new InfluenceException("`" + key + "` names the " + token.noun + " `" + name
                    + "`, which this database does not have, or hides from your role."
                    + Suggestions.nearest(name, known));
        }
    }
}
