package org.temporalinfluence.objective;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.temporalinfluence.execution.RandomStream;

/**
 * The seed sets that may be chosen on one graph: the required seeds, and picks among the free nodes. No one may change
 * its parts.
 *
 * @param objective that of the picks: the required seeds are paid for already
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record SeedSpace(int[] required, BitSet free, Objective objective) {
    public static final int NO_ONE = -1;

    /** Guarantee: {@link #rivalsOf} gives at most so many different budgets, so a bound can be made to hold for all. */
    public static final double RIVAL_BUDGETS = 1 << 19;

    private static final int BITS_OF_RIVAL_BUDGET = 10;

    @Override
    public int[] required() {
        return required.clone();
    }

    public int[] freeNodes() {
        int[] nodes = new int[free.cardinality()];
        for (int i = 0, node = free.nextSetBit(0); node >= 0; node = free.nextSetBit(node + 1)) {
            nodes[i++] = node;
        }
        return nodes;
    }

    public boolean isFree(int node) {
        return free.get(node);
    }

    /** The free ones among the nodes, in their order. Of a whole seed set, those are the picks. */
    public int[] freeAmong(int[] nodes) {
        return Arrays.stream(nodes).filter(free::get).toArray();
    }

    /** The most picks that may be made. */
    public int picks() {
        return objective.mostSeeds();
    }

    /** A guess at the picks that will be made, to plan the work by. For a target it is none. */
    public int likelyPicks() {
        if (objective.hasTarget() || objective.countsSeeds()) {
            return objective.hasTarget() ? 0 : picks();
        }
        double meanCost =
                free.stream().mapToDouble(objective.costs()::of).average().orElse(0);
        return (int) Math.min(picks(), Knapsack.perUnit(objective.budget(), meanCost));
    }

    public int seedSetSize() {
        return required.length + picks();
    }

    public boolean leavesNoChoice() {
        return picks() == 0 || (!objective.isThrifty() && picks() == free.cardinality());
    }

    /** Whether nothing has any worth, or a budget buys no one. There is then nothing to sample for. */
    public boolean isFutile() {
        return objective.values().largest() == 0 || (objective.isThrifty() && seedSetSize() == 0);
    }

    /** The whole seed set for these picks. */
    public int[] withRequired(int[] picked) {
        return IntStream.concat(Arrays.stream(required), Arrays.stream(picked)).toArray();
    }

    /** The space that is left once these picks are made, and count as required. */
    public SeedSpace after(int[] picked) {
        BitSet left = (BitSet) free.clone();
        Arrays.stream(picked).forEach(left::clear);
        return new SeedSpace(withRequired(picked), left, objective.after(picked));
    }

    /** The limits of the seed sets that these are compared with. Once they meet a target, no rival may cost more. */
    public Objective rivalsOf(int[] seeds, boolean meetTarget) {
        return objective.spendingAtMost(budgetOfRivals(seeds, meetTarget));
    }

    public double budgetOfRivals(int[] seeds, boolean meetTarget) {
        return meetTarget ? roundedUp(objective.costs().sumOf(freeAmong(seeds))) : Objective.UNLIMITED;
    }

    /** The space for the most spread at no more than this cost, without the nodes that cost more alone. */
    public SeedSpace spendingAtMost(double cost) {
        Objective within = objective.spendingAtMost(cost);
        BitSet affordable = new BitSet();
        free.stream().filter(node -> within.costs().of(node) <= within.budget()).forEach(affordable::set);
        return new SeedSpace(required, affordable, within.amongAtMost(affordable));
    }

    public SeedSpace with(Objective other) {
        return new SeedSpace(required, free, other);
    }

    /** Greedy picks among the candidates, for a function that holds the required seeds already. */
    public int[] greedyPicks(int[] candidates, SubmodularFunction function) {
        return new LazyGreedy(candidates, function, objective).pickAll();
    }

    /** The first of the nodes with the highest score, or {@link #NO_ONE} if there are none. */
    public static int best(IntStream nodes, IntToDoubleFunction score) {
        int best = NO_ONE;
        double most = Double.NEGATIVE_INFINITY;
        for (int node : nodes.toArray()) {
            double value = score.applyAsDouble(node);
            if (value > most) {
                most = value;
                best = node;
            }
        }
        return best;
    }

    /** The nodes from the highest score down, ties going to the one listed first. */
    public static int[] ranked(int[] nodes, IntToDoubleFunction score) {
        double[] scores = Arrays.stream(nodes).mapToDouble(score).toArray();
        int[] order = IntStream.range(0, nodes.length).toArray();
        IntArrays.stableSort(order, (a, b) -> Double.compare(scores[b], scores[a]));
        return Arrays.stream(order).map(position -> nodes[position]).toArray();
    }

    /** The first so many of {@link #ranked}, without sorting the rest. Ties go any way. */
    public static IntStream leading(int count, int[] nodes, IntToDoubleFunction score) {
        double[] scores = Arrays.stream(nodes).mapToDouble(score).toArray();
        int[] order = IntStream.range(0, nodes.length).toArray();
        IntHeapPriorityQueue queue = new IntHeapPriorityQueue(order, (a, b) -> Double.compare(scores[b], scores[a]));
        return IntStream.generate(() -> nodes[queue.dequeueInt()]).limit(Math.min(nodes.length, count));
    }

    /** The free nodes from the highest score down, ties going to the smaller number. */
    public int[] rankedBy(IntToDoubleFunction score) {
        return ranked(freeNodes(), score);
    }

    /**
     * Picks the nodes in their order, passing over those that the budget no longer allows. It knows no spread, so it
     * heeds no target.
     */
    public int[] firstOf(int[] ranked) {
        IntArrayList picked = new IntArrayList();
        Objective left = objective;
        for (int i = 0; i < ranked.length && left.mostSeeds() > 0; i++) {
            if (left.affords(ranked[i])) {
                picked.add(ranked[i]);
                left = left.after(ranked[i]);
            }
        }
        return picked.toIntArray();
    }

    /** The picks with the highest degree, for any kind of degree. */
    public int[] highest(IntToDoubleFunction degree) {
        return firstOf(rankedBy(degree));
    }

    /** The free nodes in the order of the {@code RANDOM} baseline. */
    public int[] shuffled(long randomSeed) {
        return new RandomStream(RandomStream.Purpose.SEARCHING.key(randomSeed)).shuffled(freeNodes());
    }

    private static double roundedUp(double cost) {
        double step = Math.scalb(1.0, Math.getExponent(cost) - BITS_OF_RIVAL_BUDGET);
        return cost == 0 ? 0 : Math.ceil(cost / step) * step;
    }
}
