package org.temporalinfluence.solver.choosing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream.Purpose;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.RrSetCollection;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.ChosenSeeds;

/**
 * OPIM-C (Tang, Tang, Xiao and Yuan, 2018), the algorithm {@code RIS}: greedy maximum coverage on a growing collection
 * of RR sets. It aims at a {@link Certificate} of 1 − 1/e − epsilon, and reports the one that it got if a fixed number
 * of samples, time, memory or sentinels keep it short of that. Its cost is about linear in the entries of the last
 * collection. Use an instance for one choice.
 *
 * <p>It goes beyond the paper in three ways:
 * <ul>
 *   <li>It also samples until the seeds' spread on fresh sets agrees with that on their own to within epsilon, since
 *       the guarantee alone is met by seeds that are visibly weaker.
 *   <li>Where cascades are so large that RR sets would swamp the memory or the clock, the leading seeds become
 *       sentinels, an idea from SUBSIM's HIST: they are fixed early, and later sets end as soon as they meet one.
 *   <li>In {@link #chooseOrRace}, which the timed models use, a {@link Race} can take over once the sets suffice for
 *       the certificate.
 * </ul>
 */
public final class OpimC {
    // Tuning: small rounds cost next to nothing, and each tells roughly how large the next should be.
    private static final int FIRST_SETS = 256;
    private static final int FASTEST_GROWTH = 16;

    /** The most that an int can number, with room to double. */
    private static final int MOST_SETS = 1 << 30;

    // Tuning: a sentinel is chosen on few sets and weakens the certificate, so one is fixed only where the next round
    // would have more entries than is comfortable, and the sets are large enough to be cut short.
    private static final int MOST_SENTINELS = 12;
    private static final double COMFORTABLE_ENTRIES = 2e7;
    private static final double SET_WORTH_A_SENTINEL = 100;

    // Tuning: this share of the sets that sampling alone would want is enough to rule most candidates out of a race.
    // The aim lies a little higher, so that the next round's noise seldom asks for another.
    private static final double SHARE_BEFORE_A_RACE = 1.0 / 24;
    private static final double OVERSHOOT = 1.25;

    // Tuning: before a race, fresh sets only have to show how many sets are wanted, so fewer will do.
    private static final int FEWEST_FRESH_SETS = 4096;
    private static final int SETS_PER_FRESH_SET = 8;

    // Tuning: keeps the pilot of a memory estimate to some milliseconds.
    private static final int PILOT_ENTRIES = 200_000;
    private static final int PILOT_GROWTH = 4;

    /** Tuning: a collection grows by one batch in each round, and seldom takes more rounds than this. */
    private static final int EXPECTED_BATCHES = 8;

    private final Certificate certificate;
    private final SeedSpace space;
    private final Accuracy accuracy;
    private final Execution execution;
    private int[] sentinels;
    private RrSetCollection collection;
    private int roundNumber;

    /** There is at least one node. */
    public OpimC(RrSetDistribution rrSets, SeedSpace space, Accuracy accuracy, Execution execution) {
        execution.progress("Sampling", 0);
        certificate = new Certificate(rrSets.weightedBy(space.objective().values()), space, accuracy, execution);
        this.space = space;
        this.accuracy = accuracy;
        this.execution = execution;
        sentinels = space.required();
        collection = newCollection();
    }

    /** Chooses on RR sets alone, and frees them. */
    public ChosenSeeds choose() {
        OpimRound last = lastRound();
        collection.close();
        return new ChosenSeeds(last.seeds(), last.approximation());
    }

    /** Chooses as {@link #choose} does, but leaves the sets in memory for a further search. */
    public OpimRound lastRound() {
        Integer fixed = accuracy.samples();
        if (fixed != null) {
            collection.growInTime(fixed, true);
            return roundOf(collection.size());
        }
        OpimRound round = roundOf(Math.max(FIRST_SETS, collection.size()));
        while (!round.isGoodEnough() && !execution.outOfTime()) {
            int size = collection.size();
            int next = nextSize(round.setsWanted());
            if (next * collection.workPerSet() > accuracy.scaled(COMFORTABLE_ENTRIES) && mayFixSentinel(round)) {
                sentinels = Arrays.copyOf(round.seeds(), sentinels.length + 1);
                collection.close();
                collection = newCollection();
                round = roundOf(size);
            } else if (canGrowTo(next)) {
                round = roundOf(next);
            } else {
                collection.warnOfStop();
                break;
            }
        }
        return round;
    }

