package org.temporalinfluence.neo4j.projection;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.neo4j.config.Suggestions;
import org.temporalinfluence.neo4j.projection.time.Clock;

/** A temporal graph with its times and its way back to the database. It counts against the memory budget until closed. */
public final class Projection implements AutoCloseable {
    private final TemporalGraph graph;
    private final Clock clock;
    private final ProjectedNodes nodes;
    private final ProjectionSettings settings;
    private final Summary summary;
    private final Map<String, String> improbable;
    private final MemoryBudget.Reservation memory;

    /** How the reading went. */
    public record Summary(
            long relationshipCount, long skippedRelationships, long projectMillis, List<String> warnings) {}

    Projection(
            TemporalGraph graph,
            Clock clock,
            ProjectedNodes nodes,
            ProjectionSettings settings,
            Summary summary,
            Map<String, String> improbable,
            String memoryRemedy) {
        this.graph = graph;
        this.clock = clock;
        this.nodes = nodes;
        this.settings = settings;
        this.summary = summary;
        this.improbable = improbable;
        memory = MemoryBudget.OF_THIS_JVM.open("this projection", memoryRemedy);
        memory.grow(sizeInBytes());
    }

    public TemporalGraph graph() {
        return graph;
    }

    public Clock clock() {
        return clock;
    }

    public ProjectedNodes nodes() {
        return nodes;
    }

    public ProjectionSettings settings() {
        return settings;
    }

    public Summary summary() {
        return summary;
    }

    public long sizeInBytes() {
        return graph.sizeInBytes() + clock.timeline().sizeInBytes() + nodes.sizeInBytes();
    }

    /** Refuses a call that this projection cannot serve. */
    public void require(Needs needs) {
        if (needs.timeFor() != null && settings.time() == null) {
            throw new InfluenceException(
                    needs.timeFor() + " needs times, but the projection has none. Give it a `timeProperty`.");
        }
        needs.relationshipProperties().forEach(this::requireProbabilities);
        needs.nodeProperties()
                .forEach((key, name) -> requireHeld(key, name, settings.nodeProperties(), "nodeProperties"));
    }

    private static void requireHeld(String key, String property, List<String> held, String listKey) {
        if (!held.contains(property)) {
            throw new InfluenceException("`" + key + "` names `" + property + "`, which the projection does not hold."
                    + Suggestions.nearest(property, held) + " List it under `" + listKey + "` when you project.");
        }
    }

    private void requireProbabilities(String key, String property) {
        requireHeld(key, property, settings.relationshipProperties(), "relationshipProperties");
        // The relationship noted may have turned out to lie outside the window.
        if (improbable.containsKey(property)
                && !Arrays.stream(graph.contactProperty(property)).allMatch(value -> value >= 0 && value <= 1)) {
            throw new InfluenceException("`" + key + "` names `" + property
                    + "`, which must be a number from 0 to 1, but " + improbable.get(property) + ".");
        }
    }

    @Override
    public void close() {
        memory.close();
    }
}
