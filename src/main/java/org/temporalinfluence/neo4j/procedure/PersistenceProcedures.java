package org.temporalinfluence.neo4j.procedure;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;
import org.temporalinfluence.neo4j.job.Modes;
import org.temporalinfluence.neo4j.keys.PersistenceKeys;
import org.temporalinfluence.neo4j.rows.PersistenceStats;
import org.temporalinfluence.neo4j.rows.Rows;

/** Influence that lasts. */
public final class PersistenceProcedures extends Modes {
    private static final PersistenceKeys KEYS = new PersistenceKeys();

    @NotThreadSafe
    @Procedure(name = "influence.persistence.stream", mode = Mode.READ)
    @Description("Chooses seeds whose influence lasts, and returns a row for each.")
    public Stream<Rows.RankedSeed> stream(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return stream(KEYS, graph, configuration);
    }

    @NotThreadSafe
    @Procedure(name = "influence.persistence.stats", mode = Mode.READ)
    @Description("Chooses seeds whose influence lasts, and returns one row with them and their timeline.")
    public Stream<PersistenceStats> stats(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return stats(KEYS, graph, configuration).map(PersistenceStats::new);
    }

    @NotThreadSafe
    @Procedure(name = "influence.persistence.write", mode = Mode.WRITE)
    @Description("Chooses seeds whose influence lasts, and marks them in place of earlier ones.")
    public Stream<PersistenceStats.Written> write(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return write(KEYS, graph, configuration).map(PersistenceStats.Written::new);
    }

    @NotThreadSafe
    @Procedure(name = "influence.persistence.evaluate", mode = Mode.READ)
    @Description("Measures how long the influence of your own seeds lasts.")
    public Stream<PersistenceStats> evaluate(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return evaluate(KEYS, graph, configuration).map(PersistenceStats::new);
    }

    @NotThreadSafe
    @Procedure(name = "influence.persistence.reach", mode = Mode.READ)
    @Description("Lists whom your seeds reach in an average snapshot, and through whom.")
    public Stream<Rows.Reach> reach(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return reach(KEYS, graph, configuration);
    }

    @NotThreadSafe
    @Procedure(name = "influence.persistence.estimate", mode = Mode.READ)
    @Description("Estimates the memory that choosing seeds would take.")
    public Stream<Rows.Estimate> estimate(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return estimate(KEYS, graph, configuration);
    }
}
