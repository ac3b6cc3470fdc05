package org.temporalinfluence.solver.priority;

import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.sampling.ConfidenceBounds;
import org.temporalinfluence.sampling.RrSetStream;

/** What fresh samples say of the priority nodes that some seeds reach. */
record ThresholdCheck(double estimate, double lowerBound, boolean isMet) {
    /** Each check in a call has a {@code number} of its own, below {@link PriorityProblem#MOST_CHECKS}. */
    static ThresholdCheck of(int[] seeds, PriorityProblem problem, int number, Execution execution) {
        SureReach.Marks sure = problem.sure().of(seeds);
        RrSetDistribution unsure = problem.group().within(node -> !sure.contains(node));

        long key = RandomStream.Branch.GROUP.of(
                RandomStream.Purpose.CERTIFYING.key(problem.accuracy().randomSeed(), number));
        RrSetStream.Covered covered = unsure.weight() == 0
                ? new RrSetStream.Covered(1, 0)
                : new RrSetStream(unsure, seeds, key, execution).coveredInTime(problem.samplesForChecking());
        double lowerBound = sure.count()
                + unsure.weight() * ConfidenceBounds.leastShare(covered.share(), covered.samples(), problem.logRisk());
        return new ThresholdCheck(
                sure.count() + unsure.weight() * covered.share(), lowerBound, lowerBound >= problem.threshold());
    }
}
