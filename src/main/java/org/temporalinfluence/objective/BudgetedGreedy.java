package org.temporalinfluence.objective;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Greedy choice under a budget or for a target, on fixed samples.
 *
 * <p>Going by gain for each unit of cost can be arbitrarily bad alone, since a cheap node may leave too little for a
 * far better one. So it takes the best of that and of plain greedy (Leskovec et al., 2007). Each run passes over
 * the nodes that it cannot afford, and so spends what is left. Where the number of seeds runs out before the money,
 * further runs put a fee on each place.
 */
public final class BudgetedGreedy {
    // Tuning: the runs with a fee, and the factor by which it moves until it is bracketed.
    private static final int FEE_TRIES = 5;
    private static final double FEE_STEP = 4;

    /** Tuning: every prefix of the greedy picks gives a bound. The best of a few is nearly the best of all. */
    private static final int BOUNDS_TAKEN = 6;

    private final int[] candidates;
    private final double[] firstGains;
    private final Supplier<? extends Coverage> coverages;
    private final double leastCost;

    /**
     * What greedy by gain for each unit of cost shows if its last pick may overrun the budget.
     *
     * @param bound no allowed seeds show more spread on these samples
     */
    public record Relaxation(double bound, Picks picks, double lastGainPerCost, double nextGainPerCost) {
        /** The same as {@code lastGainPerCost}, unless the picks are led by a large node that gives less for its cost. */
        public double lastGainFor(Picks picks, Coverage beforePicks, NodeWeights costs) {
            return Arrays.stream(picks.nodes())
                    .limit(1)
                    .mapToDouble(leader -> Knapsack.perUnit(beforePicks.gain(leader), costs.of(leader)))
                    .reduce(lastGainPerCost, Math::min);
        }
    }

    /** Each of the {@code coverages} starts with the same seeds, none of which is a candidate. */
    public BudgetedGreedy(int[] candidates, Supplier<? extends Coverage> coverages, NodeWeights costs) {
        this(candidates, coverages.get().gains(candidates), coverages, costs);
    }

    public BudgetedGreedy(
            int[] candidates, double[] firstGains, Supplier<? extends Coverage> coverages, NodeWeights costs) {
        this.candidates = candidates;
        this.firstGains = firstGains;
        this.coverages = coverages;
        leastCost = Arrays.stream(candidates).mapToDouble(costs::of).min().orElse(0);
    }

    /** The best picks found, from the largest gain down. Each adds something to those before it. */
    public Picks bestFor(Objective objective) {
        Picks byCost = run(objective, Knapsack.ofCosts(objective));
        if (objective.costs().areAllOne()) {
            return byCost;
        }
        Picks best = better(byCost, run(noDearerThan(byCost, objective), Knapsack.ofSeeds(objective)), objective);
        if (byCost.nodes().length == objective.mostSeeds() && byCost.spread() < objective.target()) {
            best = withFees(best, objective);
        }
        // Small early picks often turn out needless, and this order puts them last.
        return among(best.nodes(), objective).run(objective, Knapsack.ofSeeds(objective));
    }

    /** The same picks, from the largest gain for each unit of cost down. */
    public int[] byGainPerCost(int[] picks, Objective objective) {
        return new LazyGreedy(picks, coverages.get(), unlimited(objective)).pickAll();
    }

    /**
     * Bounds the spread, on these samples, of the first seeds together with any that {@code rivals} allows. It takes the
     * fractional knapsack of the marginal gains, at a few points of a greedy run.
     */
    public Relaxation relaxed(Objective rivals) {
        Relaxation byCost = relaxed(rivals, Knapsack.ofCosts(rivals));
        if (rivals.costs().areAllOne() || byCost.picks.nodes().length <= rivals.mostSeeds()) {
            return byCost;
        }
        Relaxation byPlaces = relaxed(rivals, Knapsack.ofSeeds(rivals));
        Relaxation tighter = byPlaces.bound < byCost.bound ? byPlaces : byCost;
        return new Relaxation(tighter.bound, tighter.picks, byCost.lastGainPerCost, byCost.nextGainPerCost);
    }

