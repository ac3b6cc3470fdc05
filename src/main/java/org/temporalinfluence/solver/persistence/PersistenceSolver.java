package org.temporalinfluence.solver.persistence;

import java.util.stream.IntStream;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.diffusion.network.UnequalProbabilitySkips;
import org.temporalinfluence.diffusion.plain.LeaveOneOutSimulator;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.MemoryEstimate;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.Solver;
import org.temporalinfluence.solver.Stages;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;

/**
 * Influence persistence maximization (Chang, Liu, Zheng and Gao, "Influence Persistence Maximization in Temporal Social
 * Networks"). Diffusion runs afresh in each snapshot from one seed set, a snapshot passes when its expected spread
 * reaches a threshold, and the aim is the most snapshots in stretches that pass for long enough.
 *
 * <p>The problem is NP-hard and not submodular, so only {@code EXACT} comes with a guarantee. Time and memory follow
 * the arcs, never nodes × snapshots.
 */
public final class PersistenceSolver implements Solver<PersistenceResult> {
    private static final int BYTES_PER_SNAPSHOT = 128;
    private static final int BYTES_PER_NODE = 32;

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
        objective.requireClassic("persistence");
        return stages(graph, execution);
    }

    @Internal
    @Override
    public PersistenceResult withoutSeeds(TemporalGraph graph, Execution execution) {
        return stages(graph, execution).evaluate(new int[0]);
    }

    @Internal
    @Override
    public MemoryEstimate memoryFor(TemporalGraph graph, SeedSpace space, Execution execution) {
        long fixed = bookkeepingBytes(graph, execution)
                + SnapshotNetworks.bytesFor(graph, settings.diffusion().model())
                + SnapshotNetworks.bytesToNumber(graph, execution.concurrency());
        if (graph.arcCount() == 0
                || space.leavesNoChoice()
                || !settings.search().algorithm().drawsSamples()) {
            return new MemoryEstimate(fixed / 2, fixed);
        }
        PersistenceStages stages = stages(graph, execution);
        SamplePlanner planner = new SamplePlanner(stages.networks(), stages.goal(), space, settings, execution);
        return new MemoryEstimate((fixed + planner.sampleBytes()) / 2, fixed + planner.peakBytes());
    }

    private PersistenceStages stages(TemporalGraph graph, Execution execution) {
        execution.memory().grow(bookkeepingBytes(graph, execution));
        SnapshotNetworks networks = SnapshotNetworks.of(
                graph, settings.diffusion(), settings.accuracy().randomSeed(), execution);
        return new PersistenceStages(
                networks, PersistenceGoal.of(networks, settings.threshold(), settings.rule()), settings, execution);
    }

    private static long bookkeepingBytes(TemporalGraph graph, Execution execution) {
        long largestSnapshot = IntStream.range(0, graph.snapshotCount())
                .map(graph::arcCount)
                .max()
                .orElse(0);
        return (LeaveOneOutSimulator.BYTES_PER_ARC * largestSnapshot
                                + UnequalProbabilitySkips.bytesFor(largestSnapshot))
                        * Math.min(execution.concurrency(), graph.snapshotCount())
                + (long) BYTES_PER_SNAPSHOT * graph.snapshotCount()
                + (long) BYTES_PER_NODE * graph.nodeCount();
    }
}
