package org.temporalinfluence.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/**
 * Stores contacts as {@code (:Person {name})-[:MESSAGED {at, line}]->(:Person)}, and adoptions as {@code
 * (:Person)-[:ADOPTED {at, line}]->(:Item {name})}.
 */
public final class GraphLoader {
    private static final int ROWS_PER_TRANSACTION = 20_000;

    private final GraphDatabaseService database;
    private final NamedNodes people = new NamedNodes(Label.label("Person"), new HashMap<>());

    private record NamedNodes(Label label, Map<String, String> elementIds) {
        Node findOrCreate(String name, Transaction transaction) {
            return transaction.getNodeByElementId(elementIds.computeIfAbsent(name, key -> {
                Node node = transaction.createNode(label);
                node.setProperty("name", name);
                return node.getElementId();
            }));
        }
    }

    public GraphLoader(GraphDatabaseService database) {
        this.database = database;
    }

    /** Returns whether the file has times. */
    public boolean loadContacts(Path path, FileFlags flags, boolean needsTime) throws IOException {
        try (ContactFile file = new ContactFile(path, flags, needsTime)) {
            storeAll(file, (row, transaction) -> link(row, "MESSAGED", people, transaction));
            return file.isTimed();
        }
    }

    /** Only those by nodes of the contacts. */
    void loadAdoptions(Path path, FileFlags flags) throws IOException {
        NamedNodes items = new NamedNodes(Label.label("Item"), new HashMap<>());
        try (ContactFile file = new ContactFile(path, flags, true)) {
            storeAll(file, (row, transaction) -> {
                if (people.elementIds.containsKey(row.source())) {
                    link(row, "ADOPTED", items, transaction);
                }
            });
        }
    }

    private void storeAll(ContactFile file, BiConsumer<ContactFile.Row, Transaction> store) throws IOException {
        try (ProgressBar progress = new ProgressBar()) {
            ContactFile.Row row = file.next();
            while (row != null) {
                try (Transaction transaction = database.beginTx()) {
                    for (int i = 0; i < ROWS_PER_TRANSACTION && row != null; i++, row = file.next()) {
                        store.accept(row, transaction);
                    }
                    transaction.commit();
                }
                progress.show("Loading", file.shareRead());
            }
        }
    }

    private void link(ContactFile.Row row, String type, NamedNodes targets, Transaction transaction) {
        Relationship link = people.findOrCreate(row.source(), transaction)
                .createRelationshipTo(targets.findOrCreate(row.target(), transaction), RelationshipType.withName(type));
        link.setProperty("at", row.time().matches("-?[1-9]\\d{0,17}|0") ? Long.valueOf(row.time()) : row.time());
        link.setProperty("line", row.line());
    }
}