    private Relaxation relaxed(Objective rivals, Knapsack knapsack) {
        Coverage coverage = coverages.get();
        LazyGreedy greedy = new LazyGreedy(candidates, firstGains.clone(), coverage, unlimited(rivals), knapsack);
        double bound = coverage.value() + greedy.mostThatCanBeAdded(knapsack.room(), 0);
        double spent = 0;
        double last = 0;
        IntArrayList picked = new IntArrayList();
        for (int taken = 1; taken <= BOUNDS_TAKEN; taken++) {
            while (greedy.hasNext()
                    && (spent < knapsack.room() * taken / BOUNDS_TAKEN || knapsack.isFree(greedy.leader()))) {
                last = greedy.nextGainPerPrice();
                spent += knapsack.priceOf(greedy.leader());
                picked.add(greedy.takeLeader());
            }
            bound = Math.min(bound, coverage.value() + greedy.mostThatCanBeAdded(knapsack.room(), 0));
        }
        // Only a part of the last pick is paid for.
        double spread = coverage.value() - Math.min(greedy.lastGain(), last * Math.max(0, spent - knapsack.room()));
        return new Relaxation(bound, new Picks(picked.toIntArray(), spread, spent), last, greedy.nextGainPerPrice());
    }

    private BudgetedGreedy among(int[] nodes, Objective objective) {
        return new BudgetedGreedy(nodes, coverages, objective.costs());
    }

    /** Looks for the lowest fee at which the places last. */
    private Picks withFees(Picks start, Objective objective) {
        Picks best = start;
        double tooLow = 0;
        double enough = Double.POSITIVE_INFINITY;
        double fee = start.cost() / Math.max(1, start.nodes().length);
        for (int tries = 0; tries < FEE_TRIES; tries++) {
            Picks found = run(objective, Knapsack.withFee(objective, fee));
            best = better(best, found, objective);
            if (found.nodes().length == objective.mostSeeds() && found.spread() < objective.target()) {
                tooLow = fee;
            } else {
                enough = fee;
            }
            fee = tooLow == 0 ? fee / FEE_STEP : Math.min(FEE_STEP * fee, Math.sqrt(tooLow * enough));
        }
        return best;
    }

    /** A node that would reach the target ends one answer, and the run goes on without it for a cheaper one. */
    private Picks run(Objective objective, Knapsack knapsack) {
        Coverage coverage = coverages.get();
        LazyGreedy greedy = new LazyGreedy(candidates, firstGains.clone(), coverage, objective, knapsack);
        IntArrayList picked = new IntArrayList();
        double spread = coverage.value();
        double spent = 0;
        Picks cheapest = null;
        while (spread < objective.target() && greedy.budgetLeft() >= leastCost && greedy.hasNext()) {
            int node = greedy.leader();
            double gain = greedy.leaderGain();
            double cost = objective.costs().of(node);
            if (cheapest != null && spread + Knapsack.perUnit(gain, cost) * greedy.budgetLeft() < objective.target()) {
                break;
            }
            if (objective.isNegligible(gain, node)) {
                greedy.skipLeader();
            } else if (spread + gain >= objective.target()) {
                int[] nodes =
                        IntStream.concat(picked.intStream(), IntStream.of(node)).toArray();
                cheapest = new Picks(nodes, spread + gain, spent + cost);
                greedy.lowerBudgetLeftTo(Math.nextDown(cost));
            } else {
                picked.add(greedy.takeLeader());
                spread += gain;
                spent += cost;
            }
        }
        return cheapest != null ? cheapest : new Picks(picked.toIntArray(), spread, spent);
    }

    private static Objective noDearerThan(Picks picks, Objective objective) {
        return picks.spread() >= objective.target()
                ? objective.spendingAtMost(picks.cost()).reaching(objective.target())
                : objective;
    }

    private static Objective unlimited(Objective objective) {
        return Objective.ofSeeds(Integer.MAX_VALUE).weighing(objective.values(), objective.costs());
    }

    private static Picks better(Picks holder, Picks rival, Objective objective) {
        return objective.prefers(rival, holder) ? rival : holder;
    }
}
