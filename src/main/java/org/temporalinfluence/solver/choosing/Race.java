package org.temporalinfluence.solver.choosing;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.objective.BudgetedGreedy;
import org.temporalinfluence.objective.Coverage;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.Picks;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.ChosenSeeds;

/**
 * Settles the choice among the best candidates by greedy on forward simulations. Most RR sets hold no one who could be
 * a seed, so simulating the few who could is often many times cheaper than drawing more sets.
 *
 * <p>The worlds grow until they are enough for epsilon, and the leading seeds have held their spread in worlds that
 * they were not chosen on. A race proves nothing: {@link OpimC} certifies its winners on RR sets.
 */
public record Race(LoneCascades cascades, SeedSpace space, Accuracy accuracy, Execution execution) {
    // Tuning: fewer worlds say too little about the variance, and more would take longer than sampling on.
    static final int FEWEST_WORLDS = 256;
    public static final int MOST_WORLDS = 1 << 15;

    // Tuning: every look runs greedy again, so the looks lie well apart and aim a little past the need.
    private static final double LEAST_GROWTH = 1.5;
    private static final double OVERSHOOT = 1.1;

    /** The required seeds and then the winners, or null if sampling on is cheaper. */
    @Nullable
    ChosenSeeds after(OpimRound round, Referee referee) {
        if (!cascades.startAfter(round)) {
            return null;
        }
        int[] running = round.contenders();
        cascades.growTowards(0, space.withRequired(running));
        boolean heldUp = false;
        while (true) {
            Coverage coverage = cascades.coverageOf(space.required());
            Leaders leaders = leadersAmong(running, coverage);
            int[] picks = leaders.picks();
            int[] seeds = space.withRequired(picks);
            double expected = coverage.value();
            double wanted = Math.max(
                    FEWEST_WORLDS,
                    accuracy.samplesToCompare(
                            expected,
                            cascades.variance(seeds),
                            space.objective().values()));
            int worlds = cascades.worlds();
            if ((heldUp && worlds >= wanted) || worlds >= MOST_WORLDS || execution.outOfTime()) {
                return winners(picks, running, round, referee);
            }
            IntPredicate isPick = new IntOpenHashSet(picks)::contains;
            running = Arrays.stream(running)
                    .filter(isPick.or(cascades.mayStillWin(
                            coverage,
                            node -> leaders.lastGainPerCost()
                                    * space.objective().costs().of(node))))
                    .toArray();
            if (!cascades.growTowards(
                    Math.max(LEAST_GROWTH * worlds, OVERSHOOT * wanted), space.withRequired(running))) {
                return null;
            }
            double inNewWorlds = (cascades.coverageOf(seeds).value() * cascades.worlds() - expected * worlds)
                    / (cascades.worlds() - worlds);
            heldUp = expected <= (1 + accuracy.epsilon()) * inNewWorlds;
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Leaders(int[] picks, double lastGainPerCost) {}

    /** Adds them to the coverage. */
    private Leaders leadersAmong(int[] running, Coverage coverage) {
        Objective objective = space.objective();
        if (objective.countsSeeds()) {
            LazyGreedy greedy = new LazyGreedy(running, coverage, objective);
            return new Leaders(greedy.pickAll(), greedy.lastGain());
        }
        BudgetedGreedy greedy = greedyAmong(running);
        Picks picks = greedy.bestFor(objective);
        double last = greedy.relaxed(space.rivalsOf(picks.nodes(), picks.spread() >= objective.target()))
                .lastGainFor(picks, coverage, objective.costs());
        coverage.addAll(picks.nodes());
        return new Leaders(picks.nodes(), last);
    }

    /** Null if the target needs nodes that are not in the running. */
    private @Nullable ChosenSeeds winners(int[] leaders, int[] running, OpimRound round, Referee referee) {
        Objective objective = space.objective();
        if (objective.countsSeeds()) {
            return referee.of(cascades.improved(leaders));
        }
        BudgetedGreedy greedy = greedyAmong(running);
        ChosenSeeds winners = referee.settle(aim -> {
            Picks picks = greedy.bestFor(objective.reaching(aim));
            return new Picks(greedy.byGainPerCost(picks.nodes(), objective), picks.spread(), picks.cost());
        });
        return winners.meetsTarget() || round.ownSpread() < objective.target() || execution.outOfTime()
                ? winners
                : null;
    }

    private BudgetedGreedy greedyAmong(int[] running) {
        return new BudgetedGreedy(
                running,
                () -> cascades.coverageOf(space.required()),
                space.objective().costs());
    }
}
