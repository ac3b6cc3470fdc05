package org.temporalinfluence.solver;

import java.util.List;
import org.temporalinfluence.Internal;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;

/** One question about influence, with its settings. The six modes of the procedures are built on these calls. */
@Internal
public interface Solver<R extends Outcome> {
    @Internal
    String NO_ARCS = "The projection has no arcs, so there are no seeds.";

    /** Chooses seeds. A graph without arcs gives none, and a warning. */
    R solve(TemporalGraph graph, Selection selection, Execution execution);

    /** Scores the given seeds, in their order. Repeats count once. */
    R evaluate(TemporalGraph graph, int[] seeds, Execution execution);

    /** Whom the given seeds reach, most likely first. */
    List<Reached> reach(TemporalGraph graph, int[] seeds, Execution execution);

    /** Every node's expected spread as a lone seed. */
    double[] loneSpreads(TemporalGraph graph, Execution execution);

    /** What {@link #solve} would need. */
    MemoryEstimate estimate(TemporalGraph graph, Selection selection, Execution execution);
}
