package org.temporalinfluence.solver.choosing;

import org.jspecify.annotations.Nullable;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.sampling.RrSetCollection;
import org.temporalinfluence.solver.Accuracy;

/** The growing RR sets of one {@link OpimC}: how many each {@link OpimRound} gets, and at which sentinels they end. */
final class OpimRounds {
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

    /** Tuning: under a budget or for a target, sampling ends at about this much work, plus some for each node. */
    private static final double MOST_THRIFTY_WORK = 1.5 * COMFORTABLE_WORK;

    private static final double FURTHER_WORK_PER_NODE = 256;

    /** Tuning: such a sentinel is chosen on sets of about this much work. */
    private static final double WORK_BEFORE_FORCING = COMFORTABLE_WORK / 2;

    /** Tuning: the sets often double once more before the seeds settle. An estimate adds at most this for it. */
    private static final double ENTRIES_TO_SETTLE = 1 << 22;

    private final Certificate certificate;
    private final SentinelRule sentinelRule;
    private final Accuracy accuracy;
    private final Execution execution;
    private RrSetCollection collection;
    private int roundNumber;

    /** The last round on this collection. */
    private @Nullable OpimRound latest;

    // The seeds of the round before that, and the number of its sets.
    private int[] earlierSeeds = {};
    private int earlierSets;

    OpimRounds(Certificate certificate, SentinelRule sentinelRule) {
        this.certificate = certificate;
        this.sentinelRule = sentinelRule;
        accuracy = certificate.accuracy();
        execution = certificate.execution();
        collection = newCollection(certificate.space().required());
    }

    /** Another takes its place when a sentinel passes its trial. */
    RrSetCollection collection() {
        return collection;
    }

    /** Goes on from the sets so far until a round is good enough, or time or memory runs short. */
    OpimRound untilGoodEnough() {
        OpimRound round = latest == null ? first() : latest;
        while (!round.isGoodEnough(earlierSeeds, earlierSets) && !hasWorkedEnough() && !execution.outOfTime()) {
            OpimRound next = after(round);
            if (next == null) {
                collection.warnOfStop();
                break;
            }
            round = next;
        }
        return round;
    }

    private boolean hasWorkedEnough() {
        return LEAST_GROWTH * collection.work() > mostWork();
    }

    /** A small budget may buy only nodes that reach next to no one, or seldom a giant. Those take sets without end. */
    private double mostWork() {
        return certificate.space().objective().isThrifty()
                ? accuracy.scaled(MOST_THRIFTY_WORK
                        + FURTHER_WORK_PER_NODE * certificate.distribution().nodeCount())
                : Double.POSITIVE_INFINITY;
    }

    /** If it does, the round is no longer of use. */
    boolean fixesHarmlessSentinel(OpimRound round) {
        return sentinelRule.seesGiant(round) && withHarmlessSentinel(round) != null;
    }

    /** The entries that the last round is expected to have. Only sentinels keep them within what is comfortable. */
    double mostEntriesAfter(OpimRound pilot) {
        double most = certificate.space().objective().isThrifty()
                ? mostWork()
                : sentinelRule.mayPay(pilot) ? 2 * accuracy.scaled(COMFORTABLE_WORK) : Double.POSITIVE_INFINITY;
        return Math.min(most, pilot.entriesWanted() + Math.min(ENTRIES_TO_SETTLE, pilot.entriesWanted()));
    }

    /** Some of its sets are drawn whatever the time, to have an answer. */
    OpimRound first() {
        collection.growUnlessLate(FEWEST_SETS);
        if (collection.size() == 0) {
            collection.growTo(1);
        }
        if (collection.workPerSet() * FEWEST_SETS <= WORK_OF_LARGE_SETS) {
            collection.growTo(FIRST_SETS);
        }
        return ofSize(collection.size());
    }

    /** The round on so many sets, or on those so far if time runs out. */
    OpimRound ofSize(int sets) {
        int before = collection.size();
        if (sets > before) {
            collection.growUnlessLate(sets);
        }
        if (collection.size() > before && latest != null) {
            earlierSeeds = latest.seeds();
            earlierSets = before;
        }
        latest = new OpimRound(certificate, collection, roundNumber++);
        return latest;
    }

