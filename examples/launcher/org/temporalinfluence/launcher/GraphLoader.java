package org.temporalinfluence.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** Stores a file as {@code (:Person {name})-[:MESSAGED {at, line}]->(:Person)}. */
public final class GraphLoader {
    private static final int ROWS_PER_TRANSACTION = 20_000;
    private static final Label PERSON = Label.label("Person");
    private static final RelationshipType MESSAGED = RelationshipType.withName("MESSAGED");

    private GraphLoader() {}

    /** Returns whether the file has times. */
    public static boolean load(Path path, FileFlags flags, boolean needsTime, GraphDatabaseService database)
            throws IOException {
        Map<String, String> elementIds = new HashMap<>();
        try (ContactFile file = new ContactFile(path, flags, needsTime);
                ProgressBar progress = new ProgressBar()) {
            ContactFile.Row row = file.next();
            while (row != null) {
                try (Transaction transaction = database.beginTx()) {
                    for (int i = 0; i < ROWS_PER_TRANSACTION && row != null; i++, row = file.next()) {
                        Relationship message = person(row.source(), elementIds, transaction)
                                .createRelationshipTo(person(row.target(), elementIds, transaction), MESSAGED);
                        message.setProperty(
                                "at", row.time().matches("-?[1-9]\\d{0,17}|0") ? Long.valueOf(row.time()) : row.time());
                        message.setProperty("line", row.line());
                    }
                    transaction.commit();
                }
                progress.show("Loading", file.shareRead());
            }
            return file.isTimed();
        }
    }

    private static Node person(String name, Map<String, String> elementIds, Transaction transaction) {
        return transaction.getNodeByElementId(elementIds.computeIfAbsent(name, key -> {
            Node node = transaction.createNode(PERSON);
            node.setProperty("name", name);
            return node.getElementId();
        }));
    }
}
