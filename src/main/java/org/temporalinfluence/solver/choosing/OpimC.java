package org.temporalinfluence.solver.choosing;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.forward.Cascade;
import org.temporalinfluence.diffusion.reverse.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.RrSetCollection;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.ChosenSeeds;

/**
 * Reverse influence sampling, certified as OPIM-C does it (Tang, Tang, Xiao and Yuan, 2018). Each round chooses greedily on
 * one collection, which also bounds the optimum from above, and bounds the seeds' spread from below on fresh samples. It
 * grows until their ratio reaches 1 − 1/e − epsilon and the two estimates agree within epsilon.
 *
 * <p>Where cascades are so large that samples would swamp the memory or the clock, the leading seeds are fixed early, and later samples
 * end as soon as they meet one. The bound on the optimum allows for that. Where they are small, a {@link Race} can take
 * over once the samples suffice for the certificate. Use an instance for one choice.
 */
public final class OpimC {
    private static final int FIRST_SAMPLES = 256;
    private static final int MOST_SAMPLES = 1 << 30;
    private static final int MOST_SURE_SEEDS = 12;
    private static final int FASTEST_GROWTH = 16;
    private static final double COMFORTABLE_ENTRIES = 2e7;
    private static final double SHARE_BEFORE_A_RACE = 1.0 / 24;
    private static final int PILOT_ENTRIES = 200_000;
    private static final int FEWEST_FRESH_SAMPLES = 4096;

    private final Certificate plan;
    private final SeedSpace space;
    private final Accuracy accuracy;
    private final Execution execution;
    private int[] given;
    private RrSetCollection collection;
    private int roundNumber;

    /** There is at least one node. */
    public OpimC(RrSetDistribution samples, SeedSpace space, Accuracy accuracy, Execution execution) {
        plan = new Certificate(samples, space, accuracy, execution);
        this.space = space;
        this.accuracy = accuracy;
        this.execution = execution;
        given = space.required();
        collection = plan.newCollection(given);
    }

    /** The last round, whose samples stay in memory. */
    public OpimRound choose() {
        Integer fixed = accuracy.samples();
        if (fixed != null) {
            collection.growInTime(fixed, true);
            return roundOf(collection.size(), collection.size());
        }
        int first = Math.max(FIRST_SAMPLES, collection.size());
        OpimRound round = roundOf(first, first);
        while (!round.isGoodEnough() && !execution.outOfTime()) {
            int size = collection.size();
            int next = nextSize(round.samplesWanted());
            if (next * collection.workPerSample() > comfortableEntries() && mayFixAnother()) {
                given = Arrays.copyOf(round.seeds(), given.length + 1);
                collection.close();
                collection = plan.newCollection(given);
                round = roundOf(size, size);
            } else if (canGrowTo(next, round)) {
                round = roundOf(next, next);
            } else {
                collection.warnOfStop();
                break;
            }
        }
        return round;
    }

    /** Ends in a race where that is cheaper. The {@code cascades} follow the same model as the samples. */
    public ChosenSeeds chooseOrRace(Supplier<? extends Cascade> cascades) {
        return chooseOr(new Race(cascades, space, accuracy, execution));
    }

    /** Another way to settle the choice, once a few samples have ruled out most candidates. */
    public interface Finish {
        /** The required seeds and then the winners, or null if going on with the round's samples is cheaper. */
        int @Nullable [] after(OpimRound round);

        /** The most that it is expected to add to the round's samples, where going on with them would add {@code sampling}. */
        double expectedBytes(OpimRound round, double sampling);
    }

    public ChosenSeeds chooseOr(Finish finish) {
        OpimRound round = accuracy.samples() == null && !space.leavesNoChoice() ? roughRound() : null;
        int[] winners = round == null ? null : finish.after(round);
        while (round != null && winners != null && !round.hasSeedOverlookedBy(winners)) {
            ChosenSeeds choice = round.certify(winners);
            if (plan.isGuaranteed(choice) || execution.outOfTime()) {
                return choice;
            }
            int next = nextSize(0);
            round = next < round.samplesWanted() && isComfortable(next, round)
                    ? roundOf(next, FEWEST_FRESH_SAMPLES)
                    : null;
        }
        return choose().choice();
    }

