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
import org.temporalinfluence.neo4j.keys.SpreadKeys;
import org.temporalinfluence.neo4j.rows.Rows;
import org.temporalinfluence.neo4j.rows.SpreadStats;

/** Classic influence maximization. */
public final class SpreadProcedures extends Modes {
    private static final SpreadKeys KEYS = new SpreadKeys();

    @NotThreadSafe
    @Procedure(name = "influence.spread.stream", mode = Mode.READ)
    @Description("Chooses the seeds that reach the most nodes, and returns a row for each.")
    public Stream<Rows.RankedSeed> stream(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return stream(KEYS, graph, configuration);
    }

    @NotThreadSafe
    @Procedure(name = "influence.spread.stats", mode = Mode.READ)
    @Description("Chooses the seeds that reach the most nodes, and returns one row with them and their spread.")
    public Stream<SpreadStats> stats(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return stats(KEYS, graph, configuration).map(SpreadStats::new);
    }

    @NotThreadSafe
    @Procedure(name = "influence.spread.write", mode = Mode.WRITE)
    @Description("Chooses the seeds that reach the most nodes, and marks them in place of earlier ones.")
    public Stream<SpreadStats.Written> write(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return write(KEYS, graph, configuration).map(SpreadStats.Written::new);
    }

    @NotThreadSafe
    @Procedure(name = "influence.spread.evaluate", mode = Mode.READ)
    @Description("Measures the spread of your own seeds.")
    public Stream<SpreadStats> evaluate(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return evaluate(KEYS, graph, configuration).map(SpreadStats::new);
    }

    @NotThreadSafe
    @Procedure(name = "influence.spread.reach", mode = Mode.READ)
    @Description("Lists whom your seeds reach, and through whom.")
    public Stream<Rows.Reach> reach(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return reach(KEYS, graph, configuration);
    }

    @NotThreadSafe
    @Procedure(name = "influence.spread.estimate", mode = Mode.READ)
    @Description("Estimates the memory that choosing seeds would take.")
    public Stream<Rows.Estimate> estimate(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return estimate(KEYS, graph, configuration);
    }
}
