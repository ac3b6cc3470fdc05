package org.temporalinfluence.learning;

import java.util.stream.IntStream;
import org.temporalinfluence.graph.TemporalGraph;

/** The learned probability of a pair that has never had a contact. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record NewPairPrior(double[] sourceFactors, double[] targetFactors) {
    public double between(int source, int target) {
        return towards(source, targetFactors[target]);
    }

    /** The mean factor of the targets of the graph's arcs. */
    public double usualTargetIn(TemporalGraph graph) {
        return IntStream.range(0, graph.arcCount())
                .mapToDouble(arc -> targetFactors[graph.target(arc)])
                .average()
                .orElse(0);
    }

    /** For a target that is known only by its factor. */
    public double towards(int source, double targetFactor) {
        return Math.min(1, sourceFactors[source] * targetFactor);
    }
}
