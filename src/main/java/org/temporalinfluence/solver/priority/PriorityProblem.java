package org.temporalinfluence.solver.priority;

import java.util.BitSet;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.sampling.RrSetCollection;
import org.temporalinfluence.solver.Accuracy;

/** A network and its priority group, with the spaces that sample each. */
record PriorityProblem(
        RrSetDistribution everyone,
        RrSetDistribution group,
        BitSet members,
        int threshold,
        SureReach sure,
        double entriesPerSample,
        Accuracy accuracy) {
    /** Seeds are checked against the threshold at most so often, and the checks share delta. */
    static final int MOST_CHECKS = 6;

    /** Where cascades are huge, these stop the sampling early. The margin then grows instead. */
    static final double COMFORTABLE_ENTRIES = 6e6;

    private static final double COMFORTABLE_STEPS = 1e8;
    private static final int PILOT_SAMPLES = 256;

    static PriorityProblem of(PlainModel model, PriorityGroup group, Accuracy accuracy, Execution execution) {
        Network network = model.network();
        BitSet members = group.membersIn(network.nodeCount());
        RrSetDistribution everyone = model.rrSets(execution);
        RrSetDistribution within = everyone.within(members::get);
        long key = RandomStream.Purpose.SIZING.key(accuracy.randomSeed());
        try (RrSetCollection pilot = new RrSetCollection(within, new int[0], key, execution)) {
            pilot.growTo(PILOT_SAMPLES);
            return new PriorityProblem(
                    everyone,
                    within,
                    members,
                    group.threshold(),
                    new SureReach(network, members),
                    pilot.entriesPerSet(),
                    accuracy);
        }
    }

    double logRisk() {
        return accuracy.logRisk(MOST_CHECKS, everyone.nodeCount());
    }

    int samplesForChoosing() {
        return accuracy.samples() != null
                ? samplesWanted()
                : (int) Math.min(samplesWanted(), Math.ceil(accuracy.scaled(COMFORTABLE_ENTRIES) / entriesPerSample));
    }

    /** The samples that bring the standard error of a priority spread near the threshold to a quarter of epsilon. */
    private int samplesWanted() {
        Integer fixed = accuracy.samples();
        double scarcity = Math.max(0.5, Math.min(2, group.weight() / Math.max(1, threshold) - 1));
        return fixed != null
                ? fixed
                : (int) Math.min(1 << 27, Math.max(1024, 16 * scarcity / (accuracy.epsilon() * accuracy.epsilon())));
    }

    /**
     * More, because a bound lies several standard errors below its estimate. They end at the seeds and are not stored.
     */
    int samplesForChecking() {
        return (int) Math.min(
                Math.ceil(accuracy.scaled(COMFORTABLE_STEPS) / entriesPerSample),
                Math.max(1 << 14, 3.0 * samplesWanted()));
    }
}
