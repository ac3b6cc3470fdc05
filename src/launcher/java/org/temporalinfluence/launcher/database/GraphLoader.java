package org.temporalinfluence.launcher.database;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.launcher.file.CheckedContacts;

/**
 * Stores contacts as {@code (:Person {name})-[:MESSAGED {at}]->(:Person)}, and adoptions as {@code
 * (:Person)-[:ADOPTED {at}]->(:Item {name})}.
 */
public final class GraphLoader {
    private static final int CHANGES_PER_TRANSACTION = 20_000;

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

    public void loadContacts(CheckedContacts contacts) throws IOException {
        try (Batches batches = new Batches()) {
            contacts.forEach(contact -> link(contact, "MESSAGED", people, batches.next()));
            batches.commit();
        }
    }

    /** Only those by nodes of the contacts. */
    public void loadAdoptions(CheckedContacts adoptions) throws IOException {
        NamedNodes items = new NamedNodes(Label.label("Item"), new HashMap<>());
        try (Batches batches = new Batches()) {
            adoptions.forEach(adoption -> {
                if (people.elementIds.containsKey(adoption.source())) {
                    link(adoption, "ADOPTED", items, batches.next());
                }
            });
            batches.commit();
        }
    }

    /** Gives every node of the contacts the property, from its name. */
    public void setOnPeople(String property, ToDoubleFunction<String> valueOf) {
        try (Batches batches = new Batches()) {
            people.elementIds.forEach((name, id) ->
                    batches.next().getNodeByElementId(id).setProperty(property, valueOf.applyAsDouble(name)));
            batches.commit();
        }
    }

    private void link(CheckedContacts.Entry entry, String type, NamedNodes targets, Transaction transaction) {
        Relationship link = people.findOrCreate(entry.source(), transaction)
                .createRelationshipTo(
                        targets.findOrCreate(entry.target(), transaction), RelationshipType.withName(type));
        if (entry.time() != null) {
            link.setProperty("at", entry.time());
        }
    }

    /** A transaction holds its changes in the heap, so a long run of them needs many. */
    private final class Batches implements AutoCloseable {
        private Transaction transaction = database.beginTx();
        private long changes;

        Transaction next() {
            if (++changes % CHANGES_PER_TRANSACTION == 0) {
                commit();
                transaction = database.beginTx();
            }
            return transaction;
        }

        void commit() {
            transaction.commit();
        }

        @Override
        public void close() {
            transaction.close();
        }
    }
}
