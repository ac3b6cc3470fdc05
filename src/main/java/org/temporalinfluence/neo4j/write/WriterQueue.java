package org.temporalinfluence.neo4j.write;

import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/** Keeps writing calls apart. */
final class WriterQueue {
    private WriterQueue() {}

    /**
     * Two runs that cannot see each other's uncommitted marks would both leave theirs. Locking the database's first node
     * until the commit puts them in a row, without storing anything.
     */
    static void join(Transaction transaction) {
        try (ResourceIterable<Node> nodes = transaction.getAllNodes()) {
            for (Node node : nodes) {
                try {
                    transaction.acquireWriteLock(node);
                    return;
                } catch (NotFoundException deletedMeanwhile) {
                    // The next one is the first now.
                }
            }
        }
    }
}
