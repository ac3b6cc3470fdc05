package org.temporalinfluence.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.temporalinfluence.Internal;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;

/**
 * One question about influence, with its settings, and the skeleton that all solvers share:
 * {@linkplain #prepare prepare} a model, {@linkplain Stages#choose choose} seeds, and
 * {@linkplain Stages#measure measure} them. The six modes of the procedures are built on the default methods, each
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

    /** Refuses a selection that the algorithm has no place for. */
    @Internal
    void requireSupportFor(Selection selection);

    /** The result of {@link #plan} alone. */
    default R solve(TemporalGraph graph, Selection selection, Execution execution) {
        return plan(graph, selection, execution).outcome();
    }

    /** Chooses seeds. A graph without arcs gives none, and a warning. */
    default Plan<R> plan(TemporalGraph graph, Selection selection, Execution execution) {
        requireSupportFor(selection);
        if (graph.arcCount() == 0) {
            execution.warn(NO_ARCS);
            return new Plan<>(withoutSeeds(graph, execution), List.of(), selection.hasTarget() ? false : null);
        }
        // A mistake in the selection should not wait for the model.
        SeedSpace space = selection.resolve(graph, execution);
        return execution.withOwnMemory(() -> {
            execution.memory().grow(MemoryEstimate.bytesOfWeights(graph, space.objective()));
            return plan(prepare(graph, space.objective(), execution), graph, selection, space, execution);
        });
    }

    /** Scores the given seeds, in their order. Repeats count once. */
    default R evaluate(TemporalGraph graph, int[] seeds, Execution execution) {
        return evaluate(graph, seeds, Appraisal.NONE, execution).outcome();
    }

    /** The same by the nodes' values, and with the seeds' costs. */
    default Plan<R> evaluate(TemporalGraph graph, int[] seeds, Appraisal appraisal, Execution execution) {
        int[] distinct = Selection.distinct(seeds, graph);
        List<Double> costs = appraisal.costsOf(Arrays.stream(distinct), graph);
        R outcome = withoutChoosing(graph, appraisal.valuesIn(graph), execution, stages -> stages.evaluate(distinct));
        return new Plan<>(outcome, costs, null);
    }

    /** Whom the given seeds reach, most likely first. */
    default List<Reached> reach(TemporalGraph graph, int[] seeds, Execution execution) {
        int[] distinct = Selection.distinct(seeds, graph);
        return withoutChoosing(graph, NodeWeights.ONES, execution, stages -> stages.reach(distinct));
    }

    /** Every node's expected spread as a lone seed. */
    default double[] loneSpreads(TemporalGraph graph, Execution execution) {
        return loneSpreads(graph, Appraisal.NONE, execution);
    }

    /** The same by the nodes' values. */
    default double[] loneSpreads(TemporalGraph graph, Appraisal appraisal, Execution execution) {
        NodeWeights values = appraisal.valuesIn(graph);
        return values.largest() == 0
                ? new double[graph.nodeCount()]
                : withoutChoosing(graph, values, execution, Stages::loneSpreads);
    }

    /** What {@link #solve} would need. */
    default MemoryEstimate estimate(TemporalGraph graph, Selection selection, Execution execution) {
        requireSupportFor(selection);
        SeedSpace space = selection.resolve(graph, execution);
        // Where nothing has any worth, nothing is sampled.
        SeedSpace sampled = space.objective().values().largest() == 0 ? space.with(Objective.ofSeeds(0)) : space;
        return execution
                .withOwnMemory(() -> memoryFor(graph, sampled, execution))
                .plus(MemoryEstimate.bytesOfWeights(graph, space.objective()) + MemoryEstimate.SMALL_BUFFERS);
    }

    private <C extends Stages.Choice> Plan<R> plan(
            Stages<C, R> stages, TemporalGraph graph, Selection selection, SeedSpace space, Execution execution) {
        Objective objective = space.objective();
        C chosen = space.isFutile() ? stages.given(space.required()) : stages.choose(space);
        R outcome = stages.measure(chosen);
        if (objective.hasTarget() && !chosen.meetsTarget()) {
            execution.warn(stages.missedTarget(outcome, objective.target()));
        }
        List<Double> costs =
                selection.appraisal().costsOf(outcome.seeds().stream().mapToInt(Outcome.Seed::node), graph);
        return new Plan<>(outcome, costs, selection.hasTarget() ? chosen.meetsTarget() : null);
    }

    private <T> T withoutChoosing(
            TemporalGraph graph, NodeWeights values, Execution execution, Function<Stages<?, R>, T> work) {
        Objective objective = Objective.ofSeeds(0, values);
        return execution.withOwnMemory(() -> {
            execution.memory().grow(MemoryEstimate.bytesOfWeights(graph, objective));
            return work.apply(prepare(graph, objective, execution));
        });
    }
}
