package org.temporalinfluence.neo4j.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.neo4j.projection.NodeLookup;

/** Replaces the marks of earlier seeds with those of new ones, in the caller's transaction. */
public final class SeedWriter {
    private final Transaction transaction;
    private final WriteSettings settings;
    private final Monitor monitor;
    private long propertiesWritten;
    private long nodesCleared;
    private long nanos;

    /** {@code nodesCleared} counts earlier seeds that are seeds no longer. */
    public record Counts(long nodePropertiesWritten, long nodesCleared, long writeMillis) {}

    public SeedWriter(Transaction transaction, WriteSettings settings, Monitor monitor) {
        this.transaction = transaction;
        this.settings = settings;
        this.monitor = monitor;
    }

    /** Both lists are by rank. */
    public void mark(List<Node> seeds, List<Double> scores) {
        long start = System.nanoTime();
        monitor.progress("Writing seeds", 0);
        WriterQueue.join(transaction);
        Set<Node> staying = new HashSet<>(seeds);
        for (Node earlier : markedNodes()) {
            if (!staying.contains(earlier)) {
                clear(earlier);
            }
        }
        for (int i = 0; i < seeds.size(); i++) {
            Node seed = seeds.get(i);
            seed.setProperty(settings.property(), scores.get(i));
            seed.setProperty(settings.rankProperty(), i + 1L);
            propertiesWritten += 2;
            if (settings.label() != null) {
                seed.addLabel(Label.label(settings.label()));
            }
        }
        nanos += System.nanoTime() - start;
    }

    public void writeSpreads(String property, double[] spreads, NodeLookup lookup) {
        long start = System.nanoTime();
        monitor.progress("Writing spreads", 0);
        for (int node = 0; node < spreads.length; node++) {
            Node entity = lookup.find(node);
            if (entity != null) {
                entity.setProperty(property, spreads[node]);
                propertiesWritten++;
            }
        }
        nanos += System.nanoTime() - start;
    }

    public Counts counts() {
        return new Counts(propertiesWritten, nodesCleared, nanos / 1_000_000);
    }

    /** Earlier seeds may have any label or none, so only a scan finds them all. */
    private List<Node> markedNodes() {
        List<Node> marked = new ArrayList<>();
        try (ResourceIterable<Node> nodes = transaction.getAllNodes()) {
            for (Node node : nodes) {
                monitor.checkCancelled();
                if (isMarked(node)) {
                    marked.add(node);
                }
            }
        }
        return marked;
    }

    private boolean isMarked(Node node) {
        try {
            return node.hasProperty(settings.rankProperty()) && node.hasProperty(settings.property());
        } catch (NotFoundException deletedMeanwhile) {
            return false;
        }
    }

    private void clear(Node node) {
        node.removeProperty(settings.property());
        node.removeProperty(settings.rankProperty());
        if (settings.label() != null) {
            node.removeLabel(Label.label(settings.label()));
        }
        nodesCleared++;
    }
}
