package org.temporalinfluence.solver.spread;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import org.temporalinfluence.diffusion.Network;
import org.temporalinfluence.diffusion.SampleSpace;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.execution.RandomStream.Purpose;
import org.temporalinfluence.sampling.Confidence;
import org.temporalinfluence.sampling.SampleCollection;
import org.temporalinfluence.sampling.SampleStream;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.SeedSpace;

/**
 * Reverse influence sampling, certified as OPIM-C does it (Tang, Tang, Xiao and Yuan, 2018). Each round chooses greedily on
 * one collection, which also bounds the optimum from above, and bounds the seeds' spread from below on fresh samples. It
 * grows until their ratio reaches 1 − 1/e − epsilon and the two estimates agree within epsilon.
 *
 * <p>Where cascades are so large that samples would swamp the memory, the leading seeds are fixed early, and later samples
 * end as soon as they meet one. The bound on the optimum allows for that.
 */
final class CertifiedGreedy {
    static final double GREEDY_GUARANTEE = 1 - 1 / Math.E;

    private static final int FIRST_SAMPLES = 256;
    private static final int MOST_SAMPLES = 1 << 30;
    private static final int MOST_ROUNDS = 48;
    private static final int MOST_SURE_SEEDS = 12;
    private static final double ERROR_SHARE = 0.5;
    private static final int FASTEST_GROWTH = 16;
    private static final double COMFORTABLE_ENTRIES = 2e7;

    private final Network network;
    private final SeedSpace space;
    private final Accuracy accuracy;
    private final Execution execution;
    private final SampleSpace sampleSpace;
    private final double logRisk;
    private final int requiredCount;

    /** What one round found. */
    final class Round {
        private final SampledGreedy greedy;
        private final int samples;
        private final long entries;
        private final double weight;
        private final long freshCovered;

        private Round(SampleCollection collection, int[] given, int number) {
            samples = collection.size();
            entries = collection.entryCount();
            weight = sampleSpace.weight() / samples;
            IntOpenHashSet taken = new IntOpenHashSet(given);
            greedy = new SampledGreedy(sampleSpace, collection, weight, given);
            greedy.pick(
                    Arrays.stream(space.freeNodes())
                            .filter(node -> !taken.contains(node))
                            .toArray(),
                    space.seedSetSize() - given.length,
                    space.picks());
            freshCovered = stream(greedy.seeds(), Purpose.CERTIFYING, number).countCovered(samples);
        }

        /** The required seeds, then the others in the order chosen. */
        int[] seeds() {
            return greedy.seeds();
        }

        double approximation() {
            double atLeast = weight * Confidence.leastMean((double) freshCovered, logRisk) + greedy.unsampledSeeds();
            double optimumAtMost =
                    Math.min(network.nodeCount(), weight * Confidence.mostMean(greedy.bound() / weight, logRisk));
            return space.leavesNoChoice() ? 1 : Math.min(1, Math.max(atLeast, space.seedSetSize()) / optimumAtMost);
        }

        /** The samples that would bring the fresh estimate's standard error so far below epsilon that agreement is no fluke. */
        double samplesWanted() {
            double variance = weight * weight * freshCovered * (1 - (double) freshCovered / samples);
            double allowed = ERROR_SHARE * accuracy.epsilon() * Math.max(1, freshSpread());
            return samples * variance / (allowed * allowed);
        }

        double entriesPerSample() {
            return (double) entries / samples;
        }

        private double freshSpread() {
            return weight * freshCovered + greedy.unsampledSeeds();
        }

        private boolean isGoodEnough() {
            double epsilon = accuracy.epsilon();
            // Sure seeds can put the guarantee out of reach. By this size the bounds are as tight as epsilon asks.
            boolean boundsAreTight = greedy.value() / weight > 16 * logRisk / (epsilon * epsilon);
            return space.leavesNoChoice()
                    ? samples >= samplesWanted()
                    : boundsAreTight
                            || (approximation() >= GREEDY_GUARANTEE - epsilon
                                    && samples >= samplesWanted()
                                    && greedy.value() <= (1 + epsilon) * freshSpread());
        }
    }

    /** The network has an arc. */
    CertifiedGreedy(Network network, SeedSpace space, Accuracy accuracy, Execution execution) {
        this.network = network;
        this.space = space;
        this.accuracy = accuracy;
        this.execution = execution;
        execution.progress("Sampling", 0);
        sampleSpace = new SampleSpace(network);
        logRisk = StrictMath.log(3 * MOST_ROUNDS / accuracy.deltaFor(network.nodeCount()));
        requiredCount = space.required().length;
    }

    Round choose() {
        Integer fixed = accuracy.samples();
        return fixed != null ? roundOf(fixed) : growUntilCertified();
    }

    /** A first look, from which to judge the size of the whole job. */
    Round pilot() {
        return roundOf(FIRST_SAMPLES);
    }

    /** The entries that a job with this pilot is expected to hold at most. */
    double expectedEntries(Round pilot) {
        Integer fixed = accuracy.samples();
        return fixed != null
                ? fixed * pilot.entriesPerSample()
                : Math.max(
                        (double) pilot.entries,
                        Math.min(comfortableEntries(), 8 * pilot.samplesWanted() * pilot.entriesPerSample()));
    }

    private Round roundOf(int samples) {
        try (SampleCollection collection = collection(space.required())) {
            collection.growTo(samples);
            return new Round(collection, space.required(), 0);
        }
    }

    private Round growUntilCertified() {
        int[] given = space.required();
        SampleCollection collection = collection(given);
        int size = FIRST_SAMPLES;
        for (int number = 0; ; number++) {
            collection.growTo(size);
            Round round = new Round(collection, given, number);
            if (round.isGoodEnough() || execution.outOfTime()) {
                return round;
            }
            int next = (int) Math.min(
                    MOST_SAMPLES,
                    Math.max(2.0 * size, Math.min((double) FASTEST_GROWTH * size, round.samplesWanted())));
            if (next * round.entriesPerSample() > comfortableEntries() && mayFixAnother(given, round)) {
                given = Arrays.copyOf(round.seeds(), given.length + 1);
                collection.close();
                collection = collection(given);
            } else if (number + 1 < MOST_ROUNDS && next > size && fits((next - size) * round.entriesPerSample())) {
                size = next;
            } else {
                execution.warn(
                        "Sampling stopped at " + size + " samples, short of what `epsilon` asks for, because more"
                                + " would not fit in memory. `approximation` still holds. Drop projections, enlarge the heap or"
                                + " raise `epsilon`.");
                return round;
            }
        }
    }

    /** A sure seed pays only where it cuts large samples short. */
    private boolean mayFixAnother(int[] given, Round round) {
        int sure = given.length - requiredCount;
        return sure < Math.min(MOST_SURE_SEEDS, space.picks() / 2) && round.entriesPerSample() > 100;
    }

    private double comfortableEntries() {
        double finer = Accuracy.DEFAULT.epsilon() / accuracy.epsilon();
        return COMFORTABLE_ENTRIES * Math.max(1, finer * finer);
    }

    private boolean fits(double moreEntries) {
        return moreEntries < MOST_SAMPLES
                && moreEntries * SampleCollection.PEAK_BYTES_PER_ENTRY < execution.availableMemory();
    }

    private SampleCollection collection(int[] given) {
        return new SampleCollection(stream(given, Purpose.CHOOSING, given.length), network.nodeCount(), execution);
    }

    private SampleStream stream(int[] seeds, Purpose purpose, int number) {
        return new SampleStream(
                sampleSpace, seeds, RandomStream.derive(purpose.key(accuracy.randomSeed()), number), execution);
    }
}
