package org.temporalinfluence.neo4j.projection;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.learning.tries.AdoptionLog;
import org.temporalinfluence.neo4j.config.Suggestions;
import org.temporalinfluence.neo4j.projection.time.Clock;

/**
 * A temporal graph with the times of its snapshots and the database's node for each of its nodes.
 *
 * @param log null without {@code actions}
 * @param firstNonProbabilities see {@link ContactProperties#firstNonProbabilities}
 * @param memory holds {@link #sizeInBytes} of the budget until the projection is closed
 */
public record Projection(
        TemporalGraph graph,
        Clock clock,
        ProjectedNodes nodes,
        @Nullable AdoptionLog log,
        ProjectionSettings settings,
        Summary summary,
        Map<String, String> firstNonProbabilities,
        MemoryBudget.Reservation memory)
        implements AutoCloseable {
    /** How the reading went. The warnings of the log are among the others too. */
    public record Summary(
            long relationshipCount,
            long skippedRelationships,
            long projectMillis,
            List<String> warnings,
            List<String> warningsOfLog) {}

    public long sizeInBytes() {
        return graph.sizeInBytes()
                + clock.timeline().sizeInBytes()
                + nodes.sizeInBytes()
                + (log == null ? 0 : log.sizeInBytes());
    }

    /** Takes this one's place, and its memory. The other arguments say how the reading of the log went. */
    Projection withLog(AdoptionLog adoptions, long skipped, long millis, List<String> warnings) {
        memory.grow(adoptions.sizeInBytes());
        Summary ofBoth = new Summary(
                summary.relationshipCount,
                summary.skippedRelationships + skipped,
                summary.projectMillis + millis,
                Stream.concat(summary.warnings.stream(), warnings.stream()).toList(),
                List.copyOf(warnings));
        return new Projection(graph, clock, nodes, adoptions, settings, ofBoth, firstNonProbabilities, memory);
    }

    /** Refuses a call that this projection cannot serve. */
    public void require(SolverNeeds needs) {
        settings.requireActionsFor(needs);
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
        if (firstNonProbabilities.containsKey(property)
                && !Arrays.stream(graph.contactProperty(property)).allMatch(value -> value >= 0 && value <= 1)) {
            throw new InfluenceException("`" + key + "` names `" + property
                    + "`, which must be a number from 0 to 1, but " + firstNonProbabilities.get(property) + ".");
        }
    }

    @Override
    public void close() {
        MemoryBudget.OF_THIS_JVM.models().forget(graph);
        memory.close();
    }
}
