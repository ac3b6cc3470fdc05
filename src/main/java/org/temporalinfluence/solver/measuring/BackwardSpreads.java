package org.temporalinfluence.solver.measuring;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.sampling.FirstSeedCounts;
import org.temporalinfluence.solver.Outcome;

/**
 * Measures the spread of some seeds, and what each adds to those before it, on RR sets that no search has seen. It
 * needs fewer sets the larger the share of the graph that the seeds reach, where forward simulation takes longer.
 *
 * <p>The count of covered sets is a sum of independent values of 0 or 1. So no rare cascade can hide from it, and its
 * variance is at most the binomial one. Not thread-safe.
 */
final class BackwardSpreads {
    // Tuning: the first batch costs no more than one forward word does, and a later one multiplies the sets by at most
    // this, so that little is lost at a time limit.
    private static final int FIRST_SETS = 64;
    private static final int FASTEST_GROWTH = 16;

    /** Tuning: so many covered sets tell roughly how many sets it will take. */
    private static final int TELLING_SETS = 16;

    /** Tuning: finding that out may take this share of the work that it could save. */
    private static final double PILOT_SHARE = 1.0 / 16;

    /** Tuning: the covered sets for each seed. They give a mean score a standard error of 5%. */
    private static final int COVERED_PER_SEED = 400;

    /** Tuning: this much takes a millisecond or two, so it is always spent on sharper scores. */
    private static final double LEAST_WORK = 1 << 16;

    /** Tuning: a batch aims a little past the need, so that its noise seldom asks for another. */
    private static final double MARGIN = 1.02;

    /** Tuning: the work of picking a root and counting its set, where a node in it takes 1. */
    static final double WORK_PER_SET = 0.5;

    /** The most that an int can number, with room to spare. */
    private static final int MOST_SETS = 1 << 30;

    private final RrSetDistribution distribution;
    private final int[] seeds;
    private final Execution execution;
    private final FirstSeedCounts counts;

    /** Draws a few sets. There is at least one seed. */
    BackwardSpreads(RrSetDistribution distribution, int[] seeds, long randomSeed, Execution execution) {
        this.distribution = distribution;
        this.seeds = seeds;
        this.execution = execution;
        long key = RandomStream.Branch.BACKWARDS.of(RandomStream.Purpose.REPORTING.key(randomSeed));
        counts = new FirstSeedCounts(distribution, seeds, key, MarginalSpreads.PHASE, execution);
        counts.growTo(FIRST_SETS);
    }

    /**
     * Whether it is likely to finish in less work than another way, which may depend on the spread. It may draw some
     * sets to find out.
     */
    boolean takesLessThan(DoubleUnaryOperator workAtSpread) {
        while (counts.coveredSets() < TELLING_SETS
                && counts.size() < MOST_SETS / 4
                && 4 * work() < PILOT_SHARE * workAtSpread.applyAsDouble(spread())
                && !execution.outOfTime()) {
            counts.growTo(4 * counts.size());
        }
        return counts.coveredSets() >= TELLING_SETS
                && setsWanted() < MOST_SETS
                && work() * (setsWanted() / counts.size() - 1) < workAtSpread.applyAsDouble(spread());
    }

    /** Draws until the error is what {@link StoppingRule} aims at, or time has run out. */
    ScoredSeeds finish() {
        while (counts.size() < Math.min(MOST_SETS, setsWanted()) && !execution.outOfTime()) {
            // A batch that would come near the aim stops well short, and leaves the next to hit it.
            double wanted = Math.min(MOST_SETS, MARGIN * setsWanted());
            double farthest = (double) FASTEST_GROWTH * counts.size();
            counts.growTo((int) Math.ceil(wanted <= farthest ? wanted : Math.min(farthest, wanted / 2)));
        }
        List<Outcome.Seed> scored = IntStream.range(0, seeds.length)
                .mapToObj(rank -> new Outcome.Seed(
                        seeds[rank], spreadPerSet() * counts.setsOf(rank) + distribution.unsampledSelf(seeds[rank])))
                .toList();
        return new ScoredSeeds(scored, spread(), standardError());
    }

    private double spread() {
        return spreadPerSet() * counts.coveredSets() + distribution.unsampledSelves(seeds);
    }

    private double standardError() {
        return distribution.sampledMass() * errorOfShare((double) counts.coveredSets() / counts.size(), counts.size());
    }

    /** The standard error of the share of so many sets that is covered. */
    static double errorOfShare(double share, int sets) {
        return Math.hypot(Math.sqrt(sets * share * (1 - share)), SpreadEstimate.MISSED_EVENTS) / sets;
    }

    private double setsWanted() {
        double excess = standardError() / (StoppingRule.RELATIVE_ERROR * spread());
        double forScores = (double) COVERED_PER_SEED * seeds.length * spreadPerSet() / spread();
        return counts.size() * Math.max(Math.max(excess * excess, forScores), LEAST_WORK / work());
    }

    private double spreadPerSet() {
        return distribution.sampledMass() / counts.size();
    }

    private double work() {
        return counts.work() + WORK_PER_SET * counts.size();
    }
}
