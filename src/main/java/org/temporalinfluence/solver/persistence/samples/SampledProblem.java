package org.temporalinfluence.solver.persistence.samples;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.Knapsack;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.packed.PackedRrSets;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.goal.PersistenceMemory;
import org.temporalinfluence.solver.persistence.goal.PersistenceProblem;

/** What a search works on: the problem, the nodes to choose from, and the RR sets of each layer. */
public record SampledProblem(PersistenceProblem base, SeedSpace space, List<PackedRrSets> rrSets) {
    public PersistenceGoal goal() {
        return base.goal();
    }

    public Execution execution() {
        return base.execution();
    }

    public int nodeCount() {
        return base.networks().graph().nodeCount();
    }

    public int snapshot(int layer) {
        return base.networks().snapshot(layer);
    }

    /** The same RR sets, with every threshold multiplied by the factor. */
    public SampledProblem scaledBy(double factor) {
        var scaled = new PersistenceProblem(base.networks(), goal().scaledBy(factor), base.settings(), execution());
        return new SampledProblem(scaled, space, rrSets);
    }

    /** The same RR sets, for the most persistence at no more than this cost. */
    public SampledProblem spendingAtMost(double cost) {
        return new SampledProblem(base, space.spendingAtMost(cost), rrSets);
    }

    /** What a place among the seeds adds to every snapshot, whoever takes it, where all places will be taken. */
    public int valueOfAPlace() {
        return space.objective().costs().areAllOne() ? goal().idleSeedValue() : 0;
    }

    /** The same problem on just enough of these layers' RR sets for this standard error at their thresholds. */
    public SampledProblem thinnedTo(double standardError, int[] layers, MemoryBudget.Reservation memory) {
        PackedRrSets[] fewer = rrSets.toArray(PackedRrSets[]::new);
        execution().run(layers.length, () -> task -> {
            int layer = layers[task];
            fewer[layer] = fewer[layer].thinnedTo(
                    standardError,
                    goal().needed(snapshot(layer)),
                    RandomStream.Purpose.SEARCHING.key(base.accuracy().randomSeed(), layer),
                    memory,
                    execution());
        });
        return new SampledProblem(base, space, List.of(fewer));
    }

    /** The goal with the threshold of each of these layers lowered by its {@link #margin}. */
    public PersistenceGoal lenientGoal(int[] layers) {
        double[] margins = new double[goal().snapshotCount()];
        Arrays.stream(layers).forEach(layer -> margins[snapshot(layer)] = margin(layer));
        return goal().loweredBy(margins);
    }

    /**
     * The most by which seeds that truly pass the layer fall short of its threshold on the RR sets, except with the
     * risk of {@link PersistenceProblem#logRiskOfSamples}.
     */
    double margin(int layer) {
        // The bounds for a target are for a budget that follows from these very sets.
        double ofBudgets = space.objective().isThrifty() ? StrictMath.log(SeedSpace.RIVAL_BUDGETS) : 0;
        double ofSeeds = (double) valueOfAPlace() * space.seedSetSize();
        return rrSets.get(layer)
                .mostShortfall(goal().needed(snapshot(layer)), ofSeeds, base.logRiskOfSamples() + ofBudgets);
    }

    public int[] layersWhere(IntPredicate snapshots) {
        return IntStream.range(0, rrSets.size())
                .filter(layer -> snapshots.test(snapshot(layer)))
                .toArray();
    }

    /** The free nodes, from the highest mean spread as a lone seed down. */
    public int[] byInfluence() {
        return byInfluenceIn(layersWhere(snapshot -> true));
    }

    public int[] byInfluenceIn(int[] layers) {
        double[] influence = influenceIn(layers);
        return space.rankedBy(node -> influence[node]);
    }

    /** From the highest mean spread in these layers for each unit of cost down. */
    public int[] byInfluencePerCostIn(int[] layers) {
        double[] influence = influenceIn(layers);
        return space.rankedBy(node ->
                Knapsack.perUnit(influence[node], space.objective().costs().of(node)));
    }

    /** Each node's spread as a lone seed, summed over the layers. */
    private double[] influenceIn(int[] layers) {
        double[] influence = new double[nodeCount()];
        Arrays.setAll(influence, node -> (goal().idleValue(node) - valueOfAPlace()) * layers.length);
        for (int layer : layers) {
            PackedRrSets drawn = rrSets.get(layer);
            for (int node = 0; node < drawn.network().nodeCount(); node++) {
                int ofGraph = drawn.network().graphNode(node);
                influence[ofGraph] += drawn.loneSpread(node) - goal().idleValue(ofGraph);
            }
        }
        return influence;
    }

    /**
     * The scores of the distinct sets of picks, by persistence and then by closeness. Of sets that tie, the earlier
     * leads. Outside the layers, seeds are taken to reach no one.
     */
    public List<SampledScore> bestFirst(List<int[]> pickSets, int[] layers) {
        Set<IntSet> seen = new HashSet<>();
        List<int[]> distinct = pickSets.stream()
                .filter(picks -> seen.add(new IntOpenHashSet(picks)))
                .toList();
        List<double[]> spreads = spreadsOf(distinct, layers);
        return IntStream.range(0, distinct.size())
                .mapToObj(i -> SampledScore.of(distinct.get(i), spreads.get(i), goal()))
                .sorted(SampledScore.WORST_FIRST.reversed())
                .toList();
    }

    /** For each set of picks, its sampled spread in every snapshot, together with the required seeds. */
    public List<double[]> spreadsOf(List<int[]> pickSets, int[] layers) {
        List<int[]> seedSets = pickSets.stream().map(space::withRequired).toList();
        execution().memory().require(PersistenceMemory.spreads(seedSets.size(), goal().snapshotCount()));
        List<double[]> spreads = seedSets.stream()
                .map(seeds -> goal().idleSpreads(goal().idleValue(seeds)))
                .toList();
        execution().run(layers.length, () -> task -> {
            PackedRrSets drawn = rrSets.get(layers[task]);
            for (int i = 0; i < seedSets.size(); i++) {
                int[] active = drawn.network().nodesAmong(seedSets.get(i));
                spreads.get(i)[snapshot(layers[task])] +=
                        drawn.spreadOf(active) - goal().idleValue(active, drawn.network());
            }
        });
        return spreads;
    }
}
