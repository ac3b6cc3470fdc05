package org.temporalinfluence.solver.persistence.search;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.Arrays;
import java.util.List;
import org.temporalinfluence.objective.Knapsack;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.persistence.goal.PassPattern;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.samples.SampleTable;
import org.temporalinfluence.solver.persistence.samples.SampledProblem;
import org.temporalinfluence.solver.persistence.samples.SeedState;
import org.temporalinfluence.solver.persistence.samples.SnapshotBounds;

/**
 * Where the local search starts, and which nodes it may try. A high persistence wants seeds that do well everywhere,
 * and a low one wants specialists in the few best snapshots, so the starts range from one kind to the other. Each is
 * one lazy greedy run over the pool.
 */
public final class StartingSolutions {
    /** Tuning: one greedy run for each of these. See {@link #bestSnapshots}. More runs give more varied starts. */
    private static final double[] SPECIALIZATIONS = {1, 0.6, 0.3, 0};

    /**
     * Tuning: the pool takes so many nodes of each of two kinds, the most influential in the promising layers and the
     * greedy picks of the best snapshots. A larger pool misses fewer good seeds, and takes more time and memory.
     */
    private static final int NODES_OF_EACH_KIND = 2000;

    private static final long FURTHER_NODES_PER_PICK = 10;

    /** The picks of {@code TOP_INFLUENCE}, but by influence for each unit of cost. */
    final int[] mostInfluential;

    /** The free nodes that the search may try, those picks among them. */
    final int[] pool;

    private final SampledProblem problem;
    private final SnapshotBounds bounds;
    private final double bestCloseness;

    StartingSolutions(SampledProblem problem, SnapshotBounds bounds) {
        this.problem = problem;
        this.bounds = bounds;
        bestCloseness = problem.goal().closeness(bounds.greedySpreads());
        SeedSpace space = problem.space();
        long ofEachKind = ofEachKind(space);
        boolean hasCosts = !space.objective().costs().areAllOne();
        mostInfluential = space.firstOf(
                hasCosts ? problem.byInfluencePerCostIn(problem.layersWhere(snapshot -> true)) : problem.byInfluence());
        IntLinkedOpenHashSet nodes = new IntLinkedOpenHashSet(mostInfluential);
        if (hasCosts) {
            Arrays.stream(problem.byInfluencePerCostIn(bounds.promisingLayers(problem)))
                    .limit(ofEachKind / 2)
                    .forEach(nodes::add);
        }
        Arrays.stream(problem.byInfluenceIn(bounds.promisingLayers(problem)))
                .limit(hasCosts ? ofEachKind / 2 : ofEachKind)
                .forEach(nodes::add);
        Arrays.stream(problem.layersWhere(bestSnapshots(1)::contributes))
                .flatMap(layer -> Arrays.stream(bounds.greedyPicks(layer)))
                .limit(ofEachKind)
                .forEach(nodes::add);
        pool = nodes.toIntArray();
    }

    /** The most nodes that a pool has. */
    public static long largestPool(SeedSpace space) {
        return space.picks() + 2 * ofEachKind(space);
    }

    static long ofEachKind(SeedSpace space) {
        return NODES_OF_EACH_KIND + FURTHER_NODES_PER_PICK * space.likelyPicks();
    }

    /** Greedy picks for each degree of specialization that there is time for, and last the most influential nodes. */
    List<int[]> find(SampleTable table) {
        int[][] starts = new int[SPECIALIZATIONS.length + 1][];
        Arrays.fill(starts, mostInfluential);
        problem.execution().forEachWithScratch("Finding starts", SPECIALIZATIONS.length, () -> {
            SeedState state = new SeedState(table, mostInfluential);
            return task -> {
                if (!problem.execution().outOfTime()) {
                    state.moveTo(new int[0]);
                    double degree = SPECIALIZATIONS[task];
                    PassPattern targets = degree == 0 ? bounds.bestCase(problem.goal()) : bestSnapshots(degree);
                    starts[task] = greedyPicks(
                            new CappedShares(
                                    table,
                                    state,
                                    targets::contributes,
                                    problem.space().picks()),
                            task);
                }
            };
        });
        return List.of(starts);
    }

    /** With costs, every other run puts a fee on each place, which finds the dear nodes that are worth it. */
    private int[] greedyPicks(CappedShares shares, int run) {
        Objective objective = problem.space().objective();
        Knapsack knapsack = run % 2 == 0
                ? Knapsack.ofCosts(objective)
                : Knapsack.withFee(objective, objective.costs().largest());
        return objective.costs().areAllOne()
                ? problem.space().greedyPicks(pool, shares)
                : new LazyGreedy(pool, shares.gains(pool), shares, objective, knapsack).pick(Integer.MAX_VALUE, 0);
    }

    /**
     * The snapshots that their own greedy picks pass at a scaled threshold. At a specialization of 1, the threshold is
     * the highest at which any stretch still counts. Towards 0 it falls to the real one, if that is lower.
     */
    private PassPattern bestSnapshots(double specialization) {
        double level = Math.min(bestCloseness, 1 + specialization * (bestCloseness - 1));
        return problem.goal().scaledBy(level * (1 - PersistenceGoal.ROUNDING)).pattern(bounds.greedySpreads(), 0);
    }
}
