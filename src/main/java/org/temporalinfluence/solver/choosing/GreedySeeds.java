package org.temporalinfluence.solver.choosing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.temporalinfluence.objective.BudgetedGreedy;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.Picks;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.RrSetCollection;
import org.temporalinfluence.sampling.RrSetCoverage;

/**
 * What greedy finds on the RR sets of one {@link OpimRound}.
 *
 * @param seeds they start with the collection's sentinels
 * @param margins with costs they take another greedy run, which most rounds have no use for
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record GreedySeeds(int[] seeds, RrSetCoverage coverage, Supplier<Margins> margins) {
    /**
     * How near the seeds are to the best ones.
     *
     * @param lastGainPerCost what the last pick added for each unit of its cost. A node that adds less has no place.
     * @param nextGainPerCost the most that one more seed would add for each unit of its cost
     * @param bound no allowed seeds show more spread on these sets. With a target, those are the ones that cost no more.
     */
    record Margins(double lastGainPerCost, double nextGainPerCost, double bound) {}
    /** Tuning: every prefix of the greedy seeds gives a bound on the optimum. The best of a few is nearly the best of all. */
    private static final int BOUNDS_TAKEN = 6;

    static GreedySeeds on(RrSetCollection collection, SeedSpace space) {
        SeedSpace rest = space.after(space.freeAmong(collection.sentinels()));
        return space.objective().countsSeeds() ? counted(collection, space, rest) : budgeted(collection, space, rest);
    }

    private static GreedySeeds counted(RrSetCollection collection, SeedSpace space, SeedSpace rest) {
        RrSetCoverage coverage = collection.newCoverage();
        double ofSentinels = coverage.value();
        LazyGreedy greedy = new LazyGreedy(rest.freeNodes(), coverage, rest.objective());
        double floor = space.objective().isThrifty() ? 0 : Double.NEGATIVE_INFINITY;
        // The best seeds may hold no sentinel, so each bound lets them spend in full on top of the seeds so far.
        double bound = Double.POSITIVE_INFINITY;
        IntArrayList chosen = new IntArrayList(collection.sentinels());
        int[] picked;
        do {
            bound = Math.min(bound, coverage.value() + greedy.mostThatCanBeAdded(space.picks(), 0));
            picked = greedy.pick(Math.max(1, rest.picks() / BOUNDS_TAKEN), floor);
            chosen.addElements(chosen.size(), picked);
        } while (picked.length > 0);
        if (rest.picks() == space.picks()) {
            bound = Math.min(bound, ofSentinels + (coverage.value() - ofSentinels) / LazyGreedy.GUARANTEE);
        }
        Margins margins = new Margins(greedy.lastGain(), greedy.nextGainPerPrice(), bound);
        return new GreedySeeds(chosen.toIntArray(), coverage, () -> margins);
    }

    private static GreedySeeds budgeted(RrSetCollection collection, SeedSpace space, SeedSpace rest) {
        NodeWeights costs = space.objective().costs();
        BudgetedGreedy greedy = new BudgetedGreedy(rest.freeNodes(), collection::newCoverage, costs);
        Picks picks = greedy.bestFor(rest.objective());
        int[] seeds = IntStream.concat(Arrays.stream(collection.sentinels()), Arrays.stream(picks.nodes()))
                .toArray();
        RrSetCoverage coverage = collection.newCoverage();
        coverage.addAll(picks.nodes());
        return new GreedySeeds(seeds, coverage, () -> {
            BudgetedGreedy.Relaxation relaxation = greedy.relaxed(
                    space.rivalsOf(seeds, picks.spread() >= space.objective().target()));
            return new Margins(
                    relaxation.lastGainFor(picks, collection.newCoverage(), costs),
                    relaxation.nextGainPerCost(),
                    relaxation.bound());
        });
    }
}
