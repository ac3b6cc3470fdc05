package org.temporalinfluence.neo4j.projection.identity;

import org.neo4j.graphdb.Node;

/** Tells a projected node from a stranger that was given its id after it was deleted. */
public interface Identity {
    /** For a projection that lives within one transaction, during which Neo4j reuses no id that it has seen. */
    Identity BY_ID = new Identity() {
        @Override
        public void remember(int node, Node entity, boolean connected) {}

        @Override
        public boolean recognises(int node, Node entity) {
            return true;
        }

        @Override
        public long sizeInBytes() {
            return 0;
        }
    };

    /** {@code connected} says whether the node has a contact in the projection. */
    void remember(int node, Node entity, boolean connected);

    /** Called once every node is remembered, to let go of the transaction. */
    default void seal() {}

    boolean recognises(int node, Node entity);

    long sizeInBytes();

    /** What can be said of the node once it is gone, with a leading space, or nothing. */
    default String describe(int node) {
        return "";
    }
}
