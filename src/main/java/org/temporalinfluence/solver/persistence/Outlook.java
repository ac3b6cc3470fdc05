package org.temporalinfluence.solver.persistence;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.Network;
import org.temporalinfluence.diffusion.SnapshotNetworks;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.sampling.LazyGreedy;
import org.temporalinfluence.sampling.ReverseSamples;
import org.temporalinfluence.sampling.SampledSpread;
import org.temporalinfluence.solver.SeedSpace;

/** What each snapshot could reach if the seeds were chosen for it alone: greedy seeds, and a true upper bound. */
final class Outlook {
    private final double[] bound;
    private final double[] greedySpread;
    private final int[][] greedyPicks;

    /** Each snapshot's bound may wrongly rule out the best seeds with probability e^−logRisk. */
    Outlook(Problem problem, double logRisk, Execution execution) {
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
    static double[] ceilings(SnapshotNetworks networks, Goal goal, int seedSetSize) {
        double[] ceilings = goal.idleSpreads(seedSetSize);
        for (int layer = 0; layer < networks.layerCount(); layer++) {
            Network network = networks.network(layer);
            double population = network.nodeCount() + (double) goal.idleSeedWorth() * seedSetSize;
            ceilings[networks.snapshot(layer)] = Math.min(population, seedSetSize + network.reachableCeiling());
        }
        return ceilings;
    }

    /** No seeds make a snapshot contribute that does not contribute here (the paper's Theorems 4 and 5). */
    PassPattern bestCase(Goal goal) {
        return goal.pattern(bound, 0);
    }

    int[] promisingLayers(Problem problem) {
        return problem.layersWhere(bestCase(problem.goal())::contributes);
    }

    double[] greedySpreads() {
        return greedySpread.clone();
    }

    /** There are fewer than the budget allows once the rest would add no more than seeds without arcs do. */
    int[] greedyPicks(int layer) {
        return greedyPicks[layer].clone();
    }

    private void solveLayer(Problem problem, int layer, double logRisk) {
        ReverseSamples samples = problem.samples().get(layer);
        Network network = samples.network();
        SeedSpace space = problem.space();
        int idleWorth = problem.goal().idleSeedWorth();
        SampledSpread spread = new SampledSpread(samples);
        int[] activeRequired = network.nodesAmong(space.required());
        Arrays.stream(activeRequired).forEach(spread::add);
        double idleRequired = idleWorth * (space.required().length - activeRequired.length);
        int[] free = IntStream.range(0, network.nodeCount())
                .filter(node -> space.isFree(network.graphNode(node)))
                .toArray();

        LazyGreedy greedy = new LazyGreedy(free, spread);
        double boundBefore = spread.value() + greedy.mostThatCanBeAdded(space.picks(), idleWorth);
        int[] picked = greedy.pick(space.picks(), idleWorth);
        double boundAfter = spread.value() + greedy.mostThatCanBeAdded(space.picks(), idleWorth);
        double sampled = idleRequired + Math.min(boundBefore, boundAfter);

        int snapshot = problem.networks().snapshot(layer);
        bound[snapshot] = Math.min(bound[snapshot], sampled + problem.margin(layer, logRisk));
        greedySpread[snapshot] = idleRequired + spread.value() + idleWorth * (space.picks() - picked.length);
        greedyPicks[layer] = Arrays.stream(picked).map(network::graphNode).toArray();
    }
}
