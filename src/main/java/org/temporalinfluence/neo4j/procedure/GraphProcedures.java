package org.temporalinfluence.neo4j.procedure;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.UserAggregationFunction;
import org.neo4j.procedure.UserFunction;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.neo4j.catalog.Catalog;
import org.temporalinfluence.neo4j.job.ProcedureContext;
import org.temporalinfluence.neo4j.job.ProcedureContext.Borrowed;
import org.temporalinfluence.neo4j.projection.ProjectionSettings;
import org.temporalinfluence.neo4j.projection.SolverNeeds;
import org.temporalinfluence.neo4j.projection.time.Clock;
import org.temporalinfluence.neo4j.rows.GraphRows;

/** Makes, lists and drops projections. */
public final class GraphProcedures extends ProcedureContext {
    @NotThreadSafe
    @Procedure(name = "influence.graph.project", mode = Mode.READ)
    @Description("Reads relationships into a named in-memory graph of snapshots.")
    public Stream<GraphRows.Projected> project(
            @Name("graphName") @Nullable String graphName,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        String name = graphName(graphName);
        ProjectionSettings settings = ProjectionSettings.named(configuration);
        Catalog catalog = catalog();
        catalog.requireVacant(name, settings.replace());
        return Stream.of(
                new GraphRows.Projected(catalog.put(name, projector(settings).projectForCatalog())));
    }

    @NotThreadSafe
    @UserAggregationFunction("influence.graph.project")
    @Description("Gathers a query's rows into a named in-memory graph of snapshots.")
    public ProjectAggregator projectRows() {
        return new ProjectAggregator(this);
    }

    @NotThreadSafe
    @Procedure(name = "influence.graph.list", mode = Mode.READ)
    @Description("Lists your projections in this database, or the one with this name.")
    public Stream<GraphRows.InCatalog> list(@Name(value = "graphName", defaultValue = "") @Nullable String graphName) {
        return (graphName == null || graphName.isEmpty()
                        ? catalog().list().stream()
                        : catalog().find(graphName).stream())
                .map(GraphRows.InCatalog::new);
    }

    @NotThreadSafe
    @Procedure(name = "influence.graph.drop", mode = Mode.READ)
    @Description("Drops a projection and frees its memory.")
    public Stream<GraphRows.InCatalog> drop(
            @Name("graphName") @Nullable String graphName,
            @Name(value = "failIfMissing", defaultValue = "true") @Nullable Boolean failIfMissing) {
        String name = graphName(graphName);
        Catalog catalog = catalog();
        Optional<Catalog.NamedProjection> dropped = catalog.drop(name);
        if (dropped.isEmpty() && (failIfMissing == null || failIfMissing)) {
            throw catalog.notFound(name);
        }
        return dropped.map(GraphRows.InCatalog::new).stream();
    }

    @NotThreadSafe
    @Procedure(name = "influence.graph.snapshots", mode = Mode.READ)
    @Description("Describes each snapshot of a named or inline projection, empty ones too.")
    public Stream<GraphRows.Snapshot> snapshots(@Name("graph") @Nullable Object graph) {
        try (Borrowed borrowed = borrow(graph, SolverNeeds.NOTHING)) {
            TemporalGraph projected = borrowed.projection().graph();
            Clock clock = borrowed.projection().clock();
            int[] activeNodes = projected.activeNodeCounts();
            int[] arcs = IntStream.range(0, activeNodes.length)
                    .map(projected::arcCount)
                    .toArray();
            return IntStream.range(0, arcs.length)
                    .mapToObj(snapshot -> new GraphRows.Snapshot(
                            snapshot,
                            clock.boundary(snapshot),
                            clock.boundary(snapshot + 1),
                            activeNodes[snapshot],
                            arcs[snapshot]));
        }
    }

    @NotThreadSafe
    @UserFunction("influence.graph.exists")
    @Description("Whether you have a projection with this name in this database.")
    public boolean exists(@Name("graphName") @Nullable String graphName) {
        return graphName != null && catalog().find(graphName).isPresent();
    }
}
