package org.temporalinfluence.solver.priority;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.objective.BudgetedGreedy;
import org.temporalinfluence.objective.Coverage;
import org.temporalinfluence.objective.Knapsack;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.objective.SwapSearch;
import org.temporalinfluence.sampling.RrSetCoverage;
import org.temporalinfluence.sampling.SwappableCoverage;
import org.temporalinfluence.solver.choosing.OpimRound;

/**
 * The search behind {@code BALANCED}, a Lagrangian relaxation of the threshold. It runs greedy on spread + price ×
 * priority spread, which is submodular, and looks for the lowest price at which the seeds clear the target. The best
 * set seen, SAR's among them, is then improved by swaps, which reach the sets that no price gives.
 *
 * <p>It draws no RR sets. Each price costs one lazy greedy run on those of OPIM-C's last round and of the group. The
 * round's sentinels stay seeds, because its RR sets end at them.
 */
final class BalancedSearch {
    /**
     * Tuning: the price moves by this factor until it is bracketed, and is then bisected so many times. Both trade
     * greedy runs for a price nearer to the lowest.
     */
    private static final int PRICE_STEP = 4;

    private static final int BISECTIONS = 7;

    /**
     * Tuning: the length of each of the three lists of nodes that may be swapped in, and the most passes over the
     * seeds. They trade time for spread.
     */
    private static final int SHORTEST_LIST = 256;

    private static final int SHORTLIST_PER_SEED = 3;
    private static final int SWAP_PASSES = 4;

    /** Tuning: at the highest price, the whole network counts as this share of one priority node. */
    private static final double NEGLIGIBLE = 0.01;

    private final PriorityProblem problem;
    private final SeedSpace space;
    private final OpimRound round;
    private final GroupRrSets group;
    private final Execution execution;
    private final int[] candidates;
    private final double[] loneSpread;
    private final double[] lonePriority;
    private final double highestPrice;
    private final Objective objective;

    /** A whole seed set, which starts with the round's sentinels, and the price that led to it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Trial(int[] seeds, PriorityScore score, double price) {}

    BalancedSearch(OpimRound round, GroupRrSets group) {
        this.round = round;
        this.group = group;
        problem = group.problem();
        execution = problem.execution();
        space = group.space().after(group.space().freeAmong(round.sentinels()));
        // The search goes for the most spread within the limits.
        objective = space.objective().reaching(Objective.UNLIMITED);
        candidates = space.freeNodes();
        loneSpread = Arrays.stream(candidates).mapToDouble(spreadOf()::gain).toArray();
        RrSetCoverage priority = group.coverageOf(round.sentinels());
        lonePriority = Arrays.stream(candidates).mapToDouble(priority::gain).toArray();
        highestPrice = objective.values().total(problem.everyone().nodeCount()) / NEGLIGIBLE;
    }

    /** The seeds with the most spread that clear the target or, if none is found, those that come closest. */
    Trial bestFor(PriorityTarget target) {
        return bestFrom(round.seeds(), target);
    }

    /** The same, given the best seeds for the spread alone. */
    Trial bestFrom(int[] bySpread, PriorityTarget target) {
        Trial best = measure(bySpread, 0, target);
        if (best.score().clears() || space.leavesNoChoice()) {
            return best;
        }
        double tooLow = 0;
        double enough = Double.POSITIVE_INFINITY;
        double price = objective.values().mean();
        for (int bisections = 0; bisections <= BISECTIONS && tooLow < highestPrice; ) {
            execution.progress("Balancing", (double) bisections / (BISECTIONS + 1));
            Trial trial = greedyAt(price, target);
            best = better(best, trial);
            if (trial.score().clears()) {
                enough = price;
            } else {
                tooLow = price;
            }
            if (Double.isInfinite(enough)) {
                price = execution.outOfTime() ? highestPrice : Math.min(highestPrice, PRICE_STEP * price);
            } else {
                price = tooLow == 0 ? enough / PRICE_STEP : Math.sqrt(tooLow * enough);
                bisections += execution.outOfTime() ? BISECTIONS + 1 : 1;
            }
        }
        best = better(best, objective.countsSeeds() ? bySar(bySpread, best, target) : groupFirst(best, target));
        int[] surePicks = best.score().clears() ? null : problem.sure().picksFor(space, spreadOf());
        if (surePicks != null) {
            best = better(best, measure(filledUp(surePicks), best.price(), target));
        }
        return execution.outOfTime() ? best : swapped(best, target);
    }

    /** The whole seed set, with what these picks leave spent on spread. */
    int[] filledUp(int[] picks) {
        SeedSpace rest = space.after(picks);
        return rest.withRequired(
                objective.isThrifty()
                        ? new BudgetedGreedy(rest.freeNodes(), () -> spreadOf(picks), objective.costs())
                                .bestFor(objective.after(picks))
                                .nodes()
                        : rest.greedyPicks(rest.freeNodes(), spreadOf(picks)));
    }

    private Trial bySar(int[] bySpread, Trial best, PriorityTarget target) {
        PriorityTarget ofSar = PriorityTarget.overshooting(problem.threshold(), PrioritySettings.DEFAULT_GAMMA);
        int[] picks = space.freeAmong(group.replaceFromTheEnd(bySpread, ofSar));
        // They are more if SAR has replaced a sentinel, and then the round cannot measure them.
        return picks.length == space.freeAmong(bySpread).length
                ? measure(space.withRequired(picks), best.price(), target)
                : best;
    }

