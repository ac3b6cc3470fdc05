package org.temporalinfluence.solver.persistence;

import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.MemoryEstimate;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.Solver;
import org.temporalinfluence.solver.Stages;
import org.temporalinfluence.solver.Support;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.goal.PersistenceMemory;
import org.temporalinfluence.solver.persistence.goal.PersistenceProblem;

/**
 * Influence persistence maximization (Chang, Liu, Zheng and Gao, "Influence Persistence Maximization in Temporal Social
 * Networks"). Diffusion runs afresh in each snapshot from one seed set, a snapshot passes when its expected spread
 * reaches a threshold, and the aim is the most snapshots in stretches that pass for long enough.
 *
 * <p>The problem is NP-hard and not submodular, so only {@code EXACT} comes with a guarantee. Time and memory follow
 * the arcs, never nodes × snapshots.
 */
public final class PersistenceSolver implements Solver<PersistenceResult> {

    private final PersistenceSettings settings;

    public PersistenceSolver(PersistenceSettings settings) {
        this.settings = settings;
    }

    @Override
    public PersistenceResult solve(TemporalGraph graph, Selection selection, Execution execution) {
        return Solver.super.solve(graph, selection, execution);
    }

    @Override
    public PersistenceResult evaluate(TemporalGraph graph, int[] seeds, Execution execution) {
        return Solver.super.evaluate(graph, seeds, execution);
    }

    @Internal
    @Override
    public Stages<?, PersistenceResult> prepare(TemporalGraph graph, Objective objective, Execution execution) {
        return new PersistenceStages(problem(graph, objective.values(), execution));
    }

    @Internal
    @Override
    public void requireSupportFor(Selection selection) {
        Support.require(
                settings.search().algorithm(), Search.Algorithm::support, selection.campaignKeys("targetPersistence"));
        if (selection.isThrifty() && settings.search().estimator() == Search.Estimator.COMPRESSED) {
            throw new InfluenceException(
                    "The `estimator` 'COMPRESSED' overestimates spread, so it cannot tell which seeds a"
                            + " `budget` or a `targetPersistence` needs. Use 'SAMPLED'.");
        }
    }

    @Internal
    @Override
    public MemoryEstimate memoryFor(TemporalGraph graph, SeedSpace space, Execution execution) {
        Model model = settings.diffusion().model();
        int threads = execution.concurrency();
        Search.Algorithm algorithm = settings.search().algorithm();
        if (graph.arcCount() == 0
                || (!space.objective().isThrifty() && (space.leavesNoChoice() || !algorithm.drawsSamples()))) {
            return PersistenceMemory.estimate(graph, model, threads, 0, 0);
        }
        SamplePlanner planner =
                new SamplePlanner(problem(graph, space.objective().values(), execution), space);
        return PersistenceMemory.estimate(graph, model, threads, planner.firstRrSetBytes(), planner.peakBytes());
    }

    PersistenceProblem problem(TemporalGraph graph, NodeWeights values, Execution execution) {
        execution.memory().grow(PersistenceMemory.bookkeeping(graph, execution.concurrency()));
        SnapshotNetworks networks = SnapshotNetworks.of(
                graph, settings.diffusion(), settings.accuracy().randomSeed(), execution);
        PersistenceGoal goal = PersistenceGoal.of(networks, values, settings.threshold(), settings.rule());
        return new PersistenceProblem(networks, goal, settings, execution);
    }
}
