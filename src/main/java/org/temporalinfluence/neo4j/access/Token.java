package org.temporalinfluence.neo4j.access;

import java.util.List;
import java.util.function.Function;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.Entities;
import org.temporalinfluence.neo4j.config.Suggestions;

/**
 * The kinds of name that a database keeps a list of, which Neo4j calls tokens. Adding to a list is a privilege of its
 * own.
 */
public enum Token {
    PROPERTY_KEY("property", "CREATE NEW PROPERTY NAME", "db.createProperty"),
    LABEL("label", "CREATE NEW NODE LABEL", "db.createLabel"),
    RELATIONSHIP_TYPE("relationship type", "CREATE NEW RELATIONSHIP TYPE", "db.createRelationshipType");

    public final String noun;
    public final String privilege;
    public final String creatingProcedure;

    Token(String noun, String privilege, String creatingProcedure) {
        this.noun = noun;
        this.privilege = privilege;
        this.creatingProcedure = creatingProcedure;
    }

    /**
     * All names that the database has ever held, less the property keys that the caller's role may not read. Neo4j 5
     * leaves out hidden relationship types too.
     */
    public List<String> visibleNames(Transaction transaction) {
        return switch (this) {
            case PROPERTY_KEY -> names(transaction.getAllPropertyKeys(), key -> key);
            case LABEL -> names(transaction.getAllLabels(), Label::name);
            case RELATIONSHIP_TYPE -> names(transaction.getAllRelationshipTypes(), RelationshipType::name);
        };
    }

    /**
     * Returns the name that the user gave under {@code key}, and refuses one that is not visible. A name that has
     * fallen out of use passes, so that deleting old data cannot break a scheduled job.
     */
    public String require(Transaction transaction, String key, String name) {
        List<String> known = visibleNames(transaction);
        if (!known.contains(name)) {
            throw new InfluenceException("`" + key + "` names the " + noun + " `" + name
                    + "`, which this database does not have, or hides from your role."
                    + Suggestions.nearest(name, known));
        }
        return name;
    }

    private static <T> List<String> names(Iterable<T> tokens, Function<T, String> name) {
        return Entities.stream(tokens).map(name).toList();
    }
}
