package org.temporalinfluence.solver.persistence;

import it.unimi.dsi.fastutil.doubles.DoubleImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.Outcome;
import org.temporalinfluence.solver.Reached;
import org.temporalinfluence.solver.Stages;
import org.temporalinfluence.solver.measuring.NodeFigures;
import org.temporalinfluence.solver.persistence.PersistenceResult.Interval;
import org.temporalinfluence.solver.persistence.goal.BoundedPicks;
import org.temporalinfluence.solver.persistence.goal.PassPattern;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.samples.SnapshotBounds;
import org.temporalinfluence.solver.persistence.simulation.SimulatedScore;

/** The algorithms of {@code persistence} on one graph's layers, and the report on the seeds. */
record PersistenceStages(
        SnapshotNetworks networks, PersistenceGoal goal, PersistenceSettings settings, Execution execution)
        implements Stages<PersistenceStages.Seeds, PersistenceResult> {
    /**
     * A whole seed set.
     *
     * @param choice what is known of the best seeds, once these have been simulated, or null if they are a user's own
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Seeds(int[] nodes, @Nullable Function<SimulatedScore, BoundedPicks> choice) {}

    @Override
    public Seeds choose(SeedSpace space) {
        if (space.leavesNoChoice()) {
            int[] picks = space.firstOf(space.freeNodes());
            return new Seeds(
                    sortedSeeds(space, picks), score -> BoundedPicks.boundedBy(picks, score.persistenceAtMost()));
        }
        BoundedPicks choice = new SeedChooser(networks, goal, space, settings, execution).choose();
        return new Seeds(sortedSeeds(space, choice.picks()), score -> choice);
    }

    @Override
    public Seeds given(int[] seeds) {
        return new Seeds(seeds, null);
    }

    @Override
    public PersistenceResult measure(Seeds seeds) {
        int[] nodes = seeds.nodes();
        SimulatedScore score = new SimulatedScore(networks, goal, nodes, settings.accuracy(), execution);
        if (nodes.length > 0) {
            PersistenceWarnings.about(goal, settings.threshold(), nodes.length, score.spreads())
                    .ifPresent(execution::warn);
        }
        return seeds.choice() == null
                ? report(nodes, score, goal.persistence(SnapshotBounds.ceilings(networks, goal, nodes.length)), false)
                : ranked(nodes, score, seeds.choice().apply(score));
    }

    @Override
    public List<Reached> reach(int[] seeds) {
        return figures().reach(seeds, networks.layers(), goal.snapshotCount());
    }

    @Override
    public double[] loneSpreads() {
        return figures().loneSpreads(networks.layers(), goal.snapshotCount(), goal.idleSeedWorth());
    }

    private NodeFigures figures() {
        return new NodeFigures(
                networks.graph().nodeCount(), networks.graph().arcCount(), settings.accuracy(), execution);
    }

    private static int[] sortedSeeds(SeedSpace space, int[] picks) {
        return Arrays.stream(space.withRequired(picks)).sorted().toArray();
    }

    private PersistenceResult ranked(int[] seeds, SimulatedScore score, BoundedPicks choice) {
        PersistenceResult result = report(seeds, score, choice.upperBound(), true);
        BitSet nearTies = choice.nearTiesAbove(result.persistence());
        nearTies.or(score.nearTies());
        boolean hasTightBound =
                settings.search().algorithm() == Search.Algorithm.EXACT || result.persistence() == result.upperBound();
        if (hasTightBound && !result.optimal() && !execution.hasRunOutOfTime()) {
            execution.warn(PersistenceWarnings.unproven(nearTies.cardinality(), result.upperBound()));
        }
        return result;
    }

    /** The bound is raised to the measured persistence where it falls short of that. */
    private PersistenceResult report(int[] seeds, SimulatedScore score, int upperBound, boolean byScore) {
        List<SimulatedScore.Loss> losses = score.losses();
        Comparator<Integer> rank = byScore
                ? Comparator.comparing(losses::get, SimulatedScore.Loss.LARGEST_FIRST)
                : Comparator.naturalOrder();
        List<Outcome.Seed> ranked = IntStream.range(0, seeds.length)
                .boxed()
                .sorted(rank)
                .map(i -> new Outcome.Seed(seeds[i], losses.get(i).snapshots()))
                .toList();
        PassPattern pattern = goal.pattern(score.spreads(), 0);
        return new PersistenceResult(
                ranked,
                score.meanSpread(),
                score.standardErrorOfMean(),
                pattern.persistence(),
                Math.max(upperBound, pattern.persistence()),
                intervals(pattern, goal.snapshotCount()),
                new DoubleImmutableList(score.spreads()),
                score.nearTies().cardinality(),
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
