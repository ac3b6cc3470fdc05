package org.temporalinfluence.solver.persistence.search;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.Knapsack;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.goal.PersistenceMemory;
import org.temporalinfluence.solver.persistence.samples.SampleTable;
import org.temporalinfluence.solver.persistence.samples.SeedState;

/**
 * One Markov chain over seed sets, which swaps seeds to raise their {@link SoftPersistence}. It
 * remembers the sets with the most true persistence that it has met.
 *
 * <p>A <em>step</em> offers one seed's place to a shortlist of other nodes. The gains that these had when they were
 * last measured rank the shortlist cheaply, and only the first few are measured on the RR sets. Gumbel noise on each
 * score turns taking the best into a Boltzmann draw. The temperature adjusts itself until a given share of the steps
 * end in a swap, so it needs no scale.
 *
 * <p>Where costs differ, a place may also stay empty, further steps offer a new one, and an {@link Overdraft} keeps the
 * seeds near the budget. Only sets within it are remembered.
 *
 * <p>A step costs a few passes over all snapshots, a pass over the rows of the shortlist, and the entries of the seed
 * and the measured nodes. Drawing up a shortlist measures the whole pool.
 */
final class SwapChain {
    /** Tuning: a longer shortlist, or more measured nodes, find better swaps at a higher cost for each step. */
    private static final int SHORTLIST = 32;

    private static final int MEASURED = 3;

    /**
     * Tuning: a shortlist serves a fixed number of steps and some more for each pick, up to a cap. A fresher one is
     * better, but costs a pass over the pool.
     */
    private static final int SHORTLIST_STEPS = 50;

    private static final int SHORTLIST_STEPS_PER_PICK = 3;
    private static final int MOST_SHORTLIST_STEPS = 400;

    /**
     * Tuning: the first temperature is this share of the soft persistence or of its root, whichever is less. A poor
     * start only costs the steps that it takes to correct it.
     */
    private static final double FIRST_TEMPERATURE = 0.03;

    /** Tuning: the most that one step changes the temperature by, as a share. More is quicker but less steady. */
    private static final double THERMOSTAT_GAIN = 0.05;

    /** Tuning: more remembered sets guard better against sampling error, and each has to be judged again. */
    private static final int LEADERS = 6;

    /** Tuning: where costs differ, a new place is offered once for so many of the seeds' own. */
    private static final int STEPS_PER_NEW_PLACE = 3;

    // What a step finds, beside a position on the shortlist.
    private static final int NO_CHANGE = -1;
    private static final int EMPTY_PLACE = -2;

    private final PersistenceGoal goal;

    private final SeedState state;
    private final SoftScore score;
    private final Overdraft money;
    private final int mostPicks;
    private final RandomStream random;
    private final Execution execution;
    private final int[] pool;
    private final Leaderboard leaders = new Leaderboard(LEADERS);

    private int[] shortlist = {};
    private int stepsUntilNewShortlist;
    private long tieRank;

    private double softPersistence;
    private double temperature = Double.NaN;

    /** {@code pool} holds the free nodes that may join. */
    SwapChain(SampleTable table, int[] pool, int[] picks, Objective objective, long key) {
        goal = table.problem().goal();
        table.reserve(PersistenceMemory.swapChain(table.rowCount(), goal.snapshotCount()));

        execution = table.problem().execution();
        this.pool = pool;
        state = new SeedState(table, picks);
        score = new SoftScore(table, state);
        money = new Overdraft(objective);
        money.paidFor(picks);
        mostPicks = objective.mostSeeds();
        random = new RandomStream(key);
        remember();
    }

    /** The best sets that the chain has met, from the top. */
    List<Leaderboard.Leader> leaders() {
        return leaders.bestFirst();
    }

    int[] picks() {
        return state.picks();
    }

    int[] shortlist() {
        return shortlist.clone();
    }

    void moveTo(int[] picks) {
        state.moveTo(picks);
        money.paidFor(picks);
        stepsUntilNewShortlist = 0;
    }

    /**
     * Offers every seed's place once.
     *
     * @param width the margin at which a snapshot passes with a chance of 85%
     * @param swapShare the share of steps that should end in a swap; 0 accepts only improvements
     */
    void sweep(double width, double swapShare) {
        soften(width);
        money.startSweep(softPersistence, swapShare > 0);
        int[] seeds = random.shuffled(state.picks());
        if (swapShare == 0) {
            temperature = 0;
        } else if (!(temperature > 0)) {
            temperature = FIRST_TEMPERATURE * Math.sqrt(softPersistence) * Math.min(1, Math.sqrt(softPersistence));
        }
        for (int i = 0; i < Math.max(1, seeds.length) && !execution.outOfTime(); i++) {
            if (stepsUntilNewShortlist-- == 0) {
                drawUpShortlist();
                stepsUntilNewShortlist =
                        Math.min(MOST_SHORTLIST_STEPS, SHORTLIST_STEPS + SHORTLIST_STEPS_PER_PICK * seeds.length);
            }
            if (i < seeds.length) {
                boolean swapped = offerPlaceOf(seeds[i]);
                temperature *= 1 + THERMOSTAT_GAIN * (swapShare - (swapped ? 1 : 0));
            }
            if (money.hasCosts()) {
                if (i % STEPS_PER_NEW_PLACE == 0 && !money.isOverdrawn() && state.pickCount() < mostPicks) {
                    offerPlaceOf(SeedSpace.NO_ONE);
                }
                money.afterStep();
            }
        }
    }

