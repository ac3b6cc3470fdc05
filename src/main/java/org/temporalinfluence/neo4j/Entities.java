package org.temporalinfluence.neo4j;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/**
 * Numeric ids, and names for messages. The ids are deprecated for users because Neo4j reuses them, but it reuses element
 * ids just the same, and those cost a string for each end of each relationship.
 */
@SuppressWarnings({"deprecation", "removal"})
public final class Entities {
    private static final int PROPERTIES_SHOWN = 3;

    private Entities() {}

    public static long id(Node node) {
        return node.getId();
    }

    public static long startId(Relationship relationship) {
        return relationship.getStartNodeId();
    }

    public static long endId(Relationship relationship) {
        return relationship.getEndNodeId();
    }

    /** False too if another transaction has deleted what the condition looks at. */
    public static boolean unlessDeleted(BooleanSupplier condition) {
        try {
            return condition.getAsBoolean();
        } catch (NotFoundException deletedMeanwhile) {
            return false;
        }
    }

    public static @Nullable Node findNode(Transaction transaction, long id) {
        try {
            return transaction.getNodeById(id);
        } catch (NotFoundException deleted) {
            return null;
        }
    }

    public static List<String> labelNames(Iterable<Label> labels) {
        return StreamSupport.stream(labels.spliterator(), false)
                .map(Label::name)
                .toList();
    }

    public static String describe(Node node) {
        try {
            String labels =
                    labelNames(node.getLabels()).stream().map(":"::concat).collect(Collectors.joining());
            Map<String, Object> shown = new TreeMap<>(node.getAllProperties());
            String properties = shown.entrySet().stream()
                    .limit(PROPERTIES_SHOWN)
                    .map(property -> property.getKey() + ": " + Values.describe(property.getValue()))
                    .collect(Collectors.joining(", ", "{", shown.size() > PROPERTIES_SHOWN ? ", …}" : "}"));
            String pattern = (labels + (shown.isEmpty() ? "" : " " + properties)).strip();
            return "the node (" + pattern + ") with element id " + node.getElementId();
        } catch (NotFoundException deleted) {
            return "the deleted node with element id " + node.getElementId();
        }
    }

    public static String describe(Relationship relationship) {
        return "the " + relationship.getType().name() + " relationship with element id " + relationship.getElementId();
    }
}
