package org.temporalinfluence.solver.persistence;

import it.unimi.dsi.fastutil.doubles.DoubleImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.forward.LeaveOneOutSimulator;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.MemoryEstimate;
import org.temporalinfluence.solver.Outcome;
import org.temporalinfluence.solver.Reached;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.Solver;
import org.temporalinfluence.solver.measuring.NodeFigures;
import org.temporalinfluence.solver.persistence.PersistenceResult.Interval;
import org.temporalinfluence.solver.persistence.goal.BoundedPicks;
import org.temporalinfluence.solver.persistence.goal.PassPattern;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.samples.SnapshotBounds;
import org.temporalinfluence.solver.persistence.simulation.SimulatedScore;

/**
 * Influence persistence maximization (Chang, Liu, Zheng and Gao, "Influence Persistence Maximization in Temporal Social
 * Networks"). Diffusion runs afresh in each snapshot from one seed set, a snapshot passes when its expected spread reaches
 * a threshold, and the aim is the most snapshots in stretches that pass for long enough.
 *
 * <p>The problem is NP-hard and not submodular, so only {@code EXACT} comes with a guarantee. Time and memory follow the
 * arcs, never nodes × snapshots.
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
        SnapshotNetworks networks = networks(graph, execution);
        PersistenceGoal goal = goal(graph);
        if (graph.arcCount() == 0) {
            execution.warn(NO_ARCS);
            return report(goal, new int[0], assess(networks, goal, new int[0], execution), 0, false);
        }
        SeedSpace space = selection.resolve(graph.nodeCount(), execution);
        if (space.leavesNoChoice()) {
            int[] seeds = sortedSeeds(space, Arrays.copyOf(space.freeNodes(), space.picks()));
            SimulatedScore assessment = assess(networks, goal, seeds, execution);
            return ranked(
                    goal, seeds, assessment, BoundedPicks.boundedBy(seeds, assessment.persistenceAtMost()), execution);
        }
        BoundedPicks choice = new SeedChooser(networks, goal, space, settings, execution).choose();
        int[] seeds = sortedSeeds(space, choice.picks());
        return ranked(goal, seeds, assess(networks, goal, seeds, execution), choice, execution);
    }

    @Override
    public PersistenceResult evaluate(TemporalGraph graph, int[] seeds, Execution execution) {
        int[] distinct = Selection.distinct(seeds, graph);
        SnapshotNetworks networks = networks(graph, execution);
        PersistenceGoal goal = goal(graph);
        int upperBound = goal.persistence(SnapshotBounds.ceilings(networks, goal, distinct.length));
        return report(goal, distinct, assess(networks, goal, distinct, execution), upperBound, false);
    }

    @Override
    public List<Reached> reach(TemporalGraph graph, int[] seeds, Execution execution) {
        return new NodeFigures(networks(graph, execution), settings.accuracy(), execution)
                .of(Selection.distinct(seeds, graph));
    }

    @Override
    public double[] loneSpreads(TemporalGraph graph, Execution execution) {
        return new NodeFigures(networks(graph, execution), settings.accuracy(), execution)
                .loneSpreads(goal(graph).idleSeedWorth());
    }

    @Override
    public MemoryEstimate estimate(TemporalGraph graph, Selection selection, Execution execution) {
        long fixed = bookkeepingBytes(graph, execution)
                + SnapshotNetworks.bytesFor(graph, settings.diffusion().model(), execution.concurrency());
        SeedSpace space = selection.resolve(graph.nodeCount(), execution);
        if (graph.arcCount() == 0
                || space.leavesNoChoice()
                || !settings.search().algorithm().drawsSamples()) {
            return new MemoryEstimate(fixed / 2, fixed);
        }
        SamplePlanner planner = new SamplePlanner(networks(graph, execution), goal(graph), space, settings, execution);
        return new MemoryEstimate((fixed + planner.sampleBytes()) / 2, fixed + planner.peakBytes());
    }

    private SnapshotNetworks networks(TemporalGraph graph, Execution execution) {
        execution.memory().grow(bookkeepingBytes(graph, execution));
        return new SnapshotNetworks(
                graph, settings.diffusion(), settings.accuracy().randomSeed(), execution);
    }

    private static long bookkeepingBytes(TemporalGraph graph, Execution execution) {
        long largestSnapshot = IntStream.range(0, graph.snapshotCount())
                .map(graph::arcCount)
                .max()
                .orElse(0);
        return LeaveOneOutSimulator.BYTES_PER_ARC
                        * largestSnapshot
                        * Math.min(execution.concurrency(), graph.snapshotCount())
                + (long) BYTES_PER_SNAPSHOT * graph.snapshotCount()
                + (long) BYTES_PER_NODE * graph.nodeCount();
    }

    private PersistenceGoal goal(TemporalGraph graph) {
        return PersistenceGoal.of(graph, settings.threshold(), settings.rule());
    }

    private SimulatedScore assess(SnapshotNetworks networks, PersistenceGoal goal, int[] seeds, Execution execution) {
        SimulatedScore assessment = new SimulatedScore(networks, goal, seeds, settings.accuracy(), execution);
        if (seeds.length > 0) {
            PersistenceWarnings.about(goal, settings.threshold(), seeds.length, assessment.spreads())
                    .ifPresent(execution::warn);
        }
        return assessment;
    }

    private static int[] sortedSeeds(SeedSpace space, int[] picks) {
        return Arrays.stream(space.withRequired(picks)).sorted().toArray();
    }

    private PersistenceResult ranked(
            PersistenceGoal goal, int[] seeds, SimulatedScore assessment, BoundedPicks choice, Execution execution) {
        PersistenceResult result = report(goal, seeds, assessment, choice.upperBound(), true);
        BitSet nearTies = choice.nearTiesAbove(result.persistence());
        nearTies.or(assessment.nearTies());
        boolean hasTightBound =
                settings.search().algorithm() == Search.Algorithm.EXACT || result.persistence() == result.upperBound();
        if (hasTightBound && !result.optimal() && !execution.hasRunOutOfTime()) {
            execution.warn(PersistenceWarnings.unproven(nearTies.cardinality(), result.upperBound()));
        }
        return result;
    }

    /** The bound is raised to the measured persistence where it falls short of that. */
    private static PersistenceResult report(
            PersistenceGoal goal, int[] seeds, SimulatedScore assessment, int upperBound, boolean byScore) {
        List<SimulatedScore.Loss> losses = assessment.losses();
        Comparator<Integer> rank = byScore
                ? Comparator.comparing(losses::get, SimulatedScore.Loss.LARGEST_FIRST)
                : Comparator.naturalOrder();
        List<Outcome.Seed> ranked = IntStream.range(0, seeds.length)
                .boxed()
                .sorted(rank)
                .map(i -> new Outcome.Seed(seeds[i], losses.get(i).snapshots()))
                .toList();
        PassPattern pattern = goal.pattern(assessment.spreads(), 0);
        return new PersistenceResult(
                ranked,
                assessment.meanSpread(),
                assessment.standardErrorOfMean(),
                pattern.persistence(),
                Math.max(upperBound, pattern.persistence()),
                intervals(pattern, goal.snapshotCount()),
                new DoubleImmutableList(assessment.spreads()),
                assessment.nearTies().cardinality(),
                TimelineText.draw(pattern, goal.snapshotCount()));
    }

    private static List<Interval> intervals(PassPattern pattern, int snapshotCount) {
        List<Interval> intervals = new ArrayList<>();
        int length = 0;
        for (int snapshot = 0; snapshot <= snapshotCount; snapshot++) {
            if (snapshot < snapshotCount && pattern.counts(snapshot)) {
                length++;
            } else if (length > 0) {
                intervals.add(new Interval(snapshot - length, length));
                length = 0;
            }
        }
        return List.copyOf(intervals);
    }
}
