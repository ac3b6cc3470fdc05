package org.temporalinfluence.solver.priority;

import org.jspecify.annotations.Nullable;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.ChosenSeeds;
import org.temporalinfluence.solver.choosing.OpimC;
import org.temporalinfluence.solver.choosing.OpimRound;
import org.temporalinfluence.solver.choosing.Referee;

/** The three algorithms that heed the group. Each ends with a check on fresh RR sets. */
record PriorityChooser(PriorityProblem problem, SeedSpace space) {
    /**
     * {@code BALANCED}: a {@link BalancedSearch} for a target just above the threshold. While its seeds clear the
     * target and yet fail the check, it tries again with a higher one.
     */
    CheckedSeeds balanced(Referee referee) {
        OpimRound round = forSpread(space);
        if (problem.threshold() == 0) {
            return CheckedSeeds.of(round.settledBy(referee), problem, 0).certifiedBy(round);
        }
        GroupRrSets group = GroupRrSets.single(problem, space);
        BalancedSearch search = new BalancedSearch(round, group);
        boolean hasSentinels = round.sentinels().length != space.required().length;
        double extra = 0;
        for (int number = 0; ; number++) {
            PriorityTarget target =
                    PriorityTarget.justAbove(problem, group.rrSets().size(), extra);
            ChosenSeeds chosen = space.objective().isThrifty()
                    ? referee.settle(new ThriftyBalance(round, group, search, target))
                    : new ChosenSeeds(search.bestFor(target).seeds(), null);
            PriorityScore score = search.measure(chosen.seeds(), 0, target).score();
            if (!score.clears() && hasSentinels) {
                int[] groupPicks = withoutSentinels(score, group, target);
                chosen = groupPicks == null ? chosen : filledUp(groupPicks, referee);
            }
            CheckedSeeds check = CheckedSeeds.of(chosen, problem, number);
            boolean isLast = number + 1 == PriorityProblem.MOST_CHECKS;
            if (check.isMet()
                    || !score.clears()
                    || isLast
                    || problem.execution().outOfTime()) {
                return check.certifiedBy(round);
            }
            // The RR sets that chose these seeds flattered them, and will flatter the next ones as much.
            double flattery = score.prioritySpread() - check.prioritySpread();
            extra = Math.max(2 * extra + problem.threshold() - check.lowerBound(), flattery);
        }
    }

    /** {@code SAR} of Wang et al.: chooses for spread, and then replaces seeds for the group. */
    CheckedSeeds selectAndReplace(double gamma) {
        OpimRound round = forSpread(space);
        int[] seeds = GroupRrSets.withHeldOut(problem, space, gamma)
                .replaceFromTheEnd(round.seeds(), PriorityTarget.overshooting(problem.threshold(), gamma));
        return CheckedSeeds.of(new ChosenSeeds(seeds, null), problem, 0).certifiedBy(round);
    }

    /**
     * {@code IGS} of Pham et al.: chooses for the group, and then for spread. Its RR sets bound only the seed sets that
     * hold its first picks, so it has no certificate.
     */
    CheckedSeeds groupFirst(double gamma) {
        int[] picks = GroupRrSets.withHeldOut(problem, space, gamma)
                .fewestPicksFor(PriorityTarget.overshooting(problem.threshold(), gamma));
        return CheckedSeeds.of(new ChosenSeeds(filledUp(picks), null), problem, 0);
    }

    /**
     * Where cascades are large, OPIM-C fixes its leading seeds as sentinels, and the group may need those places. This
     * chooses for the group first, and gives null if that does no better for the group than the {@code best} so far.
     */
    private int @Nullable [] withoutSentinels(PriorityScore best, GroupRrSets group, PriorityTarget target) {
        int[] picks = group.fewestPicksFor(target);
        double reached = group.coverageOf(picks).value();
        int sure = problem.sure().of(space.withRequired(picks)).count();
        int[] surePicks =
                target.isClearedBy(reached, sure) ? null : problem.sure().picksFor(space, group.coverageOf());
        if (surePicks != null) {
            return surePicks;
        }
        return reached > best.prioritySpread() ? picks : null;
    }

    /** As the next, and under a budget or for a target too. */
    private ChosenSeeds filledUp(int[] picks, Referee referee) {
        if (!space.objective().isThrifty()) {
            return new ChosenSeeds(filledUp(picks), null);
        }
        OpimRound round = forSpread(space.after(picks));
        ChosenSeeds chosen = referee.settle(
                round.proposer().after(picks, pick -> true, space.objective().costs()));
        round.collection().close();
        return chosen;
    }

    /** The whole seed set, with the places that these picks leave chosen for spread. */
    private int[] filledUp(int[] picks) {
        SeedSpace rest = space.after(picks);
        if (rest.picks() == 0) {
            return rest.required();
        }
        OpimRound round = forSpread(rest);
        round.collection().close();
        return round.seeds();
    }

    private OpimRound forSpread(SeedSpace among) {
        return new OpimC(
                        problem.everyone(),
                        problem.network()::outDegree,
                        among,
                        problem.accuracy(),
                        problem.execution())
                .lastRound();
    }
}
