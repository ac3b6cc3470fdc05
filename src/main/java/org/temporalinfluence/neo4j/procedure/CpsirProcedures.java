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
import org.temporalinfluence.neo4j.keys.CpsirKeys;
import org.temporalinfluence.neo4j.rows.CpsirStats;
import org.temporalinfluence.neo4j.rows.Rows;

/** Influence that travels through time, lapses and revives. */
public final class CpsirProcedures extends Modes {
    private static final CpsirKeys KEYS = new CpsirKeys();

    @NotThreadSafe
    @Procedure(name = "influence.cpsir.stream", mode = Mode.READ)
    @Description("Chooses the seeds that wake the most nodes over time, and returns a row for each.")
    public Stream<Rows.RankedSeed> stream(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return stream(KEYS, graph, configuration);
    }

    @NotThreadSafe
    @Procedure(name = "influence.cpsir.stats", mode = Mode.READ)
    @Description(
            "Chooses the seeds that wake the most nodes over time, and returns one row with them and their spread.")
    public Stream<CpsirStats> stats(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return stats(KEYS, graph, configuration).map(CpsirStats::new);
    }

    @NotThreadSafe
    @Procedure(name = "influence.cpsir.write", mode = Mode.WRITE)
    @Description("Chooses the seeds that wake the most nodes over time, and marks them in place of earlier ones.")
    public Stream<CpsirStats.Written> write(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return write(KEYS, graph, configuration).map(CpsirStats.Written::new);
    }

    @NotThreadSafe
    @Procedure(name = "influence.cpsir.evaluate", mode = Mode.READ)
    @Description("Measures the spread of your own seeds.")
    public Stream<CpsirStats> evaluate(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return evaluate(KEYS, graph, configuration).map(CpsirStats::new);
    }

    @NotThreadSafe
    @Procedure(name = "influence.cpsir.reach", mode = Mode.READ)
    @Description("Lists whom your seeds reach, and through whom.")
    public Stream<Rows.Reach> reach(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return reach(KEYS, graph, configuration);
    }

    @NotThreadSafe
    @Procedure(name = "influence.cpsir.estimate", mode = Mode.READ)
    @Description("Estimates the memory that choosing seeds would take.")
    public Stream<Rows.Estimate> estimate(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return estimate(KEYS, graph, configuration);
    }
}