    /** The most that {@link #choose} is expected to hold, judged from a first few samples. */
    public long expectedBytes() {
        return expectedBytes((round, sampling) -> sampling);
    }

    /** The same for {@link #chooseOrRace}. */
    public long expectedBytesOfRace(Supplier<? extends Cascade> cascades) {
        return expectedBytesWith(new Race(cascades, space, accuracy, execution));
    }

    /** The same for {@link #chooseOr}. */
    public long expectedBytesWith(Finish finish) {
        return expectedBytes(finish::expectedBytes);
    }

    private long expectedBytes(ToDoubleBiFunction<OpimRound, Double> ofFinish) {
        OpimRound pilot = roundOf(FIRST_SAMPLES, FIRST_SAMPLES);
        Integer fixed = accuracy.samples();
        if (fixed != null) {
            return (long) (RrSetCollection.PEAK_BYTES_PER_ENTRY * pilot.entriesPerSample() * fixed);
        }
        while (collection.size() < SHARE_BEFORE_A_RACE * pilot.samplesWanted()
                && collection.entryCount() < PILOT_ENTRIES
                && !execution.outOfTime()) {
            pilot = roundOf(4 * collection.size(), 4 * collection.size());
        }
        // Only sure seeds keep the samples within what is comfortable.
        double sampling = mayFixAnother()
                ? Math.min(RrSetCollection.PEAK_BYTES_PER_ENTRY * comfortableEntries(), pilot.bytesWanted())
                : pilot.bytesWanted();
        return RrSetCollection.PEAK_BYTES_PER_ENTRY * collection.entryCount()
                + (long) ofFinish.applyAsDouble(pilot, sampling);
    }

    /** One with just enough samples for the certificate and a shortlist, or null if there is no time or room for it. */
    private @Nullable OpimRound roughRound() {
        OpimRound round = roundOf(FIRST_SAMPLES, FIRST_SAMPLES);
        while (collection.size() < SHARE_BEFORE_A_RACE * round.samplesWanted() || !round.looksGuaranteed()) {
            int next = nextSize(1.25 * SHARE_BEFORE_A_RACE * round.samplesWanted());
            if (execution.outOfTime() || !isComfortable(next, round) || round.isGoodEnough()) {
                return null;
            }
            round = roundOf(next, Math.min(next, Math.max(next / 8, FEWEST_FRESH_SAMPLES)));
        }
        return round;
    }

    private OpimRound roundOf(int samples, int freshSamples) {
        if (samples > collection.size()) {
            collection.growTo(samples);
        }
        return new OpimRound(plan, collection, given, roundNumber++, freshSamples);
    }

    private int nextSize(double wanted) {
        double size = collection.size();
        return (int) Math.min(MOST_SAMPLES, Math.max(2 * size, Math.min(FASTEST_GROWTH * size, wanted)));
    }

    private boolean canGrowTo(int size, OpimRound round) {
        double moreEntries = (size - collection.size()) * round.entriesPerSample();
        return roundNumber + MOST_SURE_SEEDS + 1 < Certificate.MOST_ROUNDS
                && size > collection.size()
                && moreEntries < MOST_SAMPLES
                && collection.bytesToGrowTo(size) < execution.availableMemory();
    }

    private boolean isComfortable(int size, OpimRound round) {
        return canGrowTo(size, round) && size * collection.workPerSample() <= comfortableEntries();
    }

    /** A sure seed pays only where it cuts large samples short. */
    private boolean mayFixAnother() {
        int sure = given.length - space.required().length;
        return sure < Math.min(MOST_SURE_SEEDS, space.picks() / 2) && collection.workPerSample() > 100;
    }

    private double comfortableEntries() {
        return accuracy.scaled(COMFORTABLE_ENTRIES);
    }
}
