package org.temporalinfluence.neo4j.job;

import java.util.Objects;
import java.util.Optional;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.learning.LearnedArcs;
import org.temporalinfluence.learning.LearnedProperties;
import org.temporalinfluence.learning.Learner;
import org.temporalinfluence.learning.tries.AdoptionLog;
import org.temporalinfluence.neo4j.projection.Projection;

/** Learns from a projection's {@code actions} for one call. What it returns is held until the present memory closes. */
public record LearnedGraphs(Projection projection, Execution execution) {
    public AdoptionLog log() {
        return Objects.requireNonNull(projection.log());
    }

    public LearnedArcs arcs() {
        LearnedArcs learned = Learner.learn(projection.graph(), log(), execution);
        if (learned.followerCount() == 0) {
            // The cause may lie in how the log was read, and a scheduled job never sees the projection's own row.
            projection.summary().warningsOfLog().forEach(execution::warn);
        }
        return learned;
    }

    /** The whole graph, with what could be learned before this snapshot. Empty if that is nothing. */
    public Optional<TemporalGraph> asOf(int snapshot) {
        TemporalGraph graph = projection.graph();
        long bytes = graph.sizeInBytes() + (long) AdoptionLog.PEAK_BYTES_PER_ENTRY * log().adoptionCount();
        execution.memory().grow(bytes);
        AdoptionLog earlier = log().before(projection.clock().startOf(snapshot), execution::checkCancelled);
        LearnedArcs learned = Learner.learnQuietly(graph.slice(0, snapshot), earlier, execution);
        execution.memory().release(bytes);
        if (learned.followerCount() == 0) {
            execution.warn("Before some fold, no adoption follows a neighbour's, so that fold has no seeds.");
            return Optional.empty();
        }
        return Optional.of(LearnedProperties.on(graph, learned, false, execution));
    }
}