    /** Sets the width, and returns the soft persistence of the present seeds at it, less any penalty. */
    double soften(double width) {
        score.soften(width);
        softPersistence = score.value();
        return softPersistence - money.penalty(0);
    }

    /** Among equals the latest set leads, because it was found under the sharpest objective. */
    private void remember() {
        int persistence = state.persistence();
        if (!money.isOverdrawn() && leaders.wouldTake(persistence, --tieRank)) {
            leaders.offerAgain(state.picks(), persistence, tieRank);
        }
    }

    private void drawUpShortlist() {
        IntSet picked = new IntOpenHashSet(state.picks());
        int[] outsiders =
                Arrays.stream(pool).filter(node -> !picked.contains(node)).toArray();
        score.updateStakes();
        // A newcomer's own value comes in place of that of an average seed.
        double ofPlace = goal.idleValue(state.picks()) / Math.max(1, state.pickCount());
        double[] promise = new double[outsiders.length];
        double[] perCost = new double[outsiders.length];
        for (int i = 0; i < outsiders.length; i++) {
            execution.checkCancelled();
            score.measureGainsOf(outsiders[i]);
            double gain =
                    score.promiseOf(outsiders[i], goal.idleValue(outsiders[i]) - (money.hasCosts() ? 0 : ofPlace));
            promise[i] = gain + noise() - (money.hasCosts() ? money.priceOf(outsiders[i]) : 0);
            perCost[i] = Knapsack.perUnit(gain, money.costOf(outsiders[i]));
        }
        shortlist = new int[Math.min(SHORTLIST, outsiders.length)];
        for (int i = 0; i < shortlist.length; i++) {
            // Cheap nodes never promise much, and are needed to spend the last of a budget.
            int position = takeLargest(money.hasCosts() && i % 2 == 1 ? perCost : promise);
            promise[position] = Double.NEGATIVE_INFINITY;
            perCost[position] = Double.NEGATIVE_INFINITY;
            shortlist[i] = outsiders[position];
        }
    }

    /** Returns whether the seeds changed. The place of {@link SeedSpace#NO_ONE} is a new one. */
    private boolean offerPlaceOf(int seed) {
        double toBeat = softPersistence - money.penalty(0) + noise();
        boolean isTaken = seed != SeedSpace.NO_ONE;
        if (isTaken) {
            state.setHidden(seed, true);
            score.vacate(seed);
        }
        int winner = bestInPlaceOf(seed, toBeat);
        if (isTaken) {
            state.setHidden(seed, false);
        }
        if (winner != NO_CHANGE) {
            replace(seed, winner);
        } else if (isTaken) {
            score.refreshAround(seed);
        }
        return winner != NO_CHANGE;
    }

    private void replace(int seed, int winner) {
        int newcomer = winner == EMPTY_PLACE ? SeedSpace.NO_ONE : shortlist[winner];
        if (seed != SeedSpace.NO_ONE) {
            state.remove(seed);
        }
        if (newcomer != SeedSpace.NO_ONE) {
            state.add(newcomer);
        }
        if (seed == SeedSpace.NO_ONE || newcomer == SeedSpace.NO_ONE) {
            shortlist = IntStream.concat(Arrays.stream(shortlist), IntStream.of(seed))
                    .filter(node -> node != newcomer && node != SeedSpace.NO_ONE)
                    .toArray();
            score.refreshAll();
        } else {
            shortlist[winner] = seed;
            score.refreshAround(newcomer);
            score.refreshAround(seed);
            if (goal.idleValue(newcomer) != goal.idleValue(seed)) {
                score.refreshAll();
            }
        }
        money.paidFor(state.picks());
        softPersistence = score.value();
        remember();
    }

    /** The position of the node that best fills the vacant place, unless none does better than {@code toBeat}. */
    private int bestInPlaceOf(int seed, double toBeat) {
        score.updateStakes();
        double ofPlace = seed == SeedSpace.NO_ONE ? 0 : goal.idleValue(seed);
        double[] luck = new double[shortlist.length];
        double[] promise = new double[shortlist.length];
        for (int i = 0; i < shortlist.length; i++) {
            luck[i] = noise() - money.penalty(money.costOf(shortlist[i]) - money.costOf(seed));
            promise[i] = score.promiseOf(shortlist[i], goal.idleValue(shortlist[i]) - ofPlace) + luck[i];
        }
        int winner = NO_CHANGE;
        double highest = toBeat;
        for (int tried = 0; tried < Math.min(MEASURED, shortlist.length); tried++) {
            int leader = takeLargest(promise);
            double offered =
                    score.valueWith(shortlist[leader], goal.idleValue(shortlist[leader]) - ofPlace) + luck[leader];
            if (offered > highest) {
                winner = leader;
                highest = offered;
            }
        }
        boolean mayStayEmpty = money.hasCosts() && seed != SeedSpace.NO_ONE;
        return mayStayEmpty
                        && score.valueWith(SeedSpace.NO_ONE, -ofPlace) - money.penalty(-money.costOf(seed)) + noise()
                                > highest
                ? EMPTY_PLACE
                : winner;
    }

    /** Gumbel noise. StrictMath keeps it the same on every machine. */
    private double noise() {
        return temperature == 0
                ? 0
                : -temperature * StrictMath.log(-StrictMath.log(random.nextDouble() + Double.MIN_NORMAL));
    }

    private static int takeLargest(double[] values) {
        int largest = 0;
        for (int i = 1; i < values.length; i++) {
            largest = values[i] > values[largest] ? i : largest;
        }
        values[largest] = Double.NEGATIVE_INFINITY;
        return largest;
    }
}
