package org.temporalinfluence.neo4j.projection;

import java.util.List;
import java.util.function.Consumer;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.neo4j.Entities;
import org.temporalinfluence.neo4j.access.Privileges;

/** Reads every relationship of some types, and shows the progress. */
final class RelationshipScan {
    static final String PHASE = "Reading relationships";
    /** Tuning: the relationships between two updates of the progress, which cost a string each. */
    private static final int PROGRESS_STEP = 1 << 16;

    private final Transaction transaction;
    private final List<RelationshipType> types;
    private final Monitor monitor;

    /** Neo4j keeps counts, but for a role that may not see everything it counts by reading the whole database. */
    private final boolean countsAreFree;

    private long scanned;
    private long relationshipsInDatabase;

    /** {@code types} is empty for all. */
    RelationshipScan(Transaction transaction, List<RelationshipType> types, Privileges privileges, Monitor monitor) {
        this.transaction = transaction;
        this.types = types;
        this.monitor = monitor;
        countsAreFree = privileges.seesWholeGraph();
    }

    void forEach(Consumer<Relationship> reader) {
        if (types.isEmpty() || (countsAreFree && namesEveryTypeInUse())) {
            try (ResourceIterable<Relationship> all = transaction.getAllRelationships()) {
                scan(all.iterator(), types, reader);
            }
        } else {
            types.forEach(type -> scan(transaction.findRelationships(type), List.of(), reader));
        }
    }

    /** If so, reading the whole store is quicker than looking each relationship up from the index of types. */
    private boolean namesEveryTypeInUse() {
        List<String> names = types.stream().map(RelationshipType::name).toList();
        return Entities.stream(transaction.getAllRelationshipTypesInUse())
                .allMatch(used -> names.contains(used.name()));
    }

    /** {@code only} is empty for all types. */
    private void scan(
            ResourceIterator<Relationship> relationships, List<RelationshipType> only, Consumer<Relationship> reader) {
        Entities.forEach(relationships, monitor, relationship -> {
            if (++scanned % PROGRESS_STEP == 0 && countsAreFree) {
                showProgress();
            }
            if (only.isEmpty() || isOfAny(only, relationship)) {
                reader.accept(relationship);
            }
        });
    }

    /** Measured against all relationships, which is exact for a scan of the whole store and low for others. */
    private void showProgress() {
        if (relationshipsInDatabase == 0) {
            try (Result count = transaction.execute("MATCH ()-[r]->() RETURN count(r) AS total")) {
                relationshipsInDatabase =
                        Math.max(1, count.<Long>columnAs("total").next());
            }
        }
        monitor.progress(PHASE, (int) Math.min(100, 100 * scanned / relationshipsInDatabase));
    }

    static boolean isOfAny(List<RelationshipType> types, Relationship relationship) {
        for (RelationshipType type : types) {
            if (relationship.isType(type)) {
                return true;
            }
        }
        return false;
    }
}
