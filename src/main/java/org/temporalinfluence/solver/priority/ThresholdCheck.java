package org.temporalinfluence.solver.priority;

import org.temporalinfluence.diffusion.SampleSpace;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.sampling.Confidence;
import org.temporalinfluence.sampling.SampleStream;

/** What fresh samples say of the priority nodes that some seeds reach. */
record ThresholdCheck(double estimate, double lowerBound, boolean isMet) {
    /** Each check in a call has a {@code number} of its own, below {@link Audience#MOST_CHECKS}. */
    static ThresholdCheck of(int[] seeds, Audience audience, int number, Execution execution) {
        SureReach.Marks sure = audience.sure().of(seeds);
        SampleSpace unsure = audience.group().within(node -> !sure.contains(node));

        long key = RandomStream.derive(
                RandomStream.Purpose.CERTIFYING.key(audience.accuracy().randomSeed()), -1 - number);
        SampleStream.Covered covered = unsure.weight() == 0
                ? new SampleStream.Covered(1, 0)
                : new SampleStream(unsure, seeds, key, execution).coveredInTime(audience.samplesForChecking());
        double lowerBound = sure.count()
                + unsure.weight() * Confidence.leastShare(covered.share(), covered.samples(), audience.logRisk());
        return new ThresholdCheck(
                sure.count() + unsure.weight() * covered.share(), lowerBound, lowerBound >= audience.threshold());
    }
}
