package org.temporalinfluence.solver.measuring;

import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.sampling.ConfidenceBounds;
import org.temporalinfluence.sampling.RrSetStream;

/** A spread from the share of fresh RR sets that hold a seed. No rare cascade can hide from that. */
final class BackwardGauge implements SpreadGauge {
    // Tuning: the first sets grow until so many are covered, which tells roughly how many it will take, or until they
    // have taken about a millisecond.
    private static final int FIRST_SETS = 16;
    private static final int TELLING_SETS = 64;
    private static final double PILOT_WORK = 1 << 15;

    /** Guarantee: below this work, it can still grow. */
    static final double WORK_OF_MOST_SETS = BackwardSpreads.WORK_PER_SET * (MOST_SAMPLES - 1);

    private final RrSetDistribution distribution;
    private final int[] seeds;
    private final RrSetStream stream;
    private long covered;
    private int size;

    BackwardGauge(RrSetDistribution distribution, int[] seeds, long key, Execution execution) {
        this.distribution = distribution;
        this.seeds = seeds;
        stream = new RrSetStream(distribution, seeds, RandomStream.Branch.BACKWARDS.of(key), execution)
                .showing(TargetCheck.PHASE);
        covered = stream.countCovered(FIRST_SETS);
        size = FIRST_SETS;
        while (covered < TELLING_SETS && work() < PILOT_WORK && !execution.outOfTime()) {
            growBy(4);
        }
    }

    @Override
    public double spread() {
        return distribution.sampledMass() * share() + distribution.unsampledSelves(seeds);
    }

    @Override
    public double standardError() {
        return distribution.sampledMass() * BackwardSpreads.errorOfShare(share(), size);
    }

    @Override
    public double margin(double aim, double logRisk) {
        return distribution.sampledMass() * (share() - ConfidenceBounds.leastShare(share(), size, logRisk));
    }

    @Override
    public double work() {
        return stream.work() + BackwardSpreads.WORK_PER_SET * size;
    }

    @Override
    public void growBy(double factor) {
        int newSize = SpreadGauge.sizeFrom(factor * size);
        stream.countCoveredUnlessLate(size, newSize).ifPresent(more -> {
            covered += more;
            size = newSize;
        });
    }

    private double share() {
        return (double) covered / size;
    }
}