    /** With costs, no price may stop greedy from spending more on the group than it needs. */
    private Trial groupFirst(Trial best, PriorityTarget target) {
        int[] picks = space.freeAmong(group.fewestPicksFor(target));
        boolean fits = objective.allows(picks.length, objective.costs().sumOf(picks));
        return fits ? measure(filledUp(picks), best.price(), target) : best;
    }

    /** The coverage, on the round's RR sets, of the sentinels and of the free nodes among these. */
    RrSetCoverage spreadOf(int... seeds) {
        RrSetCoverage spread = round.collection().newCoverage();
        spread.addAll(space.freeAmong(seeds));
        return spread;
    }

    private Trial better(Trial incumbent, Trial rival) {
        return rival.score().beats(incumbent.score(), highestPrice) ? rival : incumbent;
    }

    private Trial greedyAt(double price, PriorityTarget target) {
        if (objective.isThrifty()) {
            BudgetedGreedy greedy =
                    new BudgetedGreedy(candidates, loneGainsAt(price), () -> bothAt(price), objective.costs());
            return measure(space.withRequired(greedy.bestFor(objective).nodes()), price, target);
        }
        PricedCoverage both = bothAt(price);
        int[] picks =
                new LazyGreedy(candidates, loneGainsAt(price), both, objective, Knapsack.ofSeeds(objective)).pickAll();
        return trial(space.withRequired(picks), both.spread.value(), both.priority.value(), price, target);
    }

    private PricedCoverage bothAt(double price) {
        return new PricedCoverage(spreadOf(), group.coverageOf(space.required()), price, execution);
    }

    /** Spread + price × priority spread. */
    private record PricedCoverage(Coverage spread, Coverage priority, double price, Execution execution)
            implements Coverage {
        @Override
        public double value() {
            return spread.value() + price * priority.value();
        }

        @Override
        public double gain(int node) {
            return spread.gain(node) + price * priority.gain(node);
        }

        @Override
        public void add(int node) {
            execution.checkCancelled();
            spread.add(node);
            priority.add(node);
        }
    }

    Trial measure(int[] seeds, double price, PriorityTarget target) {
        return trial(seeds, spreadOf(seeds).value(), group.coverageOf(seeds).value(), price, target);
    }

    private Trial trial(int[] seeds, double spread, double priority, double price, PriorityTarget target) {
        boolean clears = target.isClearedBy(priority, problem.sure().of(seeds).count());
        return new Trial(seeds, new PriorityScore(spread, priority, clears), price);
    }

    /**
     * Offers each pick's place to the leading nodes at three prices. The picks come back in the order of the spread
     * that they add.
     */
    private Trial swapped(Trial start, PriorityTarget target) {
        int[] picks = space.freeAmong(start.seeds());
        IntStream leaders = Stream.of(0.0, start.price(), highestPrice).flatMapToInt(this::leadersAt);
        int[] shortlist =
                IntStream.concat(Arrays.stream(picks), leaders).distinct().toArray();
        try (SwappableCoverage spread = new SwappableCoverage(round.collection(), shortlist, execution);
                SwappableCoverage priority = group.swappableCoverageOf(start.seeds(), shortlist)) {
            spread.addAll(picks);
            SwapSearch swaps = (leaving, others) -> {
                spread.remove(leaving);
                priority.remove(leaving);
                SureReach.SureSet sure = problem.sure().of(others);
                IntSet isSeed = new IntOpenHashSet(others);
                Objective left = objective.after(space.freeAmong(others));
                int best = leaving;
                PriorityScore score = PriorityScore.with(leaving, spread, priority, sure, target);
                for (int node : shortlist) {
                    boolean mayWin = !score.clears() || spread.value() + spread.gain(node) > score.spread();
                    if (mayWin && left.affords(node) && node != leaving && !isSeed.contains(node)) {
                        PriorityScore rival = PriorityScore.with(node, spread, priority, sure, target);
                        if (rival.beats(score, highestPrice)) {
                            best = node;
                            score = rival;
                        }
                    }
                }
                spread.add(best);
                priority.add(best);
                return best;
            };
            picks = space.freeAmong(swaps.improve(start.seeds(), space.required().length, SWAP_PASSES, execution));
        }
        return measure(space.withRequired(space.greedyPicks(picks, spreadOf())), start.price(), target);
    }

    private IntStream leadersAt(double price) {
        double[] gains = loneGainsAt(price);
        int count = SHORTEST_LIST + SHORTLIST_PER_SEED * space.freeAmong(round.seeds()).length;
        return SeedSpace.leading(
                        count,
                        IntStream.range(0, candidates.length).toArray(),
                        i -> Knapsack.perUnit(gains[i], objective.costs().of(candidates[i])))
                .map(i -> candidates[i]);
    }

    private double[] loneGainsAt(double price) {
        double[] gains = new double[candidates.length];
        Arrays.setAll(gains, i -> loneSpread[i] + price * lonePriority[i]);
        return gains;
    }
}
