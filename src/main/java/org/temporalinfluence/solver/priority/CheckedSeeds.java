package org.temporalinfluence.solver.priority;

import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.execution.RandomStream.Branch;
import org.temporalinfluence.execution.RandomStream.Purpose;
import org.temporalinfluence.sampling.ConfidenceBounds;
import org.temporalinfluence.sampling.RrSetStream;
import org.temporalinfluence.solver.ChosenSeeds;
import org.temporalinfluence.solver.Stages;
import org.temporalinfluence.solver.choosing.OpimRound;

/**
 * A whole seed set, and what fresh RR sets say of its priority spread. The nodes that it is
 * {@linkplain SureReach sure to reach} are counted exactly, and only the rest of the group is sampled.
 *
 * @param lowerBound holds for the priority spread with confidence 1 − delta, over all checks of a call together
 * @param isMet whether that bound reaches the threshold
 * @param approximation the certificate of the spread, if there is one
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record CheckedSeeds(
        int[] seeds,
        double prioritySpread,
        double lowerBound,
        boolean isMet,
        @Nullable Double approximation,
        boolean meetsTarget)
        implements Stages.Choice {
    /** Each check in a call has a {@code number} of its own, below {@link PriorityProblem#MOST_CHECKS}. */
    static CheckedSeeds of(ChosenSeeds chosen, PriorityProblem problem, int number) {
        int[] seeds = chosen.seeds();
        SureReach.SureSet sure = problem.sure().of(seeds);
        RrSetDistribution unsure = problem.group().within(node -> !sure.contains(node));
        long key = Branch.GROUP.of(Purpose.CERTIFYING.key(problem.accuracy().randomSeed(), number));
        RrSetStream.Covered covered = unsure.sampledMass() == 0
                ? new RrSetStream.Covered(1, 0)
                : new RrSetStream(unsure, seeds, key, problem.execution()).coveredInTime(problem.setsForChecking());
        double leastShare = ConfidenceBounds.leastShare(covered.share(), covered.samples(), problem.logRisk());
        double lowerBound = sure.count() + unsure.sampledMass() * leastShare;
        double estimate = sure.count() + unsure.sampledMass() * covered.share();
        return new CheckedSeeds(
                seeds, estimate, lowerBound, lowerBound >= problem.threshold(), null, chosen.meetsTarget());
    }

    /**
     * Adds the certificate, for seeds that meet the threshold. The round bounds the best spread without a threshold,
     * and so the best with one.
     */
    CheckedSeeds certifiedBy(OpimRound round) {
        if (!isMet) {
            return this;
        }
        double ratio = round.approximationOf(new ChosenSeeds(seeds, null, meetsTarget));
        return new CheckedSeeds(seeds, prioritySpread, lowerBound, true, ratio, meetsTarget);
    }
}
