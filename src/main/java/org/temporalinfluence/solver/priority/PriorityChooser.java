package org.temporalinfluence.solver.priority;

import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.choosing.OpimC;
import org.temporalinfluence.solver.choosing.OpimRound;

/** The three algorithms that heed the group. Each ends with a check on fresh RR sets. */
record PriorityChooser(PriorityProblem problem, SeedSpace space) {
    /**
     * {@code BALANCED}: a {@link BalancedSearch} for a target just above the threshold. While its seeds clear the
     * target and yet fail the check, it tries again with a higher one.
     */
    CheckedSeeds balanced() {
        OpimRound round = forSpread(space);
        if (problem.threshold() == 0) {
            return CheckedSeeds.of(round.seeds(), problem, 0).certifiedBy(round);
        }
        GroupRrSets group = GroupRrSets.single(problem, space);
        BalancedSearch search = new BalancedSearch(round, group);
        double extra = 0;
        for (int number = 0; ; number++) {
            PriorityTarget target =
                    PriorityTarget.justAbove(problem, group.rrSets().size(), extra);
            BalancedSearch.Trial best = search.bestFor(target);
            boolean clears = best.score().clears();
            boolean hasSentinels = round.sentinels().length != space.required().length;
            int[] seeds = !clears && hasSentinels ? withoutSentinels(best, group, target) : best.seeds();
            CheckedSeeds check = CheckedSeeds.of(seeds, problem, number);
            boolean isLast = number + 1 == PriorityProblem.MOST_CHECKS;
            if (check.isMet() || !clears || isLast || problem.execution().outOfTime()) {
                return check.certifiedBy(round);
            }
            // The RR sets that chose these seeds flattered them, and will flatter the next ones as much.
            double flattery = best.score().prioritySpread() - check.prioritySpread();
            extra = Math.max(2 * extra + problem.threshold() - check.lowerBound(), flattery);
        }
    }

    /** {@code SAR} of Wang et al.: chooses for spread, and then replaces seeds for the group. */
    CheckedSeeds selectAndReplace(double gamma) {
        OpimRound round = forSpread(space);
        int[] seeds = GroupRrSets.withHeldOut(problem, space, gamma)
                .replaceFromTheEnd(round.seeds(), PriorityTarget.overshooting(problem.threshold(), gamma));
        return CheckedSeeds.of(seeds, problem, 0).certifiedBy(round);
    }

    /**
     * {@code IGS} of Pham et al.: chooses for the group, and then for spread. Its RR sets bound only the seed sets that
     * hold its first picks, so it has no certificate.
     */
    CheckedSeeds groupFirst(double gamma) {
        int[] picks = GroupRrSets.withHeldOut(problem, space, gamma)
                .fewestPicksFor(PriorityTarget.overshooting(problem.threshold(), gamma));
        return CheckedSeeds.of(filledUp(picks), problem, 0);
    }

    /**
     * Where cascades are large, OPIM-C fixes its leading seeds as sentinels, and the group may need those places. This
     * chooses for the group first, and keeps the trial's seeds if that does no better for the group.
     */
    private int[] withoutSentinels(BalancedSearch.Trial best, GroupRrSets group, PriorityTarget target) {
        int[] picks = group.fewestPicksFor(target);
        double reached = group.coverageOf(picks).value();
        int sure = problem.sure().of(space.withRequired(picks)).count();
        int[] surePicks =
                target.isClearedBy(reached, sure) ? null : problem.sure().picksFor(space, group.coverageOf());
        if (surePicks != null) {
            return filledUp(surePicks);
        }
        return reached > best.score().prioritySpread() ? filledUp(picks) : best.seeds();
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
