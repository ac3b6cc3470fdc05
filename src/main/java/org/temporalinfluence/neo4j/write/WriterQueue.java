package org.temporalinfluence.neo4j.write;

import java.lang.reflect.Proxy;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * Makes the writing calls of one database take turns. Two runs that cannot see each other's uncommitted marks would
 * both leave theirs.
 *
 * <p>The turn is one of Neo4j's locks, because those last until the commit, end on termination and take part in
 * deadlock detection. Neo4j locks a node by its id alone, so the lock is on an id that no node can have. It is then the
 * same for every caller, whatever they have created or may see, and it holds up no other work.
 */
final class WriterQueue {
    /** Far above the ids of every store format. */
    private static final long ID_OF_NO_NODE = Long.MAX_VALUE - 1;

    private static final Node TURN = (Node) Proxy.newProxyInstance(
            WriterQueue.class.getClassLoader(), new Class<?>[] {Node.class}, (proxy, method, arguments) -> {
                if (method.getName().equals("getId")) {
                    return ID_OF_NO_NODE;
                }
                throw new UnsupportedOperationException("The writers' turn is only an id, and has no " + method);
            });

    private WriterQueue() {}

    /** Waits for the turn, and keeps it until the transaction ends. */
    static void join(Transaction transaction) {
        transaction.acquireWriteLock(TURN);
    }
}
