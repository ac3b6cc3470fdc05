package org.temporalinfluence.solver.choosing;

import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream.Purpose;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.ConfidenceBounds;
import org.temporalinfluence.sampling.RrSetStream;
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

    /**
     * The share of so many fresh RR sets that the seeds meet. Each {@code check} of one choice has a number of its own.
     */
    double freshShare(int[] seeds, int setCount, int check) {
        long key = Purpose.CERTIFYING.key(accuracy.randomSeed(), check);
        return (double) new RrSetStream(distribution, seeds, key, execution).countCovered(setCount) / setCount;
    }

    /** The certificate of seeds that met this share of so many fresh sets. */
    double approximation(int[] seeds, double freshShare, int freshSets, double optimumAtMost) {
        double shareAtLeast = ConfidenceBounds.leastMean(freshShare * freshSets, logRisk()) / freshSets;
        return space.leavesNoChoice()
                ? 1
                : Math.min(1, distribution.spreadAtLeast(seeds, shareAtLeast) / optimumAtMost);
    }

    /** Where no allowed seeds show more spread than {@code sampledBound} on the choosing sets. */
    double optimumAtMost(double sampledBound, int choosingSets) {
        double spreadPerSet = distribution.sampledMass() / choosingSets;
        double everyone = IntStream.range(0, distribution.nodeCount())
                .mapToDouble(space.objective().values()::of)
                .sum();
        return Math.min(everyone, spreadPerSet * ConfidenceBounds.mostMean(sampledBound / spreadPerSet, logRisk()));
    }

    /** Whether the approximation is the 1 − 1/e − epsilon that OPIM-C promises. */
    boolean meetsGuarantee(double approximation) {
        return approximation >= LazyGreedy.GUARANTEE - accuracy.epsilon();
    }

    boolean areBoundsTight(double sampledSpread, int choosingSets) {
        double coveredSets = sampledSpread / (distribution.sampledMass() / choosingSets);
        return coveredSets > COVERED_SETS_FOR_TIGHT_BOUNDS * logRisk() / (accuracy.epsilon() * accuracy.epsilon());
    }

    private double logRisk() {
        return accuracy.logRisk(BOUNDS_PER_ROUND * MOST_ROUNDS, distribution.nodeCount());
    }
}
