package org.temporalinfluence.solver.priority;

import java.util.BitSet;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream.Purpose;
import org.temporalinfluence.sampling.RrSetCollection;
import org.temporalinfluence.solver.Accuracy;

/**
 * A network and its priority group for one call, and how many RR sets to draw from the group.
 *
 * @param everyone the RR sets whose root is any node
 * @param group the RR sets whose root is in the group
 * @param entriesPerSet the mean size of one of the group's RR sets, from a pilot
 * @param workPerSet their mean work, but at least their size
 */
record PriorityProblem(
        Network network,
        RrSetDistribution everyone,
        RrSetDistribution group,
        BitSet members,
        int threshold,
        SureReach sure,
        double entriesPerSet,
        double workPerSet,
        Accuracy accuracy,
        Execution execution) {
    /** Guarantee: seeds are checked against the threshold at most so often, and the checks share delta. */
    static final int MOST_CHECKS = 6;

    /**
     * Tuning: where cascades are huge, these cap the entries stored for choosing and the steps taken for checking. That
     * saves memory and time, and the margin above the threshold grows instead.
     */
    static final double COMFORTABLE_ENTRIES = 6e6;

    private static final double COMFORTABLE_STEPS = 1e8;

    /** Tuning: enough for a rough mean size, at next to no cost. */
    private static final int PILOT_SETS = 256;

    /** Tuning: these will do where the sets are so large that they hardly vary. */
    private static final int FEWEST_PILOT_SETS = 16;

    /**
     * Tuning: choosing aims at a standard error of epsilon over this, relative to the threshold, within a range of
     * numbers of RR sets. More RR sets narrow the margin, and take time and memory.
     */
    private static final int PRECISION = 4;

    private static final int FEWEST_SETS = 1024;
    private static final int MOST_SETS = 1 << 27;

    /** Tuning: the range within which the number of RR sets follows the odds against one being covered. */
    private static final double LEAST_ODDS = 0.5;

    private static final double MOST_ODDS = 2;

    /**
     * Tuning: a check draws more, because its bound lies several standard errors below its estimate. That costs only
     * time, since these RR sets end at the seeds and are not stored.
     */
    private static final double CHECKING_FACTOR = 3;

    private static final int FEWEST_FOR_CHECKING = 1 << 14;

    static PriorityProblem of(PlainModel model, PriorityGroup group, Accuracy accuracy, Execution execution) {
        BitSet members = group.membersIn(model.network().nodeCount());
        RrSetDistribution everyone = model.rrSets(execution);
        RrSetDistribution within = everyone.within(members::get);
        long key = Purpose.SIZING.key(accuracy.randomSeed());
        try (RrSetCollection pilot = new RrSetCollection(within, new int[0], key, execution)) {
            pilot.growTo(FEWEST_PILOT_SETS);
            if (PILOT_SETS * pilot.workPerSet() < COMFORTABLE_ENTRIES / FEWEST_PILOT_SETS) {
                pilot.growTo(PILOT_SETS);
            }
            double workPerSet = Math.max(pilot.entriesPerSet(), pilot.workPerSet());
            SureReach sure = new SureReach(model.network(), members, group.threshold());
            return new PriorityProblem(
                    model.network(),
                    everyone,
                    within,
                    members,
                    group.threshold(),
                    sure,
                    pilot.entriesPerSet(),
                    workPerSet,
                    accuracy,
                    execution);
        }
    }

    /** Each check may fail with a probability of e^−logRisk. */
    double logRisk() {
        return accuracy.logRisk(MOST_CHECKS, everyone.nodeCount());
    }

    int setsForChoosing() {
        double comfortable = Math.ceil(accuracy.scaled(COMFORTABLE_ENTRIES) / workPerSet);
        return accuracy.samples() != null ? setsWanted() : (int) Math.min(setsWanted(), comfortable);
    }

    int setsForChecking() {
        double comfortable = Math.ceil(accuracy.scaled(COMFORTABLE_STEPS) / entriesPerSet);
        return (int) Math.min(comfortable, Math.max(FEWEST_FOR_CHECKING, CHECKING_FACTOR * setsWanted()));
    }

    /**
     * The size of each of the two collections of SAR and IGS. The paper samples until the seeds cover T₂ RR sets, which
     * never happens if they miss the group. This is the size at which seeds that clear the target cover so many, and so
     * it gives the same confidence.
     */
    int setsWithHeldOut(double gamma) {
        if (accuracy.samples() != null || threshold == 0) {
            return setsForChoosing();
        }
        double aim = (1 + gamma) * threshold;
        double logRisk = accuracy.logRisk(2 * Math.ceil(aim), everyone.nodeCount());
        double covered = 2 * (1 + gamma) * (1 + gamma / 3) * logRisk / (gamma * gamma);
        double wanted = Math.min(covered * members.cardinality() / aim, COMFORTABLE_ENTRIES / Math.max(1, workPerSet));
        return Math.max(setsForChoosing(), (int) Math.ceil(wanted));
    }

    /** The relative variance of one RR set, for seeds near the threshold, is the odds against its being covered. */
    private int setsWanted() {
        double odds = Math.max(LEAST_ODDS, Math.min(MOST_ODDS, group.sampledMass() / Math.max(1, threshold) - 1));
        double wanted = PRECISION * PRECISION * odds / (accuracy.epsilon() * accuracy.epsilon());
        Integer fixed = accuracy.samples();
        return fixed != null ? fixed : (int) Math.min(MOST_SETS, Math.max(FEWEST_SETS, wanted));
    }
}
