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
import org.temporalinfluence.neo4j.job.ProcedureContext;
import org.temporalinfluence.neo4j.keys.PersistenceKeys;
import org.temporalinfluence.neo4j.rows.PersistenceRows;
import org.temporalinfluence.neo4j.rows.Rows;
import org.temporalinfluence.solver.persistence.PersistenceResult;

/** Influence that lasts. */
public final class PersistenceProcedures extends ProcedureContext {
    @NotThreadSafe
    @Procedure(name = "influence.persistence.stream", mode = Mode.READ)
    @Description("Chooses seeds whose influence lasts, and returns a row for each.")
    public Stream<Rows.Seed> stream(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return modes().stream(graph, configuration);
    }

    @NotThreadSafe
    @Procedure(name = "influence.persistence.stats", mode = Mode.READ)
    @Description("Chooses seeds whose influence lasts, and returns one row with them and their timeline.")
    public Stream<PersistenceRows.Stats> stats(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return modes().stats(graph, configuration).map(PersistenceRows.Stats::new);
    }

    @NotThreadSafe
    @Procedure(name = "influence.persistence.write", mode = Mode.WRITE)
    @Description("Chooses seeds whose influence lasts, and marks them in place of earlier ones.")
    public Stream<PersistenceRows.Written> write(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return modes().write(graph, configuration).map(PersistenceRows.Written::new);
    }

    @NotThreadSafe
    @Procedure(name = "influence.persistence.evaluate", mode = Mode.READ)
    @Description("Measures how long the influence of your own seeds lasts.")
    public Stream<PersistenceRows.Stats> evaluate(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return modes().evaluate(graph, configuration).map(PersistenceRows.Stats::new);
    }

    @NotThreadSafe
    @Procedure(name = "influence.persistence.reach", mode = Mode.READ)
    @Description("Lists whom your seeds reach in an average snapshot, and through whom.")
    public Stream<Rows.Reach> reach(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return modes().reach(graph, configuration);
    }

    @NotThreadSafe
    @Procedure(name = "influence.persistence.estimate", mode = Mode.READ)
    @Description("Estimates the memory that choosing seeds would take.")
    public Stream<Rows.Estimate> estimate(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return modes().estimate(graph, configuration);
    }

    private Modes<PersistenceResult> modes() {
        return new Modes<>(this, new PersistenceKeys());
    }
}
