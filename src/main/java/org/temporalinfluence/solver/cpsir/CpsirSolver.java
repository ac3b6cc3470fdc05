package org.temporalinfluence.solver.cpsir;

import java.util.Collections;
import java.util.List;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.wake.WakeModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.MemoryEstimate;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.Solver;
import org.temporalinfluence.solver.Support;

/**
 * The seeds that ever wake the most nodes under cpSI-R (after Zahoor, Gillani and Bashir), where the order of contacts
 * matters.
 */
public final class CpsirSolver implements Solver<CpsirResult> {
    private final CpsirSettings settings;

    public CpsirSolver(CpsirSettings settings) {
        this.settings = settings;
    }

    @Override
    public CpsirResult solve(TemporalGraph graph, Selection selection, Execution execution) {
        return Solver.super.solve(graph, selection, execution);
    }

    @Override
    public CpsirResult evaluate(TemporalGraph graph, int[] seeds, Execution execution) {
        return Solver.super.evaluate(graph, seeds, execution);
    }

    @Internal
    @Override
    public CpsirResult withoutSeeds(TemporalGraph graph, Execution execution) {
        List<Double> zeros = Collections.nCopies(graph.snapshotCount(), 0.0);
        return new CpsirResult(List.of(), 0, 0, null, zeros, zeros);
    }

    @Internal
    @Override
    public void requireSupportFor(Selection selection) {
        Support.require(
                settings.algorithm(), CpsirSettings.Algorithm::support, selection.campaignKeys(Support.TARGET_SPREAD));
    }

    @Internal
    @Override
    public MemoryEstimate memoryFor(TemporalGraph graph, SeedSpace space, Execution execution) {
        return prepare(graph, space.objective(), execution).memoryFor(space);
    }

    @Internal
    @Override
    public CpsirStages prepare(TemporalGraph graph, Objective objective, Execution execution) {
        execution.memory().grow(MemoryEstimate.scratchBytes(graph, execution));
        return new CpsirStages(WakeModel.of(graph, settings.waking(), execution), settings, objective, execution);
    }
}
