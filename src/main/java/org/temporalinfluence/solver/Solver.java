package org.temporalinfluence.solver;

import java.util.List;
import java.util.function.Function;
import org.temporalinfluence.Internal;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;

/**
 * One question about influence, with its settings, and the skeleton that all solvers share:
 * {@linkplain #prepare prepare} a model, {@linkplain Stages#choose choose} seeds, and
 * {@linkplain Stages#measure measure} them. The six modes of the procedures are built on the five default methods, each
 * of which frees its memory before it returns.
 *
 * <p>A solver overrides {@link #solve} and {@link #evaluate} only to call these, because programs are compiled against
 * its own type of result.
 */
@Internal
public interface Solver<R extends Outcome> {
    @Internal
    String NO_ARCS = "The projection has no arcs, so there are no seeds.";

    /**
     * Builds the model, or borrows it from the cache. The objective is that of the picks, so it allows none in a call
     * that chooses nothing.
     */
    @Internal
    Stages<?, R> prepare(TemporalGraph graph, Objective objective, Execution execution);

    /** The result on a graph without arcs. A solver overrides this if its settings could be refused on such a graph. */
    @Internal
    default R withoutSeeds(TemporalGraph graph, Execution execution) {
        return evaluate(graph, new int[0], execution);
    }

    /** Itemizes what choosing and measuring would take, from the same functions that reserve it. */
    @Internal
    MemoryEstimate memoryFor(TemporalGraph graph, SeedSpace space, Execution execution);

    /** Chooses seeds. A graph without arcs gives none, and a warning. */
    default R solve(TemporalGraph graph, Selection selection, Execution execution) {
        if (graph.arcCount() == 0) {
            execution.warn(NO_ARCS);
            return withoutSeeds(graph, execution);
        }
        // A mistake in the selection should not wait for the model.
        SeedSpace space = selection.resolve(graph.nodeCount(), execution);
        return execution.withOwnMemory(
                () -> prepare(graph, space.objective(), execution).solve(space));
    }

    /** Scores the given seeds, in their order. Repeats count once. */
    default R evaluate(TemporalGraph graph, int[] seeds, Execution execution) {
        int[] distinct = Selection.distinct(seeds, graph);
        return withoutChoosing(graph, execution, stages -> stages.evaluate(distinct));
    }

    /** Whom the given seeds reach, most likely first. */
    default List<Reached> reach(TemporalGraph graph, int[] seeds, Execution execution) {
        int[] distinct = Selection.distinct(seeds, graph);
        return withoutChoosing(graph, execution, stages -> stages.reach(distinct));
    }

    /** Every node's expected spread as a lone seed. */
    default double[] loneSpreads(TemporalGraph graph, Execution execution) {
        return withoutChoosing(graph, execution, Stages::loneSpreads);
    }

    /** What {@link #solve} would need. */
    default MemoryEstimate estimate(TemporalGraph graph, Selection selection, Execution execution) {
        SeedSpace space = selection.resolve(graph.nodeCount(), execution);
        return execution.withOwnMemory(() -> memoryFor(graph, space, execution));
    }

    private <T> T withoutChoosing(TemporalGraph graph, Execution execution, Function<Stages<?, R>, T> work) {
        return execution.withOwnMemory(() -> work.apply(prepare(graph, Objective.ofSeeds(0), execution)));
    }
}
