package org.temporalinfluence.neo4j.procedure;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.UserAggregationResult;
import org.neo4j.procedure.UserAggregationUpdate;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.job.ProcedureContext;
import org.temporalinfluence.neo4j.projection.RowProjector;
import org.temporalinfluence.neo4j.rows.GraphRows;

/** The aggregating form of {@code influence.graph.project}. */
public final class ProjectAggregator {
    private final ProcedureContext context;
    private @Nullable RowProjector projector;
    private String name = "";
    private @Nullable Map<String, Object> firstConfiguration;
    private @Nullable Map<String, @Nullable Object> summary;

    ProjectAggregator(ProcedureContext context) {
        this.context = context;
    }

    @UserAggregationUpdate
    public void update(
            @Name("graphName") @Nullable String graphName,
            @Name("source") @Nullable Object source,
            @Name("target") @Nullable Object target,
            @Name(value = "data", defaultValue = "{}") @Nullable Map<String, Object> data,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        Map<String, Object> values = data == null ? Map.of() : data;
        try {
            if (projector == null) {
                name = ProcedureContext.graphName(graphName);
                firstConfiguration = configuration;
                projector = new RowProjector(
                        values, configuration, context.transaction, context.privileges(), context.monitor());
                context.catalog().requireVacant(name, projector.settings().replace());
            } else if (!name.equals(graphName) || !Objects.equals(firstConfiguration, configuration)) {
                throw new InfluenceException("`graphName` and `configuration` must be the same in every row of one"
                        + " projection, but they changed after the first, which named `" + name + "`.");
            }
            projector.add(source, target, values);
        } catch (RuntimeException failure) {
            if (projector != null) {
                projector.close();
            }
            throw failure;
        }
    }

    /** Null if there were no rows: then the function never learns its arguments, and nothing is stored. */
    @UserAggregationResult
    public @Nullable Map<String, @Nullable Object> result() {
        if (projector != null) {
            try (RowProjector finishing = projector) {
                projector = null;
                summary = new GraphRows.Projected(context.catalog().put(name, finishing.finish())).asMap();
            }
        }
        return summary;
    }
}
