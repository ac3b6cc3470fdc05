package org.temporalinfluence.solver.spread;

import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.MemoryEstimate;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.Solver;
import org.temporalinfluence.solver.Support;

/**
 * Classic influence maximization (Kempe, Kleinberg and Tardos, 2003) on the union of the snapshots: the seeds that
 * activate the most nodes in expectation. Spread is submodular, so greedy choice comes within 1 − 1/e of the optimum.
 */
public final class SpreadSolver implements Solver<SpreadResult> {
    private final SpreadSettings settings;

    public SpreadSolver(SpreadSettings settings) {
        this.settings = settings;
    }

    @Override
    public SpreadResult solve(TemporalGraph graph, Selection selection, Execution execution) {
        return Solver.super.solve(graph, selection, execution);
    }

    @Override
    public SpreadResult evaluate(TemporalGraph graph, int[] seeds, Execution execution) {
        return Solver.super.evaluate(graph, seeds, execution);
    }

    @Internal
    @Override
    public SpreadStages prepare(TemporalGraph graph, Objective objective, Execution execution) {
        execution.memory().grow(MemoryEstimate.scratchBytes(graph, execution));
        PlainModel model =
                PlainModel.of(graph, settings.diffusion(), settings.accuracy().randomSeed(), execution);
        return new SpreadStages(model, settings, objective, execution);
    }

    @Internal
    @Override
    public void requireSupportFor(Selection selection) {
        Support.require(
                settings.algorithm(), SpreadSettings.Algorithm::support, selection.campaignKeys(Support.TARGET_SPREAD));
    }

    @Internal
    @Override
    public MemoryEstimate memoryFor(TemporalGraph graph, SeedSpace space, Execution execution) {
        SpreadStages stages = prepare(graph, space.objective(), execution);
        long prepared = execution.memory().held();
        long choosing = graph.arcCount() == 0 ? 0 : stages.bytesToChoose(space);
        return MemoryEstimate.of(prepared + stages.bytesToMeasure(), choosing).orUniting(graph, execution);
    }
}
