package org.temporalinfluence.solver.priority;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.objective.Coverage;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.Picks;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.objective.SubmodularFunction;
import org.temporalinfluence.sampling.SwappableCoverage;
import org.temporalinfluence.solver.choosing.OpimRound;
import org.temporalinfluence.solver.choosing.Referee;

/**
 * {@code BALANCED} under a budget or for a target. Under a budget it is the {@link BalancedSearch}. For a target it
 * covers two needs at the least cost: greedy goes by spread + price × priority spread, where each part counts only until
 * its need is met, and the price moves towards the one at which both are met together.
 */
final class ThriftyBalance implements Referee.Proposer {
    // Tuning: the prices that are tried, and the factor by which they move until the best is bracketed.
    private static final int PRICES = 6;
    private static final double PRICE_STEP = 4;

    /** Tuning: a gain is never cut below this share of its need, or greedy would have to ask every node anew. */
    private static final double LEAST_SHORTFALL = 0.02;

    private final OpimRound round;
    private final GroupRrSets group;
    private final BalancedSearch search;
    private final PriorityTarget target;
    private final Referee.Proposer forSpread;
    private final SeedSpace space;
    private final NodeWeights costs;

    ThriftyBalance(OpimRound round, GroupRrSets group, BalancedSearch search, PriorityTarget target) {
        this.round = round;
        this.group = group;
        this.search = search;
        this.target = target;
        forSpread = round.proposer();
        space = group.space().after(group.space().freeAmong(round.sentinels()));
        costs = space.objective().costs();
    }

    @Override
    public Picks picksFor(double aim) {
        Picks bySpread = forSpread.picksFor(aim);
        int[] seeds = group.space().withRequired(bySpread.nodes());
        if (scoreOf(seeds).clears()) {
            return bySpread;
        }
        int[] picks = aim == Objective.UNLIMITED ? null : cheapestFor(aim);
        if (picks == null) {
            int[] balanced = space.freeAmong(search.bestFrom(seeds, target).seeds());
            int[] needed = withoutNeedless(balanced, aim);
            picks = scoreOf(space.withRequired(needed)).spread() >= aim
                    ? needed
                    : withoutNeedless(space.freeAmong(search.filledUp(needed)), aim);
        }
        int[] all = group.space().freeAmong(space.withRequired(picks));
        return new Picks(all, search.spreadOf(picks).value(), costs.sumOf(all));
    }

    /** All but the sentinels. */
    @Override
    public IntPredicate provenAmong(int[] picks) {
        return space::isFree;
    }

    /** Null if none that meet both needs are found within the limits. */
    private int @Nullable [] cheapestFor(double aim) {
        int[] cheapest = null;
        double tooLow = 0;
        double tooHigh = Double.POSITIVE_INFINITY;
        double price = aim / group.problem().threshold();
        for (int tries = 0;
                tries < PRICES && (tries == 0 || !group.problem().execution().outOfTime());
                tries++) {
            TwoNeeds needs = new TwoNeeds(aim, price);
            int[] picks = needs.greedyPicks();
            if (needs.areMet()) {
                picks = withoutNeedless(picks, aim);
                cheapest = cheapest == null || costs.sumOf(picks) < costs.sumOf(cheapest) ? picks : cheapest;
            }
            tooLow = needs.wasGroupMetFirst ? tooLow : price;
            tooHigh = needs.wasGroupMetFirst ? price : tooHigh;
            price = tooLow == 0 ? price / PRICE_STEP : Math.min(PRICE_STEP * price, Math.sqrt(tooLow * tooHigh));
        }
        return cheapest;
    }

    /** From the dearest down, a pick goes if neither need is the worse for it. */
    private int[] withoutNeedless(int[] picks, double aim) {
        PriorityProblem problem = group.problem();
        IntSet kept = new IntLinkedOpenHashSet(picks);
        try (SwappableCoverage spread = new SwappableCoverage(round.collection(), picks, problem.execution());
                SwappableCoverage priority = group.swappableCoverageOf(space.withRequired(picks), picks)) {
            spread.addAll(picks);
            for (int pick : SeedSpace.ranked(IntArrays.reverse(picks.clone()), costs::of)) {
                problem.execution().checkCancelled();
                kept.remove(pick);
                spread.remove(pick);
                priority.remove(pick);
                boolean sparesSpread =
                        spread.value() >= aim || space.objective().isNegligible(spread.gain(pick), pick);
                if (!sparesSpread || !sparesGroup(pick, kept, priority)) {
                    kept.add(pick);
                    spread.add(pick);
                    priority.add(pick);
                }
            }
        }
        return Arrays.stream(picks).filter(kept::contains).toArray();
    }

    private boolean sparesGroup(int pick, IntSet others, Coverage priority) {
        SureReach.SureSet sure = group.problem().sure().of(space.withRequired(others.toIntArray()));
        return target.isClearedBy(priority.value(), sure.count())
                || (priority.gain(pick) == 0 && sure.countWith(pick) == sure.count());
    }

    private PriorityScore scoreOf(int[] seeds) {
        return search.measure(seeds, 0, target).score();
    }

    /** What nodes add towards the needs that are still open. */
    private final class TwoNeeds implements SubmodularFunction {
        private final double aim;
        private final double price;
        private final Coverage spread = search.spreadOf();
        private final Coverage priority = group.coverageOf(space.required());
        private final SureReach.SureSet sure = group.problem().sure().of(space.required());
        private boolean isGroupMet = target.isClearedBy(priority.value(), sure.count());
        private boolean wasGroupMetFirst;

        TwoNeeds(double aim, double price) {
            this.aim = aim;
            this.price = price;
        }

        int[] greedyPicks() {
            LazyGreedy greedy = new LazyGreedy(space.freeNodes(), this, space.objective());
            IntArrayList picks = new IntArrayList();
            boolean hasPicked = true;
            while (hasPicked && !areMet()) {
                hasPicked = picks.addAll(IntList.of(greedy.pick(1, 0)));
            }
            return picks.toIntArray();
        }

        boolean areMet() {
            return isGroupMet && spread.value() >= aim;
        }

        @Override
        public double gain(int node) {
            return (spread.value() >= aim ? 0 : towards(aim, spread, node))
                    + (isGroupMet ? 0 : price * towards(group.problem().threshold(), priority, node));
        }

        @Override
        public void add(int node) {
            group.problem().execution().checkCancelled();
            spread.add(node);
            priority.add(node);
            sure.add(node);
            isGroupMet = target.isClearedBy(priority.value(), sure.count());
            wasGroupMetFirst |= isGroupMet && spread.value() < aim;
        }

        private static double towards(double need, Coverage coverage, int node) {
            return Math.min(coverage.gain(node), Math.max(LEAST_SHORTFALL * need, need - coverage.value()));
        }
    }
}
