package org.temporalinfluence.solver.persistence.search;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.objective.SubmodularFunction;
import org.temporalinfluence.solver.persistence.goal.PassPattern;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.samples.SampleTable;
import org.temporalinfluence.solver.persistence.samples.SampledProblem;
import org.temporalinfluence.solver.persistence.samples.SeedState;
import org.temporalinfluence.solver.persistence.samples.SnapshotBounds;

/**
 * Where the local search starts. High persistence wants seeds that do well everywhere and low persistence wants
 * specialists in the few best snapshots, so the answers range from one kind to the other.
 */
public final class StartingSolutions {
    private static final double[] SPECIALIZATIONS = {1, 0.6, 0.3, 0};
    private static final double USEFUL_EXCESS = 1.1;

    private final SampledProblem problem;
    private final SnapshotBounds outlook;
    private final double[] greedySpreads;
    private final double bestCloseness;
    private final int[] baselines;
    private final int[] pool;

    StartingSolutions(SampledProblem problem, SnapshotBounds outlook) {
        this.problem = problem;
        this.outlook = outlook;
        greedySpreads = outlook.greedySpreads();
        bestCloseness = problem.goal().closeness(greedySpreads);
        int picks = problem.space().picks();
        baselines = Arrays.copyOf(problem.byInfluence(), picks);
        IntLinkedOpenHashSet nodes = new IntLinkedOpenHashSet(baselines);
        Arrays.stream(problem.byInfluenceIn(outlook.promisingLayers(problem)))
                .limit(nodesOfEachKind(picks))
                .forEach(nodes::add);
        Arrays.stream(problem.layersWhere(bestSnapshots(1)::contributes))
                .flatMap(layer -> Arrays.stream(outlook.greedyPicks(layer)))
                .limit(nodesOfEachKind(picks))
                .forEach(nodes::add);
        pool = nodes.toIntArray();
    }

    /** The most nodes that a {@link #pool} has. */
    public static long largestPool(int picks) {
        return picks + 2 * nodesOfEachKind(picks);
    }

    private static long nodesOfEachKind(int picks) {
        return 2000 + 10L * picks;
    }

    /** The free nodes worth trying. */
    int[] pool() {
        return pool.clone();
    }

    /** The most influential nodes, then a greedy answer for each degree of specialization. */
    List<int[]> find(SampleTable table, Execution execution) {
        int[][] answers = new int[SPECIALIZATIONS.length][];
        Arrays.fill(answers, baselines);
        execution.forEachWithScratch("Finding starts", answers.length, () -> greedyWorker(table, answers, execution));
        List<int[]> all = new ArrayList<>(List.of(answers));
        all.add(baselines);
        return all;
    }

    private IntConsumer greedyWorker(SampleTable table, int[][] answers, Execution execution) {
        SeedState state = new SeedState(table, baselines);
        return task -> {
            if (!execution.outOfTime()) {
                state.moveTo(new int[0]);
                PassPattern targets = SPECIALIZATIONS[task] == 0
                        ? outlook.bestCase(problem.goal())
                        : bestSnapshots(SPECIALIZATIONS[task]);
                answers[task] = problem.space().greedyPicks(pool, new CappedShares(table, state, targets, execution));
            }
        };
    }

    /** At 1, only the stretch that is easiest to hold; towards 0, all that greedy seeds of their own could hold. */
    private PassPattern bestSnapshots(double specialization) {
        double level = Math.min(bestCloseness, 1 + specialization * (bestCloseness - 1));
        return problem.goal().scaledBy(level * (1 - 1e-9)).pattern(greedySpreads, 0);
    }

    /** The sum over the target snapshots of the share of the threshold reached, with nothing for going far past it. */
    private record CappedShares(SampleTable table, SeedState state, PassPattern targets, Execution execution)
            implements SubmodularFunction {
        @Override
        public double gain(int node) {
            execution.checkCancelled();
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
