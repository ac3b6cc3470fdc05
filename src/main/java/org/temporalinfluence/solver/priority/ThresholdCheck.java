package org.temporalinfluence.solver.priority;

import org.temporalinfluence.diffusion.reverse.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.sampling.ConfidenceBounds;
import org.temporalinfluence.sampling.RrSetStream;

/** What fresh samples say of the priority nodes that some seeds reach. */
record ThresholdCheck(double estimate, double lowerBound, boolean isMet) {
    /** Each check in a call has a {@code number} of its own, below {@link PriorityProblem#MOST_CHECKS}. */
    static ThresholdCheck of(int[] seeds, PriorityProblem audience, int number, Execution execution) {
        SureReach.Marks sure = audience.sure().of(seeds);
        RrSetDistribution unsure = audience.group().within(node -> !sure.contains(node));

        long key = RandomStream.Branch.GROUP.of(
                RandomStream.Purpose.CERTIFYING.key(audience.accuracy().randomSeed(), number));
        RrSetStream.Covered covered = unsure.weight() == 0
                ? new RrSetStream.Covered(1, 0)
                : new RrSetStream(unsure, seeds, key, execution).coveredInTime(audience.samplesForChecking());
        double lowerBound = sure.count()
                + unsure.weight() * ConfidenceBounds.leastShare(covered.share(), covered.samples(), audience.logRisk());
        return new ThresholdCheck(
                sure.count() + unsure.weight() * covered.share(), lowerBound, lowerBound >= audience.threshold());
    }
}
