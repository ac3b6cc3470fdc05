package org.temporalinfluence.solver.priority;

import java.util.BitSet;
import org.temporalinfluence.diffusion.Network;
import org.temporalinfluence.diffusion.SampleSpace;
import org.temporalinfluence.solver.Accuracy;

/** A network and its priority group, with the spaces that sample each. */
record Audience(
        SampleSpace everyone, SampleSpace group, BitSet members, int threshold, SureReach sure, Accuracy accuracy) {
    /** Seeds are checked against the threshold at most so often, and the checks share delta. */
    static final int MOST_CHECKS = 6;

    static Audience of(Network network, PriorityGroup group, Accuracy accuracy) {
        BitSet members = group.membersIn(network.nodeCount());
        SampleSpace everyone = SampleSpace.of(network);
        return new Audience(
                everyone,
                everyone.within(members::get),
                members,
                group.threshold(),
                new SureReach(network, members),
                accuracy);
    }

    double logRisk() {
        return StrictMath.log(MOST_CHECKS / accuracy.deltaFor(everyone.nodeCount()));
    }

    /** The samples that bring the standard error of a priority spread near the threshold to a quarter of epsilon. */
    int samplesForChoosing() {
        Integer fixed = accuracy.samples();
        double scarcity = Math.max(0.5, Math.min(2, group.weight() / Math.max(1, threshold) - 1));
        return fixed != null
                ? fixed
                : (int) Math.min(1 << 27, Math.max(1024, 16 * scarcity / (accuracy.epsilon() * accuracy.epsilon())));
    }

    /** More, because a bound lies several standard errors below its estimate. They end at the seeds and are not stored. */
    int samplesForChecking() {
        return (int) Math.min(1 << 29, Math.max(1 << 14, 3L * samplesForChoosing()));
    }
}