    /** Ends in a race where that is cheaper. The {@code cascades} follow the same model as the RR sets. */
    public ChosenSeeds chooseOrRace(LoneCascades cascades) {
        boolean isClassic = space.objective().isClassic();
        boolean mayRace = isClassic && accuracy.samples() == null && !space.leavesNoChoice();
        OpimRound round = mayRace ? roundBeforeARace() : null;
        int[] winners = round == null ? null : new Race(cascades, space, accuracy, execution).after(round);
        cascades.close();
        while (round != null && winners != null && !round.hasSeedOverlookedBy(winners)) {
            double approximation = round.approximationOf(winners);
            if (certificate.meetsGuarantee(approximation) || execution.outOfTime()) {
                collection.close();
                return new ChosenSeeds(winners, approximation);
            }
            int next = nextSize(0);
            round = next < round.setsWanted() && isComfortable(next) ? roundOf(next, FEWEST_FRESH_SETS) : null;
        }
        return choose();
    }

    /**
     * The most that choosing is expected to hold, judged from a few first sets. The {@code race} is null for
     * {@link #choose}.
     */
    public long expectedBytes(@Nullable LoneCascades race) {
        OpimRound pilot = roundOf(FIRST_SETS);
        Integer fixed = accuracy.samples();
        long batches = EXPECTED_BATCHES * collection.bytesPerBatch();
        if (fixed != null) {
            return batches + RrSetCollection.peakBytes(collection.entriesPerSet() * fixed);
        }
        while (collection.size() < SHARE_BEFORE_A_RACE * pilot.setsWanted()
                && collection.entryCount() < PILOT_ENTRIES
                && !execution.outOfTime()) {
            pilot = roundOf(PILOT_GROWTH * collection.size());
        }
        // Only sentinels keep the sets within what is comfortable.
        double most = mayFixSentinel(pilot) ? accuracy.scaled(COMFORTABLE_ENTRIES) : Double.POSITIVE_INFINITY;
        long sampling = RrSetCollection.peakBytes(Math.min(most, pilot.entriesWanted()));
        long soFar = RrSetCollection.peakBytes((double) collection.entryCount());
        return batches + soFar + (race == null ? sampling : race.expectedBytes(pilot, sampling));
    }

    /**
     * A round with just enough sets for the certificate and a shortlist, or null if there is no time or room for it, or
     * no need of a race.
     */
    private @Nullable OpimRound roundBeforeARace() {
        OpimRound round = roundOf(FIRST_SETS);
        while (collection.size() < SHARE_BEFORE_A_RACE * round.setsWanted() || !round.looksGuaranteed()) {
            int next = nextSize(OVERSHOOT * SHARE_BEFORE_A_RACE * round.setsWanted());
            if (execution.outOfTime() || !isComfortable(next) || round.isGoodEnough()) {
                return null;
            }
            round = roundOf(next, Math.min(next, Math.max(next / SETS_PER_FRESH_SET, FEWEST_FRESH_SETS)));
        }
        return round;
    }

    private OpimRound roundOf(int sets) {
        return roundOf(sets, sets);
    }

    private OpimRound roundOf(int sets, int freshSets) {
        if (sets > collection.size()) {
            collection.growTo(sets);
        }
        return new OpimRound(certificate, collection, sentinels, roundNumber++, freshSets);
    }

    private RrSetCollection newCollection() {
        long key = Purpose.CHOOSING.key(accuracy.randomSeed(), sentinels.length);
        return new RrSetCollection(certificate.distribution(), sentinels, key, execution);
    }

    private int nextSize(double wanted) {
        double size = collection.size();
        return (int) Math.min(MOST_SETS, Math.max(2 * size, Math.min(FASTEST_GROWTH * size, wanted)));
    }

    private boolean canGrowTo(int size) {
        return roundNumber + MOST_SENTINELS + 1 < Certificate.MOST_ROUNDS
                && size > collection.size()
                && (size - collection.size()) * collection.entriesPerSet() < MOST_SETS
                && collection.bytesToGrowTo(size) < execution.availableMemory();
    }

    private boolean isComfortable(int size) {
        return canGrowTo(size) && size * collection.workPerSet() <= accuracy.scaled(COMFORTABLE_ENTRIES);
    }

    /** At most half of the picks are made early. */
    private boolean mayFixSentinel(OpimRound round) {
        int picks = space.freeAmong(round.seeds()).length;
        return space.freeAmong(sentinels).length < Math.min(MOST_SENTINELS, picks / 2)
                && collection.workPerSet() > SET_WORTH_A_SENTINEL;
    }
}
