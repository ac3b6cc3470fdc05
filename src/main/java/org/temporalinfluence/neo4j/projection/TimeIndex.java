package org.temporalinfluence.neo4j.projection;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.schema.IndexDefinition;
import org.neo4j.graphdb.schema.IndexType;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.neo4j.Entities;
import org.temporalinfluence.neo4j.projection.time.WindowRanges;

/**
 * A range index on one relationship type's time. Only Cypher can seek a range, so the two names are quoted into
 * queries.
 */
record TimeIndex(Transaction transaction, String type, String property) {
    private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z_]\\w*");
    /** Tuning: how soon a finished index or a cancellation is noticed, against the cost of asking. */
    private static final Duration POLLING_INTERVAL = Duration.ofMillis(50);

    String creation() {
        return "CREATE INDEX IF NOT EXISTS FOR ()-[r:" + shown(type) + "]-() ON (r." + shown(property) + ")";
    }

    /** A job that has just created the index, or finds it being rebuilt, waits instead of failing. */
    void awaitOnline(Monitor monitor) {
        while (true) {
            IndexDefinition index = find().orElseThrow(() ->
                    new InfluenceException("`useIndex` needs a range index on `"
                            + property + "` of the `" + type + "` relationships, and there is none. Run " + creation()
                            + ", or leave `useIndex` out."));
            switch (transaction.schema().getIndexState(index)) {
                case ONLINE -> {
                    return;
                }
                case FAILED ->
                    throw new InfluenceException("`useIndex` needs the index `" + index.getName() + "`, which has"
                            + " failed. SHOW INDEXES tells why. Drop it. If the cause is a list of times that is too long for an index, leave `useIndex` out; otherwise run "
                            + creation() + ".");
                case POPULATING -> {
                    requireCommitted(index);
                    monitor.checkCancelled();
                    monitor.progress("Waiting for the index", (int) transaction
                            .schema()
                            .getIndexPopulationProgress(index)
                            .getCompletedPercentage());
                    LockSupport.parkNanos(POLLING_INTERVAL.toNanos());
                }
            }
        }
    }

    ResourceIterator<Relationship> within(WindowRanges.IndexRange range) {
        return seek(range, "");
    }

    ResourceIterator<Relationship> earliestFirst(WindowRanges.IndexRange range) {
        return seek(range, " ORDER BY r." + quoted(property));
    }

    ResourceIterator<Relationship> latestFirst(WindowRanges.IndexRange range) {
        return seek(range, " ORDER BY r." + quoted(property) + " DESC");
    }

    /**
     * Neo4j builds an index only after its commit, so waiting for one that this transaction created would never end.
     * Asking for the index's failure tells the two cases apart.
     */
    private void requireCommitted(IndexDefinition index) {
        try {
            transaction.schema().getIndexFailure(index);
        } catch (NotFoundException uncommitted) {
            throw new InfluenceException("`useIndex` needs the index `" + index.getName() + "`, which this transaction"
                    + " has only just created. Commit that first.");
        } catch (IllegalStateException notFailed) {
            // It is being built.
        }
    }

    /** Without SEEK, the planner scans the whole index whenever its statistics say that it is small. */
    private ResourceIterator<Relationship> seek(WindowRanges.IndexRange range, String suffix) {
        String query =
                "MATCH ()-[r:%1$s]->() USING RANGE INDEX SEEK r:%1$s(%2$s) WHERE r.%2$s >= $from AND r.%2$s < $to RETURN r"
                        .formatted(quoted(type), quoted(property));
        return transaction
                .execute(query + suffix, Map.of("from", range.from(), "to", range.to()))
                .columnAs("r");
    }

    private Optional<IndexDefinition> find() {
        return Entities.stream(transaction.schema().getIndexes(RelationshipType.withName(type)))
                .filter(index -> index.getIndexType() == IndexType.RANGE
                        && !index.isCompositeIndex()
                        && index.getPropertyKeys().iterator().next().equals(property))
                .findAny();
    }

    private static String shown(String name) {
        return PLAIN_NAME.matcher(name).matches() ? name : quoted(name);
    }

    /** Cypher resolves Unicode escapes even within backticks, so a backslash could otherwise spell a backtick. */
    private static String quoted(String name) {
        return "`" + name.replace("\\", "\\u005C").replace("`", "``") + "`";
    }
}
