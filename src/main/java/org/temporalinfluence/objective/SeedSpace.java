package org.temporalinfluence.objective;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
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

    public int seedSetSize() {
        return required.length + picks();
    }

    public boolean leavesNoChoice() {
        return picks() == 0 || (objective.countsSeeds() && picks() == free.cardinality());
    }

    /** The whole seed set for these picks. */
    public int[] withRequired(int[] picked) {
        return IntStream.concat(Arrays.stream(required), Arrays.stream(picked)).toArray();
    }

    /** The space that is left once these picks are made, and count as required. */
    public SeedSpace after(int[] picked) {
        BitSet left = (BitSet) free.clone();
        Arrays.stream(picked).forEach(left::clear);
        return new SeedSpace(withRequired(picked), left, objective.after(0, picked));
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

    /** The free nodes from the highest score down, ties going to the smaller number. */
    public int[] rankedBy(IntToDoubleFunction score) {
        double[] scores = new double[free.length()];
        int[] ranked = freeNodes();
        Arrays.stream(ranked).forEach(node -> scores[node] = score.applyAsDouble(node));
        IntArrays.stableSort(ranked, (a, b) -> Double.compare(scores[b], scores[a]));
        return ranked;
    }

    /**
     * Picks the nodes in their order, passing over those that the budget no longer allows. It knows no spread, so it
     * heeds no target.
     */
    public int[] firstOf(int[] ranked) {
        IntArrayList picked = new IntArrayList();
        Objective left = objective;
        for (int i = 0; i < ranked.length && left.wantsMoreSeeds(); i++) {
            if (left.affords(ranked[i])) {
                picked.add(ranked[i]);
                left = left.after(0, ranked[i]);
            }
        }
        return picked.toIntArray();
    }

    /** The picks of the {@code DEGREE} baseline, for any kind of degree. */
    public int[] highest(IntToDoubleFunction degree) {
        return firstOf(rankedBy(degree));
    }

    /** The picks of the {@code RANDOM} baseline. */
    public int[] atRandom(long randomSeed) {
        return firstOf(new RandomStream(RandomStream.Purpose.SEARCHING.key(randomSeed)).shuffled(freeNodes()));
    }
}
