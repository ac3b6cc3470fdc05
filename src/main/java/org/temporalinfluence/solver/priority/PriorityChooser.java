package org.temporalinfluence.solver.priority;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.choosing.OpimC;
import org.temporalinfluence.solver.choosing.OpimRound;

/** The three algorithms that heed the group. Each ends with a check on fresh samples. */
record PriorityChooser(PriorityProblem problem, SeedSpace space, Execution execution) {
    /** Seeds, their check, and the certificate of their spread if there is one. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record CheckedSeeds(
            int[] seeds, ThresholdCheck check, @Nullable Double approximation) {}

    CheckedSeeds balanced() {
        OpimRound round = forSpread(space);
        if (problem.threshold() == 0) {
            return certified(round.seeds(), check(round.seeds(), 0), round);
        }
        GroupRrSets group = new GroupRrSets(problem, space, execution);
        BalancedSearch search = new BalancedSearch(problem, space, round, group, execution);
        double extra = 0;
        for (int number = 0; ; number++) {
            PriorityTarget goal = PriorityTarget.justAbove(problem, group.size(), extra);
            BalancedSearch.Trial best = search.bestFor(goal);
            boolean clears = best.standing().clears();
            int[] seeds = clears || round.sentinels().length == space.required().length
                    ? best.seeds()
                    : withoutEarlySeeds(best, group, goal);
            ThresholdCheck check = check(seeds, number);
            if (check.isMet() || !clears || number + 1 == PriorityProblem.MOST_CHECKS || execution.outOfTime()) {
                return certified(seeds, check, round);
            }
            // The samples that chose these seeds flattered them, and will flatter the next ones as much.
            extra = Math.max(
                    2 * extra + problem.threshold() - check.lowerBound(),
                    best.standing().prioritySpread() - check.estimate());
        }
    }

    CheckedSeeds selectAndReplace(double gamma) {
        OpimRound round = forSpread(space);
        int[] seeds = GroupRrSets.withHeldOut(problem, space, gamma, execution)
                .replaceFromTheEnd(round.seeds(), PriorityTarget.overshooting(problem.threshold(), gamma));
        return certified(seeds, check(seeds, 0), round);
    }

    /** Its samples bound only the sets that hold its first picks, so it has no certificate. */
    CheckedSeeds groupFirst(double gamma) {
        return uncertified(filledUp(GroupRrSets.withHeldOut(problem, space, gamma, execution)
                .fewestPicksFor(PriorityTarget.overshooting(problem.threshold(), gamma))));
    }

    CheckedSeeds uncertified(int[] seeds) {
        return new CheckedSeeds(seeds, check(seeds, 0), null);
    }

    /**
     * Where cascades are large, the samples for spread fix their leading seeds early, and the group may need those
     * places.
     */
    private int[] withoutEarlySeeds(BalancedSearch.Trial best, GroupRrSets group, PriorityTarget goal) {
        int[] picks = group.fewestPicksFor(goal);
        double reached = group.startingFrom(picks).value();
        Optional<int[]> sure = goal.isClearedBy(
                        reached, problem.sure().of(space.withRequired(picks)).count())
                ? Optional.empty()
                : problem.sure().picksFor(problem.threshold(), space, group.startingFrom(new int[0])::gain);
        return sure.isPresent() || reached > best.standing().prioritySpread()
                ? filledUp(sure.orElse(picks))
                : best.seeds();
    }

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

        return new OpimC(problem.everyone(), among, problem.accuracy(), execution).lastRound();
    }

    private ThresholdCheck check(int[] seeds, int number) {
        return ThresholdCheck.of(seeds, problem, number, execution);
    }

    /** The best spread without a threshold bounds the best with one. Seeds that miss it are no answer to compare. */
    private static CheckedSeeds certified(int[] seeds, ThresholdCheck check, OpimRound round) {
        if (!check.isMet()) {
            return new CheckedSeeds(seeds, check, null);
        }
        return new CheckedSeeds(
                seeds,
                check,
                Arrays.equals(seeds, round.seeds()) ? round.approximation() : round.approximationOf(seeds));
    }
}
