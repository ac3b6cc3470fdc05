package org.temporalinfluence.solver.persistence.samples;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.packed.PackedCoverage;
import org.temporalinfluence.sampling.packed.PackedRrSets;
import org.temporalinfluence.solver.persistence.goal.PassPattern;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;

/**
 * What each snapshot could reach if the seeds were chosen for it alone: greedy picks, their spread, and an upper bound
 * on the spread of any allowed seeds.
 *
 * <p>The bound is the spread of some seeds plus the largest gains that are left, which holds by submodularity. It is
 * taken before and after the greedy picks, and the smaller one is raised by the
 * {@linkplain SampledProblem#margin margin} for the RR sets' bad luck. Chang et al. prune on the greedy spread, which
 * is no upper bound. The cost is one lazy greedy run in each layer.
 */
public final class SnapshotBounds {
    private final double[] bound;
    private final double[] greedySpread;
    private final int[][] greedyPicks;

    /** One layer on its RR sets. The picks go by the graph's numbers. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record LayerBound(double bound, double greedySpread, int[] greedyPicks) {}

    /**
     * A layer that there is no time for keeps its ceiling, and gets no picks.
     */
    public SnapshotBounds(SampledProblem problem) {
        bound = problem.base().ceilings(problem.space().seedSetSize());
        boolean countsNodes = problem.goal().values().areAllOne()
                && problem.space().objective().costs().areAllOne();
        LayerKnapsack knapsack = countsNodes ? null : new LayerKnapsack(problem);
        double idle = knapsack == null
                ? (double) problem.goal().idleSeedValue() * problem.space().seedSetSize()
                : knapsack.idleSpreadAtMost();
        greedySpread = problem.goal().idleSpreads(idle);
        BitSet withArcs = new BitSet();
        IntStream.range(0, problem.rrSets().size()).map(problem::snapshot).forEach(withArcs::set);
        Arrays.setAll(bound, snapshot -> withArcs.get(snapshot) ? bound[snapshot] : idle);
        greedyPicks = new int[problem.rrSets().size()][0];
        problem.execution().forEach("Bounding snapshots", greedyPicks.length, layer -> {
            if (!problem.execution().outOfTime()) {
                LayerBound found = knapsack == null ? solveLayer(problem, layer) : knapsack.solve(layer);
                int snapshot = problem.snapshot(layer);
                bound[snapshot] = Math.min(bound[snapshot], found.bound + problem.margin(layer));
                greedySpread[snapshot] = found.greedySpread;
                greedyPicks[layer] = found.greedyPicks;
            }
        });
    }

    /**
     * The pattern if every snapshot reached its bound. A snapshot that does not contribute to it contributes for no
     * seeds (Chang et al., Theorems 4 and 5).
     */
    public PassPattern bestCase(PersistenceGoal goal) {
        return goal.pattern(bound, 0);
    }

    /** The layers that contribute in the best case. A search may ignore all others. */
    public int[] promisingLayers(SampledProblem problem) {
        return problem.layersWhere(bestCase(problem.goal())::contributes);
    }

    public double[] greedySpreads() {
        return greedySpread.clone();
    }

    /** They are fewer than the budget allows if further ones would add no more than idle seeds do. */
    public int[] greedyPicks(int layer) {
        return greedyPicks[layer].clone();
    }

    /** Where every node is worth 1 and costs 1, any idle node will do for a place that no active one deserves. */
    private static LayerBound solveLayer(SampledProblem problem, int layer) {
        PackedRrSets rrSets = problem.rrSets().get(layer);
        Network network = rrSets.network();
        SeedSpace space = problem.space();
        int idleValue = problem.goal().idleSeedValue();
        PackedCoverage spread = new PackedCoverage(rrSets);
        int[] activeRequired = network.nodesAmong(space.required());
        spread.addAll(activeRequired);
        double idleRequired = idleValue * (space.required().length - activeRequired.length);
        int[] free = IntStream.range(0, network.nodeCount())
                .filter(node -> space.isFree(network.graphNode(node)))
                .toArray();

        LazyGreedy greedy = new LazyGreedy(free, spread, space.objective());
        double boundBefore = spread.value() + greedy.mostThatCanBeAdded(space.picks(), idleValue);
        int[] picked = greedy.pick(space.picks(), idleValue);
        double boundAfter = spread.value() + greedy.mostThatCanBeAdded(space.picks(), idleValue);
        return new LayerBound(
                idleRequired + Math.min(boundBefore, boundAfter),
                idleRequired + spread.value() + idleValue * (space.picks() - picked.length),
                Arrays.stream(picked).map(network::graphNode).toArray());
    }
}
