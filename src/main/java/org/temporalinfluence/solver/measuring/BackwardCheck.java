package org.temporalinfluence.solver.measuring;

import java.util.function.Supplier;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.sampling.RrSetStream;

/**
 * Vouches for a forward estimate with RR sets. Where every world has much the same giant cascade, the simulations agree
 * at once, and would go on only to rule out a rare world that is very different. Each RR set has a world of its own, so
 * no such world can hide from their count. The truth is then no further from the forward estimate than that is from the
 * count, plus the count's own error. Not thread-safe.
 */
final class BackwardCheck {
    /** Tuning: the share of the error aimed at that goes to the count. The rest is for the gap between the two. */
    private static final double SHARE_FOR_THE_COUNT = 0.7;

    /** Tuning: so many sets tell what one takes. */
    private static final int PILOT_SETS = 64;

    /** The most that an int can number, with room to spare. */
    private static final int MOST_SETS = 1 << 30;

    private final Supplier<RrSetDistribution> rrSets;
    private final int[] seeds;
    private final StoppingRule rule;
    private final Execution execution;
    private boolean hasTried;

    /** The {@code rrSets} follow the simulated model exactly, and are asked for only if they may help. */
    BackwardCheck(Supplier<RrSetDistribution> rrSets, int[] seeds, StoppingRule rule, Execution execution) {
        this.rrSets = rrSets;
        this.seeds = seeds;
        this.rule = rule;
        this.execution = execution;
    }

    /** Whether the estimate is now as sure as it has to be. It tries once, if that is less work than simulating on. */
    boolean vouchesFor(SpreadEstimate estimate) {
        double allowed = StoppingRule.RELATIVE_ERROR * estimate.spread();
        if (hasTried || estimate.words() < rule.firstWords() || estimate.seenError() > SHARE_FOR_THE_COUNT * allowed) {
            return false;
        }
        hasTried = true;
        RrSetDistribution distribution = rrSets.get();
        double mass = distribution.sampledMass();
        double unsampled = distribution.unsampledSelves(seeds);
        double sets = setsFor(SHARE_FOR_THE_COUNT * allowed / mass, (estimate.spread() - unsampled) / mass);
        long key = RandomStream.Branch.BACKWARDS.of(
                RandomStream.Purpose.REPORTING.key(rule.accuracy().randomSeed()));
        double mostWork = rule.workLeft(estimate);
        if (!(sets < Math.min(MOST_SETS, mostWork)) || sets * workPerSet(distribution, key) > mostWork) {
            return false;
        }
        RrSetStream.Covered covered = new RrSetStream(distribution, seeds, key, execution)
                .showing(MarginalSpreads.PHASE)
                .coveredInTime((int) Math.ceil(sets));
        double gap = Math.abs(mass * covered.share() + unsampled - estimate.spread());
        double error = mass * BackwardSpreads.errorOfShare(covered.share(), covered.samples())
                + gap / SpreadEstimate.STANDARD_ERRORS;
        if (error <= allowed) {
            estimate.vouchFor(error);
        }
        return error <= allowed;
    }

    /** The inverse of {@link BackwardSpreads#errorOfShare}. */
    private static double setsFor(double error, double share) {
        double half = Math.max(0, share * (1 - share)) / (error * error) / 2;
        return half + Math.hypot(half, SpreadEstimate.MISSED_EVENTS / error);
    }

    private double workPerSet(RrSetDistribution distribution, long key) {
        RrSetStream pilot = new RrSetStream(distribution, seeds, RandomStream.Branch.PILOT.of(key), execution)
                .showing(MarginalSpreads.PHASE);
        int sets = pilot.coveredInTime(PILOT_SETS).samples();
        return pilot.work() / sets;
    }
}
