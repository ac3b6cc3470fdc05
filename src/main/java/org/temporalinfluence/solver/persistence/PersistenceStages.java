package org.temporalinfluence.solver.persistence;

import it.unimi.dsi.fastutil.doubles.DoubleImmutableList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.Outcome;
import org.temporalinfluence.solver.Reached;
import org.temporalinfluence.solver.Stages;
import org.temporalinfluence.solver.measuring.LoneSpreads;
import org.temporalinfluence.solver.measuring.NodeFigures;
import org.temporalinfluence.solver.measuring.ReachChances;
import org.temporalinfluence.solver.persistence.PersistenceResult.Interval;
import org.temporalinfluence.solver.persistence.goal.PassPattern;
import org.temporalinfluence.solver.persistence.goal.PersistenceBound;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.goal.PersistenceProblem;
import org.temporalinfluence.solver.persistence.simulation.SimulatedScore;
import org.temporalinfluence.solver.persistence.simulation.SimulatedScore.SeedLoss;

/** Chooses seeds on one graph's layers, measures them by simulation, and writes the report. */
record PersistenceStages(PersistenceProblem problem)
        implements Stages<PersistenceStages.BoundedSeeds, PersistenceResult> {
    /**
     * A whole seed set, and what is known of the best one of its size.
     *
     * @param areChosen false for a user's own seeds, which keep their order and claim nothing
     * @param bounds empty if no other set is allowed, so that the seeds' own simulations bound the optimum
     * @param checked the fresh simulations that have checked these seeds, which also serve to report them
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record BoundedSeeds(
            int[] nodes,
            boolean areChosen,
            List<PersistenceBound> bounds,
            @Nullable SimulatedScore checked,
            boolean meetsTarget)
            implements Choice {}

    @Override
    public BoundedSeeds choose(SeedSpace space) {
        return new SeedChooser(problem, space).choose();
    }

    @Override
    public BoundedSeeds given(int[] seeds) {
        return new BoundedSeeds(seeds, false, List.of(problem.ceiling(seeds.length)), null, false);
    }

    @Override
    public PersistenceResult measure(BoundedSeeds seeds) {
        Execution execution = problem.execution();
        SimulatedScore score =
                Objects.requireNonNullElseGet(seeds.checked(), () -> new SimulatedScore(problem, seeds.nodes()));
        if (seeds.nodes().length > 0 && problem.goal().values().largest() > 0) {
            PersistenceWarnings.about(problem, seeds.nodes().length, score.spreads())
                    .ifPresent(execution::warn);
        }
        PassPattern pattern = problem.goal().pattern(score.spreads(), 0);
        int persistence = pattern.persistence();
        int snapshotCount = problem.goal().snapshotCount();
        BitSet counting = new BitSet();
        IntStream.range(0, snapshotCount).filter(pattern::counts).forEach(counting::set);
        // The bound is raised to the measured persistence where it falls short of that.
        int upperBound = seeds.bounds().isEmpty() ? score.persistenceAtMost() : persistence;
        BitSet nearTies = score.nearTies();
        for (PersistenceBound bound : seeds.bounds()) {
            if (bound.persistence() > persistence) {
                upperBound = Math.max(upperBound, bound.persistence());
                nearTies.or(bound.nearTies());
            }
        }
        List<SeedLoss> losses = score.losses();
        if (seeds.areChosen()) {
            var smallestFirst = Comparator.comparingInt(SeedLoss::snapshots).thenComparingDouble(SeedLoss::spread);
            losses.sort(smallestFirst.reversed());
        }
        PersistenceResult result = new PersistenceResult(
                losses.stream()
                        .map(loss -> new Outcome.Seed(loss.seed(), loss.snapshots()))
                        .toList(),
                score.meanSpread(),
                score.standardErrorOfMean(),
                persistence,
                upperBound,
                intervals(counting),
                new DoubleImmutableList(score.spreads()),
                score.nearTies().cardinality(),
                TimelineText.draw(counting, snapshotCount));
        boolean isTight =
                problem.settings().search().algorithm() == Search.Algorithm.EXACT || persistence == upperBound;
        if (seeds.areChosen() && isTight && !result.optimal() && !execution.hasRunOutOfTime()) {
            execution.warn(PersistenceWarnings.unproven(nearTies.cardinality(), upperBound));
        }
        return result;
    }

    @Override
    public String missedTarget(PersistenceResult result, double target) {
        return PersistenceWarnings.missedTarget(result, (long) Math.ceil(target));
    }

    @Override
    public List<Reached> reach(int[] seeds) {
        return new ReachChances(figures())
                .of(seeds, problem.networks().layers(), problem.goal().snapshotCount());
    }

    @Override
    public double[] loneSpreads() {
        PersistenceGoal goal = problem.goal();
        return new LoneSpreads(figures(), goal.values())
                .inLayers(problem.networks().layers(), goal.snapshotCount(), goal::idleValue);
    }

    private NodeFigures figures() {
        TemporalGraph graph = problem.networks().graph();
        return new NodeFigures(graph.nodeCount(), graph.arcCount(), problem.accuracy(), problem.execution());
    }

    private static List<Interval> intervals(BitSet counting) {
        return counting.stream()
                .filter(snapshot -> snapshot == 0 || !counting.get(snapshot - 1))
                .mapToObj(first -> new Interval(first, counting.nextClearBit(first) - first))
                .toList();
    }
}
