package org.temporalinfluence.neo4j;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.execution.Monitor;

/**
 * Helpers for reading nodes and relationships: their numeric ids, reads that survive a deletion by another transaction,
 * and descriptions for messages.
 *
 * <p>Numeric ids are deprecated for users because Neo4j reuses them. It reuses element ids just the same, and those
 * would cost a string for each end of each relationship.
 */
@SuppressWarnings({"deprecation", "removal"})
public final class Entities {
    /** Tuning: how much of a node a message shows, against the message's length. */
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

    /** Evaluates the condition, which counts as false if another transaction has deleted what it looks at. */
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

    /** Hands over each entity, skips any that another transaction deletes meanwhile, and closes the iterator. */
    public static <T> void forEach(ResourceIterator<T> entities, Monitor monitor, Consumer<T> reader) {
        try (entities) {
            while (entities.hasNext()) {
                monitor.checkCancelled();
                T entity = entities.next();
                try {
                    reader.accept(entity);
                } catch (NotFoundException deletedMeanwhile) {
                    // This is as if the scan had come a moment later.
                }
            }
        }
    }

    public static <T> Stream<T> stream(Iterable<T> items) {
        return StreamSupport.stream(items.spliterator(), false);
    }

    public static String describe(Node node) {
        try {
            String labels =
                    stream(node.getLabels()).map(label -> ":" + label.name()).collect(Collectors.joining());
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
