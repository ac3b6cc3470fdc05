package org.temporalinfluence.neo4j.write;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.neo4j.projection.NodeLookup;
import org.temporalinfluence.neo4j.projection.Projection;
import org.temporalinfluence.solver.Outcome;

/**
 * Replaces the marks of earlier seeds with those of new ones, in the caller's transaction. Other transactions go on
 * during the solve and the wait for a turn, so it locks each node before it judges and changes it.
 */
public final class SeedWriter {
    private final Transaction transaction;
    private final WriteSettings settings;
    private final NodeLookup lookup;
    private final Monitor monitor;
    private final UserDataGuard guard;
    private final EarlierMarks earlierMarks;

    private long propertiesWritten;
    private long nodesCleared;
    private long nanos;

    /** {@code nodesCleared} counts earlier seeds that are seeds no longer. */
    public record MarkCounts(long nodePropertiesWritten, long nodesCleared, long writeMillis) {}

    /** Refuses at once if the names are in use for the user's own data. */
    public SeedWriter(
            Transaction transaction,
            WriteSettings settings,
            Projection projection,
            NodeLookup lookup,
            Monitor monitor) {
        this.transaction = transaction;
        this.settings = settings;
        this.lookup = lookup;
        this.monitor = monitor;
        guard = new UserDataGuard(transaction, settings);
        guard.check(projection, monitor);
        earlierMarks = new EarlierMarks(transaction, settings, projection.nodes(), monitor);
    }

    /** Returns the seeds that were still there to be marked, by rank. */
    public List<NodeLookup.FoundSeed> mark(List<Outcome.Seed> seeds) {
        long start = System.nanoTime();
        monitor.progress("Writing seeds", 0);
        WriterQueue.join(transaction);
        Set<Node> former = new LinkedHashSet<>(earlierMarks.find());
        List<NodeLookup.FoundSeed> marked = new ArrayList<>();
        for (Outcome.Seed seed : seeds) {
            Node entity = lookup.lockAndFind(seed.node());
            if (entity != null) {
                guard.checkLocked(entity);
                marked.add(new NodeLookup.FoundSeed(entity, seed.score()));
                mark(entity, seed.score(), marked.size());
                former.remove(entity);
            }
        }
        former.forEach(this::clear);
        nanos += System.nanoTime() - start;
        return marked;
    }

    public void writeSpreads(String property, double[] spreads) {
        long start = System.nanoTime();
        monitor.progress("Writing spreads", 0);
        for (int node = 0; node < spreads.length; node++) {
            Node entity = lookup.lockAndFind(node);
            if (entity != null) {
                guard.checkLocked(entity);
                entity.setProperty(property, spreads[node]);
                propertiesWritten++;
            }
        }
        nanos += System.nanoTime() - start;
    }

    public MarkCounts counts() {
        return new MarkCounts(propertiesWritten, nodesCleared, nanos / 1_000_000);
    }

    private void mark(Node seed, double score, long rank) {
        seed.setProperty(settings.property(), score);
        seed.setProperty(settings.rankProperty(), rank);
        propertiesWritten += 2;
        if (settings.label() != null) {
            seed.addLabel(Label.label(settings.label()));
        }
    }

    private void clear(Node node) {
        transaction.acquireWriteLock(node);
        if (!settings.isMarked(node)) {
            return;
        }
        node.removeProperty(settings.property());
        node.removeProperty(settings.rankProperty());
        if (settings.label() != null) {
            node.removeLabel(Label.label(settings.label()));
        }
        nodesCleared++;
    }
}
