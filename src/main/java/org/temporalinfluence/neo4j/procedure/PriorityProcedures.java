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
import org.temporalinfluence.neo4j.keys.PriorityKeys;
import org.temporalinfluence.neo4j.rows.PriorityStats;
import org.temporalinfluence.neo4j.rows.Rows;

/** The most nodes, with enough of a chosen group among them. */
public final class PriorityProcedures extends Modes {
    private static final PriorityKeys KEYS = new PriorityKeys();

    @NotThreadSafe
    @Procedure(name = "influence.priority.stream", mode = Mode.READ)
    @Description("Chooses the seeds that reach the most nodes and enough of a group, and returns a row for each.")
    public Stream<Rows.RankedSeed> stream(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return stream(KEYS, graph, configuration);
    }

    @NotThreadSafe
    @Procedure(name = "influence.priority.stats", mode = Mode.READ)
    @Description(
            "Chooses the seeds that reach the most nodes and enough of a group, and returns one row with them and their spread.")
    public Stream<PriorityStats> stats(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return stats(KEYS, graph, configuration).map(PriorityStats::new);
    }

    @NotThreadSafe
    @Procedure(name = "influence.priority.write", mode = Mode.WRITE)
    @Description(
            "Chooses the seeds that reach the most nodes and enough of a group, and marks them in place of earlier ones.")
    public Stream<PriorityStats.Written> write(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return write(KEYS, graph, configuration).map(PriorityStats.Written::new);
    }

    @NotThreadSafe
    @Procedure(name = "influence.priority.evaluate", mode = Mode.READ)
    @Description("Measures the spread of your own seeds, in all and in a group.")
    public Stream<PriorityStats> evaluate(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return evaluate(KEYS, graph, configuration).map(PriorityStats::new);
    }

    @NotThreadSafe
    @Procedure(name = "influence.priority.reach", mode = Mode.READ)
    @Description("Lists whom your seeds reach, and through whom.")
    public Stream<Rows.Reach> reach(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return reach(KEYS, graph, configuration);
    }

    @NotThreadSafe
    @Procedure(name = "influence.priority.estimate", mode = Mode.READ)
    @Description("Estimates the memory that choosing seeds would take.")
    public Stream<Rows.Estimate> estimate(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return estimate(KEYS, graph, configuration);
    }
}
