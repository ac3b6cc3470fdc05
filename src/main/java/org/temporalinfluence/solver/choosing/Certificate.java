package org.temporalinfluence.solver.choosing;

import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream.Purpose;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.ConfidenceBounds;
import org.temporalinfluence.sampling.RrSetStream;
import org.temporalinfluence.sampling.RrSetStream.Covered;
import org.temporalinfluence.solver.Accuracy;

/**
 * The certificate of OPIM-C (Tang, Tang, Xiao and Yuan, 2018): a lower bound on the seeds' spread, divided by an upper
 * bound on the optimum. It is reported as {@code approximation}, and holds with confidence 1 − delta.
 *
 * <p>The lower bound comes from fresh RR sets, since those that chose the seeds flatter them. The upper bound comes
 * from the choosing sets: no allowed seeds cover more of them than greedy's bound, and the best seeds' coverage is a
 * sum of independent draws.
 */
record Certificate(RrSetDistribution distribution, SeedSpace space, Accuracy accuracy, Execution execution) {
    /** Guarantee: delta is shared between so many rounds, and no choice takes more. */
    static final int MOST_ROUNDS = 48;

    /** Guarantee: a round takes one bound on the optimum, and up to two on seeds. */
    private static final int BOUNDS_PER_ROUND = 3;

    /**
     * Tuning: once the seeds cover this many times logRisk / epsilon² sets, each bound is within about a third of
     * epsilon of its estimate, and more sets would not tighten the certificate.
     */
    private static final double COVERED_SETS_FOR_TIGHT_BOUNDS = 16;

    /** Tuning: see {@link #meetsGuarantee}. The rest is for the bounds' margins. */
    private static final double SHARE_TO_CERTIFY = 0.8;

    /** Tuning: what fresh sets may take once time has run out, which is some hundredths of a second. */
    private static final double WORK_WHEN_LATE = 1 << 17;

    /** How many of so many fresh RR sets the seeds meet. Each {@code check} of one choice has a number of its own. */
    Covered onFreshSets(int[] seeds, int setCount, double workPerSet, int check) {
        long key = Purpose.CERTIFYING.key(accuracy.randomSeed(), check);
        int whenLate = (int) Math.min(setCount, 1 + WORK_WHEN_LATE / (1 + workPerSet));
        return new RrSetStream(distribution, seeds, key, execution).coveredUnlessLate(setCount, whenLate);
    }

    /** The certificate of seeds that did so on fresh sets. */
    double approximation(int[] seeds, Covered fresh, double optimumAtMost) {
        double shareAtLeast = ConfidenceBounds.leastShare(fresh.share(), fresh.samples(), logRisk());
        return space.leavesNoChoice()
                ? 1
                : Math.min(1, distribution.spreadAtLeast(seeds, shareAtLeast) / optimumAtMost);
    }

    /** Where no allowed seeds show more spread than {@code sampledBound} on the choosing sets. */
    double optimumAtMost(double sampledBound, int choosingSets) {
        double spreadPerSet = distribution.sampledMass() / choosingSets;
        // With a target, the rivals' budget follows from the same sets.
        double ofBudgets = space.objective().hasTarget() ? StrictMath.log(SeedSpace.RIVAL_BUDGETS) : 0;
        double everyone = space.objective().values().total(distribution.nodeCount());
        return Math.min(
                everyone, spreadPerSet * ConfidenceBounds.mostMean(sampledBound / spreadPerSet, logRisk() + ofBudgets));
    }

    /**
     * Whether the approximation is the 1 − 1/e − epsilon that OPIM-C promises. With costs, the fractional knapsack may
     * never show so much, and most of what it shows on the choosing sets will do.
     */
    boolean meetsGuarantee(double approximation, double onChoosingSets) {
        double promised = LazyGreedy.GUARANTEE - accuracy.epsilon();
        return approximation
                >= (space.objective().countsSeeds() ? promised : Math.min(promised, SHARE_TO_CERTIFY * onChoosingSets));
    }

    boolean areBoundsTight(double sampledSpread, int choosingSets) {
        double coveredSets = sampledSpread / (distribution.sampledMass() / choosingSets);
        return coveredSets > COVERED_SETS_FOR_TIGHT_BOUNDS * logRisk() / (accuracy.epsilon() * accuracy.epsilon());
    }

    private double logRisk() {
        return accuracy.logRisk(BOUNDS_PER_ROUND * MOST_ROUNDS, distribution.nodeCount());
    }
}
