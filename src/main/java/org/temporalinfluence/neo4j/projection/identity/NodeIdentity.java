package org.temporalinfluence.neo4j.projection.identity;

import org.neo4j.graphdb.Node;

/**
 * Tells a projected node from a stranger that was given its id after it was deleted.
 *
 * <p>This class trusts the id alone. That is enough for a projection that lives within one transaction, during which
 * Neo4j reuses no id that the transaction has seen. The subclasses serve projections that live longer.
 */
public class NodeIdentity {
    /** {@code connected} says whether the node has a contact in the projection. */
    public void remember(int node, Node entity, boolean connected) {}

    /** Called once every node is remembered, to let go of the transaction. */
    public void seal() {}

    public boolean recognises(int node, Node entity) {
        return true;
    }

    public long sizeInBytes() {
        return 0;
    }

    /** What can be said of the node once it is gone, with a leading space, or nothing. */
    public String describe(int node) {
        return "";
    }
}
