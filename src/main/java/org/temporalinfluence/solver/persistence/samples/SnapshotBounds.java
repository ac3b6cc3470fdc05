package org.temporalinfluence.solver.persistence.samples;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.packed.PackedCoverage;
import org.temporalinfluence.sampling.packed.PackedRrSets;
import org.temporalinfluence.solver.persistence.goal.PassPattern;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;

/** What each snapshot could reach if the seeds were chosen for it alone: greedy seeds, and a true upper bound. */
public final class SnapshotBounds {
    private final double[] bound;
    private final double[] greedySpread;
    private final int[][] greedyPicks;

    /** Each snapshot's bound may wrongly rule out the best seeds with probability e^−logRisk. */
    public SnapshotBounds(SampledProblem problem, double logRisk, Execution execution) {
        int seedSetSize = problem.space().seedSetSize();
        bound = ceilings(problem.networks(), problem.goal(), seedSetSize);
        greedySpread = problem.goal().idleSpreads(seedSetSize);
        greedyPicks = new int[problem.networks().layerCount()][0];
        execution.forEach("Bounding snapshots", greedyPicks.length, layer -> {
            if (!execution.outOfTime()) {
                solveLayer(problem, layer, logRisk);
            }
        });
    }

    /** Upper bounds on spread that need no samples. */
    public static double[] ceilings(SnapshotNetworks networks, PersistenceGoal goal, int seedSetSize) {
        double[] ceilings = goal.idleSpreads(seedSetSize);
        for (int layer = 0; layer < networks.layerCount(); layer++) {
            Network network = networks.network(layer);
            double population = network.nodeCount() + (double) goal.idleSeedWorth() * seedSetSize;
            ceilings[networks.snapshot(layer)] = Math.min(population, seedSetSize + network.reachableCeiling());
        }
        return ceilings;
    }

    /** No seeds make a snapshot contribute that does not contribute here (the paper's Theorems 4 and 5). */
    public PassPattern bestCase(PersistenceGoal goal) {
        return goal.pattern(bound, 0);
    }

    public int[] promisingLayers(SampledProblem problem) {
        return problem.layersWhere(bestCase(problem.goal())::contributes);
    }

    public double[] greedySpreads() {
        return greedySpread.clone();
    }

    /** There are fewer than the budget allows once the rest would add no more than seeds without arcs do. */
    public int[] greedyPicks(int layer) {
        return greedyPicks[layer].clone();
    }

    private void solveLayer(SampledProblem problem, int layer, double logRisk) {
        PackedRrSets samples = problem.samples().get(layer);
        Network network = samples.network();
        SeedSpace space = problem.space();
        int idleWorth = problem.goal().idleSeedWorth();
        PackedCoverage spread = new PackedCoverage(samples);
        int[] activeRequired = network.nodesAmong(space.required());
        spread.addAll(activeRequired);
        double idleRequired = idleWorth * (space.required().length - activeRequired.length);
        int[] free = IntStream.range(0, network.nodeCount())
                .filter(node -> space.isFree(network.graphNode(node)))
                .toArray();

        LazyGreedy greedy = new LazyGreedy(free, spread, space.objective());
        double boundBefore = spread.value() + greedy.mostThatCanBeAdded(space.objective(), idleWorth);
        int[] picked = greedy.pick(space.picks(), idleWorth);
        double boundAfter = spread.value() + greedy.mostThatCanBeAdded(space.objective(), idleWorth);
        double sampled = idleRequired + Math.min(boundBefore, boundAfter);

        int snapshot = problem.networks().snapshot(layer);
        bound[snapshot] = Math.min(bound[snapshot], sampled + problem.margin(layer, logRisk));
        greedySpread[snapshot] = idleRequired + spread.value() + idleWorth * (space.picks() - picked.length);
        greedyPicks[layer] = Arrays.stream(picked).map(network::graphNode).toArray();
    }
}
