package org.temporalinfluence.solver.spread;

import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.RrSetCollection;
import org.temporalinfluence.sampling.RrSetCoverage;
import org.temporalinfluence.sampling.RrSetStream;
import org.temporalinfluence.solver.Accuracy;

/**
 * IMM (Tang, Shi and Xiao, 2015): it halves a guess at the optimum until greedy seeds bear it out, and that lower bound
 * sets the number θ of RR sets to choose on. Those are drawn afresh, because the proof fails if the search's
 * samples serve again (Chen, 2018).
 */
record Imm(RrSetDistribution rrSets, SeedSpace space, Accuracy accuracy, Execution execution) {
    /** The most that an int can number, with room to spare. */
    private static final int MOST_SETS = 1 << 30;

    // Tuning: the pilot of a memory estimate takes some milliseconds, and the margin covers its noise.
    private static final int FIRST_PILOT_SETS = 256;
    private static final int PILOT_WORK = 200_000;
    private static final double PILOT_MARGIN = 1.25;

    /** Greedy picks, and their spread on the RR sets that chose them. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Round(int[] picks, double spread, int samples) {}

    /** If time runs out, the round with the most samples stands. */
    Round choose() {

        ImmBounds bounds = bounds();
        Round search;
        double lowerBound = leastOptimum();
        try (RrSetCollection collection = newCollection(RandomStream.Purpose.SIZING)) {
            double guess = rrSets.nodeCount();
            do {
                guess /= 2;
                search = greedyOn(collection, bounds.forSearch() / guess);
                double borneOut = search.spread() / (1 + bounds.searchError());
                if (borneOut >= guess) {
                    lowerBound = Math.max(lowerBound, borneOut);
                }
            } while (guess > lowerBound && !execution.outOfTime());
        }
        if (execution.outOfTime()) {
            return search;
        }
        try (RrSetCollection collection = newCollection(RandomStream.Purpose.CHOOSING)) {
            double theta = bounds.forChoice() / lowerBound;
            Round choice = greedyOn(collection, theta);
            return choice.samples() < Math.min(theta, search.samples()) ? search : choice;
        }
    }

    /**
     * The most that {@link #choose} is expected to hold. A pilot's seeds stand in for the optimum, which errs on the
     * high side.
     */
    long expectedBytes() {
        ImmBounds bounds = bounds();
        try (RrSetCollection pilot = newCollection(RandomStream.Purpose.SIZING)) {
            pilot.growTo(FIRST_PILOT_SETS);
            double workPerSet = 1 + pilot.entriesPerSet();
            Round round = greedyOn(pilot, PILOT_WORK / workPerSet);
            int[] seeds = space.withRequired(round.picks());
            double freshShare = (double) new RrSetStream(
                                    rrSets, seeds, RandomStream.Purpose.CHOOSING.key(accuracy.randomSeed()), execution)
                            .countCovered(pilot.size())
                    / pilot.size();
            double lowerBound =
                    Math.max(leastOptimum(), rrSets.spreadAtLeast(seeds, freshShare) / (1 + bounds.searchError()));
            // The search's last guess may be only half of the bound.
            double mostSamples = Math.max(2 * bounds.forSearch(), bounds.forChoice()) / lowerBound;
            return RrSetCollection.peakBytes(PILOT_MARGIN * Math.min(MOST_SETS, mostSamples) * pilot.entriesPerSet());
        }
    }

    private ImmBounds bounds() {
        return new ImmBounds(
                rrSets.nodeCount(),
                space.freeNodes().length,
                space.picks(),
                accuracy.epsilon(),
                accuracy.deltaFor(rrSets.nodeCount()));
    }

    /** Each seed reaches itself. */
    private double leastOptimum() {
        return Math.max(1, space.seedSetSize());
    }

    private Round greedyOn(RrSetCollection collection, double wanted) {
        if (wanted > MOST_SETS && !execution.hasTimeLimit()) {
            throw new InfluenceException("The `algorithm` 'IMM' would need more than " + MOST_SETS
                    + " samples here. Raise `epsilon`, or use 'RIS'.");
        }
        collection.growInTime((int) Math.min(MOST_SETS, Math.ceil(wanted)), true);
        RrSetCoverage count = collection.newCoverage();
        int[] picks = space.greedyPicks(space.freeNodes(), count);
        return new Round(picks, count.value(), collection.size());
    }

    private RrSetCollection newCollection(RandomStream.Purpose purpose) {
        return new RrSetCollection(rrSets, space.required(), purpose.key(accuracy.randomSeed()), execution);
    }
}
