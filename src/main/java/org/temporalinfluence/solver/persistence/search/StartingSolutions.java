package org.temporalinfluence.solver.persistence.search;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.Arrays;
import java.util.List;
import org.temporalinfluence.objective.SubmodularFunction;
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

    /** Tuning: spread beyond this multiple of a threshold earns nothing. More trades other snapshots for safety. */
    private static final double USEFUL_EXCESS = 1.1;

    /**
     * Tuning: the pool takes so many nodes of each of two kinds, the most influential in the promising layers and the
     * greedy picks of the best snapshots. A larger pool misses fewer good seeds, and takes more time and memory.
     */
    private static final int NODES_OF_EACH_KIND = 2000;

    private static final long FURTHER_NODES_PER_PICK = 10;

    /** The picks of {@code TOP_INFLUENCE}. */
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
        int picks = problem.space().picks();
        long ofEachKind = NODES_OF_EACH_KIND + FURTHER_NODES_PER_PICK * picks;
        mostInfluential = Arrays.copyOf(problem.byInfluence(), picks);
        IntLinkedOpenHashSet nodes = new IntLinkedOpenHashSet(mostInfluential);
        Arrays.stream(problem.byInfluenceIn(bounds.promisingLayers(problem)))
                .limit(ofEachKind)
                .forEach(nodes::add);
        Arrays.stream(problem.layersWhere(bestSnapshots(1)::contributes))
                .flatMap(layer -> Arrays.stream(bounds.greedyPicks(layer)))
                .limit(ofEachKind)
                .forEach(nodes::add);
        pool = nodes.toIntArray();
    }

    /** The most nodes that a pool has. */
    public static long largestPool(int picks) {
        return picks + 2 * (NODES_OF_EACH_KIND + FURTHER_NODES_PER_PICK * picks);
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
                    starts[task] = problem.space().greedyPicks(pool, new CappedShares(table, state, targets));
                }
            };
        });
        return List.of(starts);
    }

    /**
     * The snapshots that their own greedy picks pass at a scaled threshold. At a specialization of 1, the threshold is
     * the highest at which any stretch still counts. Towards 0 it falls to the real one, if that is lower.
     */
    private PassPattern bestSnapshots(double specialization) {
        double level = Math.min(bestCloseness, 1 + specialization * (bestCloseness - 1));
        return problem.goal().scaledBy(level * (1 - PersistenceGoal.ROUNDING)).pattern(bounds.greedySpreads(), 0);
    }

    /** The sum over the target snapshots of the share of the threshold reached, with nothing for going far past it. */
    private record CappedShares(SampleTable table, SeedState state, PassPattern targets) implements SubmodularFunction {
        @Override
        public double gain(int node) {
            table.problem().execution().checkCancelled();
            PersistenceGoal goal = table.problem().goal();
            int seedSetSize = table.problem().space().seedSetSize();
            double gain = 0;
            for (int row = table.first(node); row < table.end(node); row++) {
                int snapshot = table.snapshot(row);
                if (targets.contributes(snapshot)) {
                    double room = USEFUL_EXCESS * goal.needed(snapshot) - state.spreadIfFilledTo(seedSetSize, snapshot);
                    gain += Math.min(Math.max(0, room), state.gain(row)) / goal.needed(snapshot);
                }
            }
            return gain;
        }

        @Override
        public void add(int node) {
            state.add(node);
        }
    }
}
