package org.temporalinfluence.neo4j.rows;

import java.util.List;
import java.util.Map;
import org.neo4j.graphdb.Node;
import org.temporalinfluence.neo4j.projection.time.Clock;
import org.temporalinfluence.neo4j.write.SeedWriter;
import org.temporalinfluence.solver.Outcome;
import org.temporalinfluence.solver.Plan;

/** A solver's outcome, with its seeds found in the database again. */
public record Report<R extends Outcome>(
        Plan<R> plan,
        List<Node> seeds,
        List<Double> scores,
        long nodeCount,
        Clock clock,
        long computeMillis,
        List<String> warnings,
        Map<String, Object> configuration,
        SeedWriter.MarkCounts written) {
    public R outcome() {
        return plan.outcome();
    }
}
