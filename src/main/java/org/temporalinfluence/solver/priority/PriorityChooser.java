package org.temporalinfluence.solver.priority;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.ChosenSeeds;
import org.temporalinfluence.solver.choosing.OpimC;
import org.temporalinfluence.solver.choosing.OpimRound;

/** The three algorithms that heed the group. Each ends with a check on fresh samples. */
record PriorityChooser(PriorityProblem audience, SeedSpace space, Execution execution) {
    /** Seeds, their check, and the certificate of their spread if there is one. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Choice(
            int[] seeds, ThresholdCheck check, @Nullable Double approximation) {}

    Choice balanced() {
        OpimRound round = forSpread(space);
        if (audience.threshold() == 0) {
            return certified(round.seeds(), check(round.seeds(), 0), round);
        }
        GroupRrSets group = new GroupRrSets(audience, space, execution);
        BalancedSearch search = new BalancedSearch(audience, space, round, group, execution);
        double extra = 0;
        for (int number = 0; ; number++) {
            PriorityTarget goal = PriorityTarget.justAbove(audience, group.size(), extra);
            BalancedSearch.Trial best = search.bestFor(goal);
            boolean clears = best.standing().clears();
            int[] seeds = clears || round.given().length == space.required().length
                    ? best.seeds()
                    : withoutEarlySeeds(best, group, goal);
            ThresholdCheck check = check(seeds, number);
            if (check.isMet() || !clears || number + 1 == PriorityProblem.MOST_CHECKS || execution.outOfTime()) {
                return certified(seeds, check, round);
            }
            // The samples that chose these seeds flattered them, and will flatter the next ones as much.
            extra = Math.max(
                    2 * extra + audience.threshold() - check.lowerBound(),
                    best.standing().prioritySpread() - check.estimate());
        }
    }

    Choice selectAndReplace(double gamma) {
        OpimRound round = forSpread(space);
        int[] seeds = GroupRrSets.withHeldOut(audience, space, gamma, execution)
                .replaceFromTheEnd(round.seeds(), PriorityTarget.overshooting(audience.threshold(), gamma));
        return certified(seeds, check(seeds, 0), round);
    }

    /** Its samples bound only the sets that hold its first picks, so it has no certificate. */
    Choice groupFirst(double gamma) {
        return uncertified(filledUp(GroupRrSets.withHeldOut(audience, space, gamma, execution)
                .fewestPicksFor(PriorityTarget.overshooting(audience.threshold(), gamma))));
    }

    Choice uncertified(int[] seeds) {
        return new Choice(seeds, check(seeds, 0), null);
    }

    /** Where cascades are large, the samples for spread fix their leading seeds early, and the group may need those places. */
    private int[] withoutEarlySeeds(BalancedSearch.Trial best, GroupRrSets group, PriorityTarget goal) {
        int[] picks = group.fewestPicksFor(goal);
        double reached = group.startingFrom(picks).value();
        Optional<int[]> sure = goal.isClearedBy(
                        reached, audience.sure().of(space.withRequired(picks)).count())
                ? Optional.empty()
                : audience.sure().picksFor(audience.threshold(), space, group.startingFrom(new int[0])::gain);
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
        round.close();
        return round.seeds();
    }

    private OpimRound forSpread(SeedSpace among) {
        execution.progress("Sampling", 0);
        return new OpimC(audience.everyone(), among, audience.accuracy(), execution).choose();
    }

    private ThresholdCheck check(int[] seeds, int number) {
        return ThresholdCheck.of(seeds, audience, number, execution);
    }

    /** The best spread without a threshold bounds the best with one. Seeds that miss it are no answer to compare. */
    private static Choice certified(int[] seeds, ThresholdCheck check, OpimRound round) {
        if (!check.isMet()) {
            return new Choice(seeds, check, null);
        }
        ChosenSeeds certificate = Arrays.equals(seeds, round.seeds()) ? round.choice() : round.certify(seeds);
        return new Choice(seeds, check, certificate.approximation());
    }
}
