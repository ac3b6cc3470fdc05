package org.temporalinfluence.solver.choosing;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.RrSetCollection;
import org.temporalinfluence.sampling.RrSetCoverage;
import org.temporalinfluence.solver.Accuracy;

/**
 * Says when {@link OpimC} fixes a seed early, and which. Such a <em>sentinel</em> is an idea from SUBSIM's HIST (Guo,
 * Wang, Wei and Chen, 2020): later RR sets end as soon as they meet one, so a giant cascade is no longer searched again
 * and again. It is chosen on few sets and weakens the certificate, so it must save much or risk little.
 *
 * @param degree tells apart nodes that the sets cannot. A search meets a hub soonest.
 */
record SentinelRule(SeedSpace space, IntToDoubleFunction degree, Accuracy accuracy) {
    static final int MOST_SENTINELS = 12;

    // Tuning: the work of a set that is worth cutting short, and of all sets if they are worth starting over for.
    private static final double LARGE_SET = 32;
    private static final double NOTICEABLE_WORK = 1 << 18;

    /** Tuning: the work that a trial may always take. */
    private static final double TRIAL_WORK = 1 << 21;

    /** Tuning: a seed whose sets hold this share of all entries sets off a giant cascade. */
    private static final double GIANT_SHARE = 2.0 / 3;

    /** Tuning: the share of epsilon that a sentinel may cost, and that the cap on the sets may misjudge. */
    private static final double HARMLESS_SHARE = 0.5;

    private static final double MISJUDGED_SHARE = 0.1;
    /** Tuning: see {@link #leaders}. */
    private static final double LEADING_SHARE = 0.2;

    private static final int MANY_PICKS = 10;

    /** Tuning: with fewer, some node or other would have that many sets by luck. */
    private static final int SETS_IN_THE_HARMLESS_SHARE = 16;

    static boolean areLarge(RrSetCollection sets) {
        return sets.workPerSet() > LARGE_SET;
    }

    /** Whether another sentinel is allowed, and the sets are large enough to gain from one. */
    boolean mayPay(OpimRound round) {
        int fixed = space.freeAmong(round.sentinels()).length;
        return fixed < Math.min(MOST_SENTINELS, space.freeAmong(round.seeds()).length) && areLarge(round.collection());
    }

    /**
     * Whether a sentinel is the lesser evil where the sets have become too much work. At most half of the picks are.
     */
    boolean mayBeForced(OpimRound round) {
        return mayPay(round) && space.freeAmong(round.sentinels()).length < space.freeAmong(round.seeds()).length / 2;
    }

    /** Whether the next pick alone, or with costs the next few, would end most of the work, and that is much. */
    boolean seesGiant(OpimRound round) {
        if (!mayPay(round) || round.setsWanted() * round.collection().workPerSet() < NOTICEABLE_WORK) {
            return false;
        }
        RrSetCoverage ofLeaders = round.collection().newCoverage();
        long before = ofLeaders.entriesCovered();
        ofLeaders.addAll(leaders(round));
        return ofLeaders.entriesCovered() - before
                > GIANT_SHARE * (round.collection().entryCount() - before);
    }

    /** Enough to show that a sentinel is harmless, unless that is much more work than the round's own sets were. */
    int setsForATrial(OpimRound round, double workPerSet) {
        RrSetCollection own = round.collection();
        double mass = own.spreadPerSet() * own.size();
        double enough = SETS_IN_THE_HARMLESS_SHARE * mass / (HARMLESS_SHARE * accuracy.epsilon() * round.ownSpread());
        double affordable = Math.max(TRIAL_WORK, own.work()) / Math.max(1, workPerSet);
        return (int) Math.min(enough, affordable);
    }

    /**
     * At worst a sentinel takes a place for nothing, which costs what one more seed would add. Among many picks a
     * leader has all but surely earned its place, so more may be risked there.
     *
     * <p>With costs, that test would fail for any sentinel that is dear. But someone has to set the giant off, and the
     * sets that chose the leaders tell within what share they are the cheapest way to.
     */
    boolean isHarmless(OpimRound tried, OpimRound chosenIn) {
        double oneSet = tried.collection().spreadPerSet();
        double share = tried.pickCount() < MANY_PICKS ? HARMLESS_SHARE : 2 * HARMLESS_SHARE;
        int[] added = Arrays.copyOfRange(tried.sentinels(), chosenIn.sentinels().length, tried.sentinels().length);
        double atWorst = Arrays.stream(added).mapToDouble(tried::gainInPlaceOf).sum();
        if (!space.objective().costs().areAllOne()) {
            RrSetCoverage lone = chosenIn.collection().newCoverage();
            double gain = lone.gain(added[0]);
            atWorst *= Math.min(1, OpimRound.SURE_LEAD * lone.standardErrorAt(gain, added[0]) / gain);
        }
        return atWorst + oneSet <= share * accuracy.epsilon() * tried.ownSpread();
    }

    /** Whether {@link RrSetCollection#capSets} would save work and misjudge next to nothing. */
    boolean shouldCap(RrSetCollection collection) {
        return collection.workPerSet() > LARGE_SET / 2
                && collection.coveredSets() * MISJUDGED_SHARE * accuracy.epsilon() >= 1;
    }

    /** The round's sentinels, and the largest hub among those that its sets cannot tell from the next pick. */
    int[] withHub(OpimRound round) {
        int[] sentinels = Arrays.copyOf(round.seeds(), round.sentinels().length + leaders(round).length);
        if (space.objective().costs().areAllOne()) {
            RrSetCoverage lone = round.collection().newCoverage();
            double best = lone.gain(leader(round));
            double least = best - lone.standardErrorAt(best, leader(round));
            IntStream free = Arrays.stream(
                    space.after(space.freeAmong(round.sentinels())).freeNodes());
            sentinels[sentinels.length - 1] = SeedSpace.best(free.filter(node -> lone.gain(node) >= least), degree);
        }
        return sentinels;
    }

    /** The round's sentinels and its next picks, which double those fixed so far, since a round may be dear. */
    int[] withLeaders(OpimRound round) {
        int fixed = space.freeAmong(round.sentinels()).length;
        int most = Math.min(MOST_SENTINELS, space.freeAmong(round.seeds()).length / 2);
        return Arrays.copyOf(round.seeds(), round.sentinels().length + Math.min(fixed + 1, most - fixed));
    }

    /** The next pick. With costs, several cheap ones often share the giant, so those that add nearly as much come too. */
    private int[] leaders(OpimRound round) {
        int first = round.sentinels().length;
        int fixed = space.freeAmong(round.sentinels()).length;
        int most = space.objective().costs().areAllOne() ? 1 : Math.min(MOST_SENTINELS, round.pickCount()) - fixed;
        RrSetCoverage coverage = round.collection().newCoverage();
        double least = LEADING_SHARE * coverage.gain(leader(round));
        int count = 1;
        for (; count < most; count++) {
            coverage.add(round.seeds()[first + count - 1]);
            if (coverage.gain(round.seeds()[first + count]) < least) {
                break;
            }
        }
        return Arrays.copyOfRange(round.seeds(), first, first + count);
    }

    private static int leader(OpimRound round) {
        return round.seeds()[round.sentinels().length];
    }
}