    /** Null if there is no room for another round. */
    private @Nullable OpimRound after(OpimRound round) {
        boolean seesGiant = sentinelRule.seesGiant(round);
        OpimRound withSentinel = seesGiant ? withHarmlessSentinel(round) : null;
        if (withSentinel != null) {
            return withSentinel;
        }
        if (isTooMuchWork(Math.max(round.setsWanted(), nextSize(0))) && sentinelRule.mayBeForced(round)) {
            return towardsForcedSentinels(round);
        }
        // A giant's sets only double, since more of them may soon show a sentinel to be harmless.
        double affordable = collection.size() + (mostWork() - collection.work()) / Math.max(1, collection.workPerSet());
        int next = (int) Math.min(seesGiant ? nextSize(0) : sizeAfter(round), affordable + 1);
        if (!canGrowTo(next)) {
            return null;
        }
        if (!seesGiant && sentinelRule.shouldCap(collection)) {
            collection.capSets();
        }
        return ofSize(next);
    }

    /** Fixes more leaders once the sets suffice to tell them, and keeps those sets. */
    private @Nullable OpimRound towardsForcedSentinels(OpimRound round) {
        double work = accuracy.scaled(WORK_BEFORE_FORCING);
        int next = nextSize(work / collection.workPerSet());
        if (!canGrowTo(next)) {
            return null;
        }
        if (2 * collection.work() > work) {
            collection.endSetsAt(sentinelRule.withLeaders(round));
        }
        return ofSize(next);
    }

    /**
     * Tries a further sentinel on sets of its own. If those show that it does no harm, it stays and they are the round.
     */
    private @Nullable OpimRound withHarmlessSentinel(OpimRound round) {
        if (!hasRoundsLeft()) {
            return null;
        }
        RrSetCollection trial = newCollection(sentinelRule.withHub(round));
        trial.growUnlessLate(FEWEST_SETS);
        if (trial.size() == 0) {
            trial.close();
            return null;
        }
        int sets = sentinelRule.setsForATrial(round, trial.workPerSet());
        if (sets > trial.size() && trial.bytesToGrowTo(sets) < execution.availableMemory()) {
            trial.growUnlessLate(sets);
        }
        OpimRound tried = new OpimRound(certificate, trial, roundNumber++);
        if (!sentinelRule.isHarmless(tried, round)) {
            trial.close();
            return null;
        }
        collection.close();
        collection = trial;
        latest = tried;
        earlierSets = 0;
        return tried;
    }

    /**
     * The last two steps double the sets. Clear leaders can stop before them, and the last shows whether others have
     * settled. With costs, seeds reach less and so want more sets, and further steps are as small as can show that.
     */
    private int sizeAfter(OpimRound round) {
        double size = collection.size();
        double wanted = MARGIN * round.setsWanted();
        boolean hasCosts = !certificate.space().objective().costs().areAllOne();
        if ((size >= round.setsWanted() && !hasCosts) || 4 * size < round.setsWanted()) {
            return nextSize(wanted / (8 * size < wanted ? 4 : 2));
        }
        return (int) Math.min(MOST_SETS, Math.max(LEAST_GROWTH * size, wanted));
    }

    private RrSetCollection newCollection(int[] endingAt) {
        long key = RandomStream.Purpose.CHOOSING.key(accuracy.randomSeed(), roundNumber);
        return new RrSetCollection(certificate.distribution(), endingAt, key, execution);
    }

    private boolean hasRoundsLeft() {
        return roundNumber + SentinelRule.MOST_SENTINELS + 1 < Certificate.MOST_ROUNDS;
    }

    /** At least twice the sets so far. */
    int nextSize(double wanted) {
        double size = collection.size();
        return (int) Math.min(MOST_SETS, Math.max(2 * size, Math.min(FASTEST_GROWTH * size, wanted)));
    }

    private boolean canGrowTo(int size) {
        return hasRoundsLeft()
                && size > collection.size()
                && (size - collection.size()) * collection.entriesPerSet() < MOST_SETS
                && collection.bytesToGrowTo(size) < execution.availableMemory();
    }

    /**
     * Whether to grow for a race. Small sets always may, since sampling on without one would only take more of them.
     */
    boolean isComfortable(int size) {
        return canGrowTo(size) && !(SentinelRule.areLarge(collection) && isTooMuchWork(size / 2.0));
    }

    private boolean isTooMuchWork(double size) {
        return size * collection.workPerSet() > accuracy.scaled(COMFORTABLE_WORK);
    }
}
