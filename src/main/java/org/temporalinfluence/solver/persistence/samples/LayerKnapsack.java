package org.temporalinfluence.solver.persistence.samples;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.objective.BudgetedGreedy;
import org.temporalinfluence.objective.Coverage;
import org.temporalinfluence.objective.Knapsack;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.objective.SubmodularFunction;
import org.temporalinfluence.sampling.packed.PackedCoverage;
import org.temporalinfluence.sampling.packed.PackedRrSets;

/**
 * The {@link SnapshotBounds} of a layer where nodes differ in worth or cost. A node that has no arc there may still be
 * worth seeding for itself, so the best such idle nodes compete with the active ones.
 */
final class LayerKnapsack {
    /** Guarantee: greedy may use up one knapsack of idle nodes, and its bound needs another. */
    private static final int KNAPSACKS = 2;

    private final SampledProblem problem;
    private final SeedSpace space;
    private final Objective objective;

    /** For each of the objective's knapsacks, the free nodes from the most idle value for their price down. */
    private final List<int[]> idleRankings;

    LayerKnapsack(SampledProblem problem) {
        this.problem = problem;
        space = problem.space();
        objective = space.objective();
        idleRankings = Knapsack.of(objective).stream()
                .map(knapsack -> problem.goal().countsIdleSeeds()
                        ? space.rankedBy(node -> problem.goal().idleValue(node) / knapsack.priceOf(node))
                        : new int[0])
                .toList();
    }

    /** The most that allowed seeds have in a snapshot without arcs. */
    double idleSpreadAtMost() {
        int[] idle = bestIdleNodes(node -> false);
        return solve(idle, IntStream.range(0, idle.length).toArray(), () -> idleCoverage(idle, 0, null))
                        .bound()
                + problem.goal().idleValue(space.required());
    }

    SnapshotBounds.LayerBound solve(int layer) {
        PackedRrSets rrSets = problem.rrSets().get(layer);
        Network network = rrSets.network();
        int[] active =
                IntStream.range(0, network.nodeCount()).map(network::graphNode).toArray();
        int[] nodes = IntStream.concat(
                        Arrays.stream(active), Arrays.stream(bestIdleNodes(new IntOpenHashSet(active)::contains)))
                .toArray();
        int[] activeRequired = network.nodesAmong(space.required());
        BudgetedGreedy.Relaxation relaxation = solve(
                nodes,
                IntStream.range(0, nodes.length)
                        .filter(node -> space.isFree(nodes[node]))
                        .toArray(),
                () -> {
                    Coverage coverage = idleCoverage(nodes, active.length, new PackedCoverage(rrSets));
                    coverage.addAll(activeRequired);
                    return coverage;
                });
        double idleRequired =
                problem.goal().idleValue(space.required()) - problem.goal().idleValue(activeRequired, network);
        return new SnapshotBounds.LayerBound(
                idleRequired + relaxation.bound(),
                idleRequired + relaxation.picks().spread(),
                Arrays.stream(relaxation.picks().nodes())
                        .map(node -> nodes[node])
                        .toArray());
    }

    /** The candidates and the coverages go by positions among the {@code nodes}. */
    private BudgetedGreedy.Relaxation solve(int[] nodes, int[] candidates, Supplier<Coverage> coverages) {
        NodeWeights costs = objective.costs().renumbered(nodes.length, node -> nodes[node]);
        // Fewer nodes may have a lower largest cost, which only tightens the knapsack.
        return new BudgetedGreedy(candidates, coverages, costs).relaxed(objective.weighing(NodeWeights.ONES, costs));
    }

    private int[] bestIdleNodes(IntPredicate isActive) {
        IntSet best = new IntLinkedOpenHashSet();
        List<Knapsack> knapsacks = Knapsack.of(objective);
        for (int kind = 0; kind < knapsacks.size(); kind++) {
            Knapsack knapsack = knapsacks.get(kind);
            int[] ranked = idleRankings.get(kind);
            double price = 0;
            for (int i = 0, filled = 0; i < ranked.length && filled < KNAPSACKS; i++) {
                if (!isActive.test(ranked[i])) {
                    best.add(ranked[i]);
                    price += knapsack.prices().applyAsDouble(ranked[i]);
                    filled += price > knapsack.room() ? 1 : 0;
                    price = price > knapsack.room() ? 0 : price;
                }
            }
        }
        return best.toIntArray();
    }

    /** The first so many of the nodes are those of the layer, and the rest count for themselves alone. */
    private Coverage idleCoverage(int[] nodes, int activeCount, @Nullable Coverage ofActive) {
        return Coverage.of(new SubmodularFunction() {
            @Override
            public double gain(int node) {
                return ofActive != null && node < activeCount
                        ? ofActive.gain(node)
                        : problem.goal().idleValue(nodes[node]);
            }

            @Override
            public void add(int node) {
                if (ofActive != null && node < activeCount) {
                    ofActive.add(node);
                }
            }
        });
    }
}
