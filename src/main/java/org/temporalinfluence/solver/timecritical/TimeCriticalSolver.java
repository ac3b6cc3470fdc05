package org.temporalinfluence.solver.timecritical;

import java.util.Collections;
import java.util.List;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.delay.DelayedModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.MemoryEstimate;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.Solver;
import org.temporalinfluence.solver.Support;

/**
 * Time-critical influence maximization (Chen, Lu and Zhang, 2012) on the union of the snapshots: the seeds that
 * activate the most nodes by a deadline, where influence waits for meetings or logins. Spread is submodular in all four
 * models.
 */
public final class TimeCriticalSolver implements Solver<TimeCriticalResult> {
    private final TimeCriticalSettings settings;

    public TimeCriticalSolver(TimeCriticalSettings settings) {
        this.settings = settings;
    }

    @Override
    public TimeCriticalResult solve(TemporalGraph graph, Selection selection, Execution execution) {
        return Solver.super.solve(graph, selection, execution);
    }

    @Override
    public TimeCriticalResult evaluate(TemporalGraph graph, int[] seeds, Execution execution) {
        return Solver.super.evaluate(graph, seeds, execution);
    }

    @Internal
    @Override
    public TimeCriticalResult withoutSeeds(TemporalGraph graph, Execution execution) {
        return new TimeCriticalResult(List.of(), 0, 0, null, Collections.nCopies(settings.deadline() + 1, 0.0));
    }

    @Internal
    @Override
    public void requireSupportFor(Selection selection) {
        Support.require(
                settings.algorithm(),
                TimeCriticalSettings.Algorithm::support,
                selection.campaignKeys(Support.TARGET_SPREAD));
    }

    @Internal
    @Override
    public MemoryEstimate memoryFor(TemporalGraph graph, SeedSpace space, Execution execution) {
        return prepare(graph, space.objective(), execution).memoryFor(space).orUniting(graph, execution);
    }

    @Internal
    @Override
    public TimeCriticalStages prepare(TemporalGraph graph, Objective objective, Execution execution) {
        execution.memory().grow(MemoryEstimate.scratchBytes(graph, execution));
        long randomSeed = settings.accuracy().randomSeed();
        DelayedModel model = DelayedModel.of(
                graph, settings.diffusion(), settings.delay(), settings.deadline(), randomSeed, execution);
        return new TimeCriticalStages(model, settings, objective.values(), execution);
    }
}
