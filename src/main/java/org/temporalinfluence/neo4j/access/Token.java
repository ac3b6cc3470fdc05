package org.temporalinfluence.neo4j.access;

import java.util.List;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** The kinds of name that a database keeps a list of. Adding to a list is a privilege of its own. */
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

    /** All that the database has ever held, less the property keys that the caller's role may not read. Neo4j 5 hides types too. */
    public List<String> visibleNames(Transaction transaction) {
        return switch (this) {
            case PROPERTY_KEY -> names(transaction.getAllPropertyKeys(), key -> key);
            case LABEL -> names(transaction.getAllLabels(), Label::name);
            case RELATIONSHIP_TYPE -> names(transaction.getAllRelationshipTypes(), RelationshipType::name);
        };
    }

    private static <T> List<String> names(Iterable<T> tokens, Function<T, String> name) {
        return StreamSupport.stream(tokens.spliterator(), false).map(name).toList();
    }
}
