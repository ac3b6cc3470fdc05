package org.temporalinfluence.neo4j.projection;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.neo4j.Entities;
import org.temporalinfluence.neo4j.Values;
import org.temporalinfluence.neo4j.access.Token;
import org.temporalinfluence.neo4j.projection.identity.KeyIdentity;
import org.temporalinfluence.neo4j.projection.identity.NodeIdentity;
import org.temporalinfluence.neo4j.projection.identity.WitnessIdentity;
import org.temporalinfluence.neo4j.projection.identity.WitnessRule;

/** The database's node for each of the graph's. */
public final class ProjectedNodes {
    private final long[] ids;
    private final List<Label> labels;
    private final NodeIdentity identity;
    private final BitSet deletedWhileProjecting = new BitSet();
    private final Map<String, double[]> properties = new HashMap<>();

    private ProjectedNodes(long[] ids, List<String> labels, NodeIdentity identity) {
        this.ids = ids;
        this.labels = labels.stream().map(Label::label).toList();
        this.identity = identity;
    }

    /** {@code ids} is sorted. Without {@code witnesses} or a key, the nodes are valid in this transaction alone. */
    static ProjectedNodes read(
            Transaction transaction,
            long[] ids,
            LongPredicate isConnected,
            ProjectionSettings settings,
            @Nullable WitnessRule witnesses,
            MemoryBudget.Reservation memory,
            Monitor monitor) {
        if (ids.length > 0) {

            settings.nodeProperties().forEach(name -> Token.PROPERTY_KEY.require(transaction, "nodeProperties", name));
            if (settings.nodeKey() != null) {
                Token.PROPERTY_KEY.require(transaction, "nodeKey", settings.nodeKey());
            }
        }
        NodeIdentity identity = settings.nodeKey() != null
                ? new KeyIdentity(settings.nodeKey(), ids.length, memory)
                : witnesses != null ? new WitnessIdentity(witnesses, ids.length, memory) : new NodeIdentity();
        ProjectedNodes nodes = new ProjectedNodes(ids, settings.nodeLabels(), identity);
        memory.grow(8L * ids.length * settings.nodeProperties().size());
        settings.nodeProperties().forEach(name -> nodes.properties.put(name, new double[ids.length]));
        if (witnesses != null || settings.nodeKey() != null || !nodes.properties.isEmpty()) {
            for (int node = 0; node < ids.length; node++) {
                monitor.checkCancelled();
                nodes.remember(transaction, node, isConnected.test(ids[node]));
            }
            identity.seal();
        }
        return nodes;
    }

    public int count() {
        return ids.length;
    }

    /** Whatever has the node's id now, which may be a stranger. */
    public @Nullable Node holderOfId(Transaction transaction, int node) {
        return Entities.findNode(transaction, ids[node]);
    }

    /** The projected node, or null if it is gone or cannot be recognised. */
    public @Nullable Node find(Transaction transaction, int node) {
        Node entity = holderOfId(transaction, node);
        return entity != null && isSame(node, entity) ? entity : null;
    }

    /** The node's number in the graph, or −1 if it is not one of those projected. */
    public int numberOf(Node entity) {
        int node = Arrays.binarySearch(ids, Entities.id(entity));
        return node >= 0 && isSame(node, entity) ? node : -1;
    }

    /** As {@link #numberOf}, but only while the projection is being made, when no id can have passed to a stranger. */
    int numberOfId(long id) {
        return Math.max(-1, Arrays.binarySearch(ids, id));
    }

    /** Names the node without the database's help. Its key is a copy, which not every caller may still read. */
    String describe(int node, boolean withKey) {
        return "the node with id " + ids[node]
                + (withKey && !deletedWhileProjecting.get(node) ? identity.describe(node) : "");
    }

    /** Moves the node properties into the graph, where solvers read them. */
    TemporalGraph handPropertiesTo(TemporalGraph graph) {
        TemporalGraph withProperties = graph;
        for (Map.Entry<String, double[]> property : properties.entrySet()) {
            withProperties = withProperties.withNodeProperty(property.getKey(), property.getValue());
        }
        properties.clear();
        return withProperties;
    }

    long sizeInBytes() {
        return 8L * ids.length + identity.sizeInBytes();
    }

    private boolean isSame(int node, Node entity) {
        return !deletedWhileProjecting.get(node)
                && Entities.unlessDeleted(
                        () -> (labels.isEmpty() || labels.stream().anyMatch(entity::hasLabel))
                                && identity.recognises(node, entity));
    }

    /**
     * A node that another transaction deletes meanwhile is treated as if that had happened just after the projection.
     */
    private void remember(Transaction transaction, int node, boolean connected) {
        if (ids[node] < 0) {
            throw new InfluenceException("The node with id " + ids[node] + " is virtual. Project stored nodes only.");
        }
        Node entity = holderOfId(transaction, node);
        if (entity == null
                || !Entities.unlessDeleted(() -> {
                    remember(entity, node, connected);
                    return true;
                })) {
            deletedWhileProjecting.set(node);
        }
    }

    private void remember(Node entity, int node, boolean connected) {
        identity.remember(node, entity, connected);
        properties.forEach((name, values) -> {
            Object value = entity.getProperty(name, Double.NaN);
            if (!(value instanceof Number number)) {
                throw new InfluenceException("The property `" + name + "` must be a number, but on "
                        + Entities.describe(entity) + " it is " + Values.describe(value) + ".");
            }
            // A float of 0.1 widens to a little more, and ten of those would not fit a budget of 1.
            values[node] = number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue();
        });
    }
}
