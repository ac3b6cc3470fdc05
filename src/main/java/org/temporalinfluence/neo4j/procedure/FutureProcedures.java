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
import org.temporalinfluence.neo4j.keys.FutureKeys;
import org.temporalinfluence.neo4j.rows.FutureStats;
import org.temporalinfluence.neo4j.rows.Rows;

/** Seeds for the snapshot after the last. */
public final class FutureProcedures extends Modes {
    private static final FutureKeys KEYS = new FutureKeys();

    @NotThreadSafe
    @Procedure(name = "influence.future.stream", mode = Mode.READ)
    @Description("Chooses the seeds that reach the most nodes in a forecast, and returns a row for each.")
    public Stream<Rows.RankedSeed> stream(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return stream(KEYS, graph, configuration);
    }

    @NotThreadSafe
    @Procedure(name = "influence.future.stats", mode = Mode.READ)
    @Description(
            "Chooses the seeds that reach the most nodes in a forecast, and returns one row with them and their spread.")
    public Stream<FutureStats> stats(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return stats(KEYS, graph, configuration).map(FutureStats::new);
    }

    @NotThreadSafe
    @Procedure(name = "influence.future.write", mode = Mode.WRITE)
    @Description("Chooses the seeds that reach the most nodes in a forecast, and marks them in place of earlier ones.")
    public Stream<FutureStats.Written> write(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return write(KEYS, graph, configuration).map(FutureStats.Written::new);
    }

    @NotThreadSafe
    @Procedure(name = "influence.future.evaluate", mode = Mode.READ)
    @Description("Measures the spread of your own seeds in a forecast.")
    public Stream<FutureStats> evaluate(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return evaluate(KEYS, graph, configuration).map(FutureStats::new);
    }

    @NotThreadSafe
    @Procedure(name = "influence.future.reach", mode = Mode.READ)
    @Description("Lists whom your seeds reach in a forecast, and through whom.")
    public Stream<Rows.Reach> reach(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return reach(KEYS, graph, configuration);
    }

    @NotThreadSafe
    @Procedure(name = "influence.future.estimate", mode = Mode.READ)
    @Description("Estimates the memory that choosing seeds would take.")
    public Stream<Rows.Estimate> estimate(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return estimate(KEYS, graph, configuration);
    }
}
