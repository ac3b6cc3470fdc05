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
 * sets the number θ of reverse samples to choose on. Those are drawn afresh, because the proof fails if the search's
 * samples serve again (Chen, 2018).
 */
final class Imm {
    private static final int MOST_SAMPLES = 1 << 30;
    private static final int FIRST_PILOT_SAMPLES = 256;
    private static final int PILOT_WORK = 200_000;
    private static final double PILOT_MARGIN = 1.25;

    /** Greedy picks, and their spread on the samples that chose them. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Round(int[] picks, double spread, int samples) {}

    private final RrSetDistribution samples;
    private final SeedSpace space;
    private final long randomSeed;
    private final Execution execution;
    private final ImmBounds bounds;

    Imm(RrSetDistribution samples, SeedSpace space, Accuracy accuracy, Execution execution) {
        space.objective().requireClassic("IMM");
        this.samples = samples;
        this.space = space;
        this.execution = execution;
        randomSeed = accuracy.randomSeed();
        bounds = new ImmBounds(
                samples.nodeCount(),
                space.freeNodes().length,
                space.picks(),
                accuracy.epsilon(),
                accuracy.deltaFor(samples.nodeCount()));
    }

    /** If time runs out, the round with the most samples stands. */
    Round choose() {
        Round search;
        double lowerBound = leastOptimum();
        try (RrSetCollection collection = newCollection(RandomStream.Purpose.SIZING)) {
            double guess = samples.nodeCount();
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
        try (RrSetCollection pilot = newCollection(RandomStream.Purpose.SIZING)) {
            pilot.growTo(FIRST_PILOT_SAMPLES);
            double workPerSample = 1 + pilot.entriesPerSet();
            Round round = greedyOn(pilot, PILOT_WORK / workPerSample);
            int[] seeds = space.withRequired(round.picks());
            double freshShare =
                    (double) new RrSetStream(samples, seeds, RandomStream.Purpose.CHOOSING.key(randomSeed), execution)
                                    .countCovered(pilot.size())
                            / pilot.size();
            double lowerBound =
                    Math.max(leastOptimum(), samples.spreadAtLeast(seeds, freshShare) / (1 + bounds.searchError()));
            // The search's last guess may be only half of the bound.
            double mostSamples = Math.max(2 * bounds.forSearch(), bounds.forChoice()) / lowerBound;
            return RrSetCollection.peakBytes(
                    PILOT_MARGIN * Math.min(MOST_SAMPLES, mostSamples) * pilot.entriesPerSet());
        }
    }

    /** Each seed reaches itself. */
    private double leastOptimum() {
        return Math.max(1, space.seedSetSize());
    }

    private Round greedyOn(RrSetCollection collection, double wanted) {
        if (wanted > MOST_SAMPLES && !execution.hasTimeLimit()) {
            throw new InfluenceException("The `algorithm` 'IMM' would need more than " + MOST_SAMPLES
                    + " samples here. Raise `epsilon`, or use 'RIS'.");
        }
        collection.growInTime((int) Math.min(MOST_SAMPLES, Math.ceil(wanted)), true);
        RrSetCoverage count = collection.newCoverage();
        int[] picks = space.greedyPicks(space.freeNodes(), count);
        return new Round(picks, count.value(), collection.size());
    }

    private RrSetCollection newCollection(RandomStream.Purpose purpose) {
        return new RrSetCollection(samples, space.required(), purpose.key(randomSeed), execution);
    }
}
