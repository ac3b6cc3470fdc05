package org.temporalinfluence.solver.choosing;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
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
 *
 * <p>Under a budget or for a target, greedy is {@link BudgetedGreedy}, and a {@link Referee} settles the seeds.
 */
public final class OpimC {
    // Tuning: this share of the sets that sampling alone would want is enough to rule most candidates out of a race.
    // The aim lies a little higher, so that the next round's noise seldom asks for another.
    private static final double SHARE_BEFORE_A_RACE = 1.0 / 24;
    private static final double OVERSHOOT = 1.25;

    // Tuning: keeps the pilot of a memory estimate to some milliseconds.
    private static final int PILOT_ENTRIES = 200_000;
    private static final int PILOT_GROWTH = 4;

    /** Tuning: seeds that are chosen on fewer sets cover so many of them that the pilot would ask for too few. */
    private static final int FEWEST_PILOT_SETS = 4096;

    /** Tuning: a collection grows by one batch in each round, and seldom takes more rounds than this. */
    private static final int EXPECTED_BATCHES = 8;

    private final Certificate certificate;
    private final SeedSpace space;
    private final Accuracy accuracy;
    private final Execution execution;
    private final OpimRounds rounds;
    private @Nullable OpimRound lastPilot;

    /** There is at least one node. The {@code degree} is any measure of how many arcs leave a node. */
    public OpimC(
            RrSetDistribution rrSets,
            IntToDoubleFunction degree,
            SeedSpace space,
            Accuracy accuracy,
            Execution execution) {
        execution.progress("Sampling", 0);
        // The seeds for a target will have to exceed it by a margin.
        this.space = space.with(space.objective().reaching(space.objective().target() * (1 + 2 * accuracy.epsilon())));
        certificate = new Certificate(rrSets.weightedBy(space.objective().values()), this.space, accuracy, execution);
        rounds = new OpimRounds(certificate, new SentinelRule(this.space, degree, accuracy));
        this.accuracy = accuracy;
        this.execution = execution;
    }

    /** Chooses on RR sets alone, and frees them. */
    public ChosenSeeds choose(Referee referee) {
        OpimRound last = lastRound();
        ChosenSeeds found = last.settledBy(referee);
        ChosenSeeds chosen = found.certified(last.approximationOf(found));
        rounds.collection().close();
        return chosen;
    }

    /** Chooses as {@link #choose} does, but leaves the sets in memory for a further search. */
    public OpimRound lastRound() {
        Integer fixed = accuracy.samples();
        if (fixed != null) {
            rounds.collection().growInTime(fixed, true);
            return rounds.ofSize(rounds.collection().size());
        }
        return rounds.untilGoodEnough();
    }

    /** Ends in a race where that is cheaper. The {@code cascades} follow the same model as the RR sets. */
    public ChosenSeeds chooseOrRace(LoneCascades cascades, Referee referee) {
        OpimRound round = accuracy.samples() == null && !space.leavesNoChoice() ? roundBeforeARace() : null;
        ChosenSeeds winners =
                round == null ? null : new Race(cascades, space, accuracy, execution).after(round, referee);
        cascades.close();
        while (round != null && winners != null && !round.hasSeedOverlookedBy(winners.seeds())) {
            double approximation = round.approximationOf(winners);
            if (round.isGuaranteed(approximation) || execution.outOfTime()) {
                rounds.collection().close();
                return winners.certified(approximation);
            }
            int next = rounds.nextSize(0);
            round = next < round.setsWanted() && rounds.isComfortable(next) ? rounds.ofSize(next) : null;
        }
        return choose(referee);
    }

    /**
     * The most that choosing is expected to hold, judged from a few first sets. The {@code race} is null for
     * {@link #choose}.
     */
    public long expectedBytes(@Nullable LoneCascades race) {
        OpimRound pilot = pilot();
        Integer fixed = accuracy.samples();
        long batches = EXPECTED_BATCHES * rounds.collection().bytesPerBatch();
        if (fixed != null) {
            return batches + RrSetCollection.peakBytes(rounds.collection().entriesPerSet() * fixed);
        }
        long sampling = RrSetCollection.peakBytes(rounds.mostEntriesAfter(pilot));
        long soFar = RrSetCollection.peakBytes((double) rounds.collection().entryCount());
        return batches + soFar + (race == null ? sampling : race.expectedBytes(pilot, sampling));
    }

    /** The spread of seeds on those first sets. It errs on the high side, since they were chosen on them. */
    public double expectedSpread() {
        return pilot().ownSpread();
    }

    private OpimRound pilot() {
        OpimRound round = lastPilot != null ? lastPilot : rounds.first();
        while (accuracy.samples() == null
                && rounds.collection().size() < Math.max(FEWEST_PILOT_SETS, SHARE_BEFORE_A_RACE * round.setsWanted())
                && rounds.collection().entryCount() < PILOT_ENTRIES
                && !execution.outOfTime()) {
            round = rounds.ofSize(PILOT_GROWTH * rounds.collection().size());
        }
        lastPilot = round;
        return round;
    }

    /**
     * A round with just enough sets for the certificate and a shortlist, or null if there is no time or room for it, or
     * no need of a race.
     */
    private @Nullable OpimRound roundBeforeARace() {
        OpimRound round = rounds.first();
        while (rounds.collection().size() < SHARE_BEFORE_A_RACE * round.setsWanted() || !round.looksGuaranteed()) {
            int next = rounds.nextSize(OVERSHOOT * SHARE_BEFORE_A_RACE * round.setsWanted());
            if (execution.outOfTime()
                    || !rounds.isComfortable(next)
                    || rounds.collection().size() >= round.setsWanted()
                    || rounds.fixesHarmlessSentinel(round)) {
                return null;
            }
            round = rounds.ofSize(next);
        }
        return round;
    }
}
