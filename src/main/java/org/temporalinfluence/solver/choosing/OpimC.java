package org.temporalinfluence.solver.choosing;

import java.util.function.IntToDoubleFunction;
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
 *   <li>It also samples until more sets promise less than epsilon, since the guarantee alone is met by seeds that are
 *       visibly weaker.
 *   <li>Where one giant cascade dominates, or RR sets would swamp the memory or the clock, a {@link SentinelRule} fixes
 *       the leading seeds early.
 *   <li>In {@link #chooseOrRace}, which the timed models use, a {@link Race} can take over once the sets suffice for
 *       the certificate.
 * </ul>
 */
public final class OpimC {
    // Tuning: small rounds cost next to nothing, and each tells roughly how large the next should be.
    private static final int FIRST_SETS = 256;
    private static final int FASTEST_GROWTH = 16;

    // Tuning: where so few sets already take this much work, they are the whole first round.
    private static final int FEWEST_SETS = 16;
    private static final double WORK_OF_LARGE_SETS = 1 << 13;

    /** The most that an int can number, with room to double. */
    private static final int MOST_SETS = 1 << 30;

    /** Tuning: the aim lies a little above the sets wanted, so that the next round's noise seldom asks for another. */
    private static final double MARGIN = 1.04;

    /** Tuning: a round must add enough sets to show whether the seeds have settled. */
    private static final double LEAST_GROWTH = 1.5;

    /** Tuning: a round of more work than this is worth a sentinel, even one that costs some spread. */
    private static final double COMFORTABLE_WORK = 1e7;

    /** Tuning: such a sentinel is chosen on sets of about this much work. */
    private static final double WORK_BEFORE_FORCING = COMFORTABLE_WORK / 2;

    // Tuning: this share of the sets that sampling alone would want is enough to rule most candidates out of a race.
    // The aim lies a little higher, so that the next round's noise seldom asks for another.
    private static final double SHARE_BEFORE_A_RACE = 1.0 / 24;
    private static final double OVERSHOOT = 1.25;

    // Tuning: keeps the pilot of a memory estimate to some milliseconds.
    private static final int PILOT_ENTRIES = 200_000;
    private static final int PILOT_GROWTH = 4;

    /** Tuning: a collection grows by one batch in each round, and seldom takes more rounds than this. */
    private static final int EXPECTED_BATCHES = 8;

    private final Certificate certificate;
    private final SentinelRule sentinelRule;
    private final SeedSpace space;
    private final Accuracy accuracy;
    private final Execution execution;
    private int[] sentinels;
    private RrSetCollection collection;
    private int roundNumber;

    // The seeds of the last round on this collection, and those of the round before with the number of its sets.
    private int[] lastSeeds = {};
    private int[] earlierSeeds = {};
    private int earlierSets;

    /** There is at least one node. The {@code degree} is any measure of how many arcs leave a node. */
    public OpimC(
            RrSetDistribution rrSets,
            IntToDoubleFunction degree,
            SeedSpace space,
            Accuracy accuracy,
            Execution execution) {
        execution.progress("Sampling", 0);
        certificate = new Certificate(rrSets.weightedBy(space.objective().values()), space, accuracy, execution);
        sentinelRule = new SentinelRule(space, degree, accuracy);
        this.space = space;
        this.accuracy = accuracy;
        this.execution = execution;
        sentinels = space.required();
        collection = newCollection(sentinels);
    }

    /** Chooses on RR sets alone, and frees them. */
    public ChosenSeeds choose() {
        OpimRound last = lastRound();
        ChosenSeeds chosen = new ChosenSeeds(last.seeds(), last.approximation());
        collection.close();
        return chosen;
    }

    /** Chooses as {@link #choose} does, but leaves the sets in memory for a further search. */
    public OpimRound lastRound() {
        Integer fixed = accuracy.samples();
        if (fixed != null) {
            collection.growInTime(fixed, true);
            return roundOf(collection.size());
        }
        OpimRound round = roundNumber == 0 ? firstRound() : roundOf(collection.size());
        while (!round.isGoodEnough(earlierSeeds, earlierSets) && !execution.outOfTime()) {
            boolean seesGiant = sentinelRule.seesGiant(round);
            OpimRound withSentinel = seesGiant ? withHarmlessSentinel(round) : null;
            if (withSentinel != null) {
                round = withSentinel;
                continue;
            }
            boolean mustCutShort =
                    isTooMuchWork(Math.max(round.setsWanted(), nextSize(0))) && sentinelRule.mayBeForced(round);
            int next = seesGiant || mustCutShort ? nextSize(mustCutShort ? setsToForceOn() : 0) : sizeAfter(round);
            if (!canGrowTo(next)) {
                collection.warnOfStop();
                break;
            }
            if (mustCutShort && 2 * collection.work() > accuracy.scaled(WORK_BEFORE_FORCING)) {
                sentinels = sentinelRule.withLeaders(round);
                collection.endSetsAt(sentinels);
            } else if (!mustCutShort && !seesGiant && sentinelRule.shouldCap(collection)) {
                collection.capSets();
            }
            round = roundOf(next);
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
            round = next < round.setsWanted() && isComfortable(next) ? roundOf(next) : null;
        }
        return choose();
    }

    /**
     * The most that choosing is expected to hold, judged from a few first sets. The {@code race} is null for
     * {@link #choose}.
     */
    public long expectedBytes(@Nullable LoneCascades race) {
        OpimRound pilot = firstRound();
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
        double most = sentinelRule.mayPay(pilot) ? 2 * accuracy.scaled(COMFORTABLE_WORK) : Double.POSITIVE_INFINITY;
        long sampling = RrSetCollection.peakBytes(Math.min(most, pilot.entriesWanted()));
        long soFar = RrSetCollection.peakBytes((double) collection.entryCount());
        return batches + soFar + (race == null ? sampling : race.expectedBytes(pilot, sampling));
    }

    /**
     * A round with just enough sets for the certificate and a shortlist, or null if there is no time or room for it, or
     * no need of a race.
     */
    private @Nullable OpimRound roundBeforeARace() {
        OpimRound round = firstRound();
        while (collection.size() < SHARE_BEFORE_A_RACE * round.setsWanted() || !round.looksGuaranteed()) {
            int next = nextSize(OVERSHOOT * SHARE_BEFORE_A_RACE * round.setsWanted());
            if (execution.outOfTime()
                    || !isComfortable(next)
                    || collection.size() >= round.setsWanted()
                    || (sentinelRule.seesGiant(round) && withHarmlessSentinel(round) != null)) {
                return null;
            }
            round = roundOf(next);
        }
        return round;
    }

    /** Its fewest sets are drawn whatever the time, to have an answer. */
    private OpimRound firstRound() {
        collection.growTo(FEWEST_SETS);
        return roundOf(collection.workPerSet() * FEWEST_SETS > WORK_OF_LARGE_SETS ? FEWEST_SETS : FIRST_SETS);
    }

    private OpimRound roundOf(int sets) {
        int before = collection.size();
        if (sets > before) {
            collection.growUnlessLate(sets);
        }
        if (collection.size() > before && lastSeeds.length > 0) {
            earlierSeeds = lastSeeds;
            earlierSets = before;
        }
        OpimRound round = new OpimRound(certificate, collection, sentinels, roundNumber++);
        lastSeeds = round.seeds();
        return round;
    }

    /** Tries a further sentinel on sets of its own. If those show that it does no harm, it stays and they are the round. */
    private @Nullable OpimRound withHarmlessSentinel(OpimRound round) {
        if (!hasRoundsLeft()) {
            return null;
        }
        int[] more = sentinelRule.withHub(round);
        RrSetCollection trial = newCollection(more);
        trial.growTo(FEWEST_SETS);
        int sets = sentinelRule.setsForATrial(round, trial.workPerSet());
        if (sets > trial.size() && trial.bytesToGrowTo(sets) < execution.availableMemory()) {
            trial.growUnlessLate(sets);
        }
        OpimRound tried = new OpimRound(certificate, trial, more, roundNumber++);
        if (!sentinelRule.isHarmless(tried)) {
            trial.close();
            return null;
        }
        collection.close();
        sentinels = more;
        collection = trial;
        lastSeeds = tried.seeds();
        earlierSets = 0;
        return tried;
    }

    /** The last two steps double the sets. Clear leaders can stop before them, and the last shows whether others have settled. */
    private int sizeAfter(OpimRound round) {
        double size = collection.size();
        double wanted = MARGIN * round.setsWanted();
        if (size >= round.setsWanted() || 4 * size < round.setsWanted()) {
            return nextSize(wanted / (8 * size < wanted ? 4 : 2));
        }
        return (int) Math.min(MOST_SETS, Math.max(LEAST_GROWTH * size, wanted));
    }

    private RrSetCollection newCollection(int[] endingAt) {
        long key = Purpose.CHOOSING.key(accuracy.randomSeed(), roundNumber);
        return new RrSetCollection(certificate.distribution(), endingAt, key, execution);
    }

    private double setsToForceOn() {
        return accuracy.scaled(WORK_BEFORE_FORCING) / collection.workPerSet();
    }

    private boolean hasRoundsLeft() {
        return roundNumber + SentinelRule.MOST_SENTINELS + 1 < Certificate.MOST_ROUNDS;
    }

    private int nextSize(double wanted) {
        double size = collection.size();
        return (int) Math.min(MOST_SETS, Math.max(2 * size, Math.min(FASTEST_GROWTH * size, wanted)));
    }

    private boolean canGrowTo(int size) {
        return hasRoundsLeft()
                && size > collection.size()
                && (size - collection.size()) * collection.entriesPerSet() < MOST_SETS
                && collection.bytesToGrowTo(size) < execution.availableMemory();
    }

    private boolean isComfortable(int size) {
        return canGrowTo(size) && !isTooMuchWork(size / 2.0);
    }

    private boolean isTooMuchWork(double size) {
        return size * collection.workPerSet() > accuracy.scaled(COMFORTABLE_WORK);
    }
}
