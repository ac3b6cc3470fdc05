package org.temporalinfluence.solver.persistence.search;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.goal.PersistenceMemory;
import org.temporalinfluence.solver.persistence.samples.SampleTable;
import org.temporalinfluence.solver.persistence.samples.SeedState;

/**
 * One Markov chain over seed sets of a fixed size, which swaps seeds to raise their {@link SoftPersistence}. It
 * remembers the sets with the most true persistence that it has met.
 *
 * <p>A <em>step</em> offers one seed's place to a shortlist of other nodes. The gains that these had when they were
 * last measured rank the shortlist cheaply, and only the first few are measured on the RR sets. Gumbel noise on each
 * score turns taking the best into a Boltzmann draw. The temperature adjusts itself until a given share of the steps
 * end in a swap, so it needs no scale.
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

    /** Guarantee: no chance is 0, so {@link SoftPersistence#stakes} may divide by it. */
    private static final double LEAST_CHANCE = 1e-9;

    private final PersistenceGoal goal;
    private final SampleTable table;
    private final SeedState state;
    private final SoftPersistence soft;
    private final RandomStream random;
    private final Execution execution;
    private final int[] pool;
    private final Leaderboard leaders = new Leaderboard(LEADERS);

    private final float[] rememberedGain;
    private final double[] margin;
    private final double[] chance;
    private final double[] stake;
    private final double[] replacedChance;
    private int[] shortlist = {};
    private int stepsUntilNewShortlist;
    private long tieRank;
    private double squaredWidth = 1;
    private double softPersistence;
    private double temperature = Double.NaN;

    /** {@code pool} holds the free nodes that may join. */
    SwapChain(SampleTable table, int[] pool, int[] picks, long key) {
        goal = table.problem().goal();
        table.reserve(PersistenceMemory.swapChain(table.rowCount(), goal.snapshotCount()));
        this.table = table;
        execution = table.problem().execution();
        this.pool = pool;
        state = new SeedState(table, picks);
        soft = SoftPersistence.of(goal.rule(), goal.snapshotCount());
        random = new RandomStream(key);
        rememberedGain = new float[table.rowCount()];
        margin = new double[goal.snapshotCount()];
        chance = new double[goal.snapshotCount()];
        stake = new double[goal.snapshotCount()];
        replacedChance = new double[goal.snapshotCount()];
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
        stepsUntilNewShortlist = 0;
    }

    /**
     * Offers every seed's place once.
     *
     * @param width the margin, in nodes, at which a snapshot passes with a chance of 85%
     * @param swapShare the share of steps that should end in a swap; 0 accepts only improvements
     */
    void sweep(double width, double swapShare) {
        soften(width);
        int[] seeds = random.shuffled(state.picks());
        if (swapShare == 0) {
            temperature = 0;
        } else if (!(temperature > 0)) {
            temperature = FIRST_TEMPERATURE * Math.sqrt(softPersistence) * Math.min(1, Math.sqrt(softPersistence));
        }
        for (int i = 0; i < seeds.length && !execution.outOfTime(); i++) {
            if (stepsUntilNewShortlist-- == 0) {
                drawUpShortlist();
                stepsUntilNewShortlist =
                        Math.min(MOST_SHORTLIST_STEPS, SHORTLIST_STEPS + SHORTLIST_STEPS_PER_PICK * seeds.length);
            }
            boolean swapped = offerPlaceOf(seeds[i]);
            temperature *= 1 + THERMOSTAT_GAIN * (swapShare - (swapped ? 1 : 0));
            if (swapped) {
                remember();
            }
        }
    }

    /** Sets the width, and returns the soft persistence of the present seeds at it. */
    double soften(double width) {
        squaredWidth = width * width;
        for (int snapshot = 0; snapshot < margin.length; snapshot++) {
            refresh(snapshot, 0);
        }
        softPersistence = soft.value(chance);
        return softPersistence;
    }

    /** Among equals the latest set leads, because it was found under the sharpest objective. */
    private void remember() {
        int persistence = state.persistence();
        if (leaders.wouldTake(persistence, --tieRank)) {
            leaders.offerAgain(state.picks(), persistence, tieRank);
        }
    }

    private void drawUpShortlist() {
        IntSet picked = new IntOpenHashSet(state.picks());
        int[] outsiders =
                Arrays.stream(pool).filter(node -> !picked.contains(node)).toArray();
        soft.stakes(chance, stake);
        double[] promise = new double[outsiders.length];
        for (int i = 0; i < outsiders.length; i++) {
            execution.checkCancelled();
            for (int row = table.first(outsiders[i]); row < table.endOfSampled(outsiders[i]); row++) {
                rememberedGain[row] = (float) state.gain(row);
            }
            promise[i] = promiseOf(outsiders[i]) + noise();
        }
        shortlist = new int[Math.min(SHORTLIST, outsiders.length)];
        for (int i = 0; i < shortlist.length; i++) {
            shortlist[i] = outsiders[takeLargest(promise)];
        }
    }

    private boolean offerPlaceOf(int seed) {
        double toBeat = softPersistence + noise();
        state.setHidden(seed, true);
        for (int row = table.first(seed); row < table.end(seed); row++) {
            int snapshot = table.snapshot(row);
            double before = margin[snapshot];
            refresh(snapshot, goal.idleSeedValue());
            rememberedGain[row] = (float) (before - margin[snapshot]);
        }
        int winner = bestOnShortlist(toBeat);
        state.setHidden(seed, false);
        if (winner >= 0) {
            state.remove(seed);
            state.add(shortlist[winner]);
            refreshAround(shortlist[winner]);
            shortlist[winner] = seed;
        }
        refreshAround(seed);
        softPersistence = winner >= 0 ? soft.value(chance) : softPersistence;
        return winner >= 0;
    }

    /** The position of the node that best fills the vacant place, or −1 if none does better than {@code toBeat}. */
    private int bestOnShortlist(double toBeat) {
        soft.stakes(chance, stake);
        double[] luck = new double[shortlist.length];
        double[] promise = new double[shortlist.length];
        for (int i = 0; i < shortlist.length; i++) {
            luck[i] = noise();
            promise[i] = promiseOf(shortlist[i]) + luck[i];
        }
        int winner = -1;
        double highest = toBeat;
        for (int tried = 0; tried < Math.min(MEASURED, shortlist.length); tried++) {
            int leader = takeLargest(promise);
            double offered = softPersistenceWith(shortlist[leader]) + luck[leader];
            if (offered > highest) {
                winner = leader;
                highest = offered;
            }
        }
        return winner;
    }

    /**
     * A first-order guess of the soft persistence that the node would add: in each snapshot, the rise in the chance of
     * passing that its remembered gain gives, times the snapshot's stake.
     */
    private double promiseOf(int node) {
        double promise = 0;
        for (int row = table.first(node), end = table.endOfSampled(node); row < end; row++) {
            int snapshot = table.snapshot(row);
            promise += stake[snapshot] * (chanceAt(margin[snapshot] + rememberedGain[row]) - chance[snapshot]);
        }
        return promise;
    }

    private double softPersistenceWith(int node) {
        int first = table.first(node);
        int end = table.end(node);
        for (int row = first; row < end; row++) {
            int snapshot = table.snapshot(row);
            double gain = state.gain(row);
            rememberedGain[row] = (float) gain;
            replacedChance[row - first] = chance[snapshot];
            chance[snapshot] = chanceAt(margin[snapshot] + gain);
        }
        double withNode = soft.value(chance);
        for (int row = first; row < end; row++) {
            chance[table.snapshot(row)] = replacedChance[row - first];
        }
        return withNode;
    }

    private void refreshAround(int node) {
        for (int row = table.first(node); row < table.end(node); row++) {
            refresh(table.snapshot(row), 0);
        }
    }

    /**
     * Brings the margin above the threshold, and the chance of passing, up to date. While a seed is hidden, its place
     * counts as held by an idle seed.
     */
    private void refresh(int snapshot, int vacantPlaceValue) {
        margin[snapshot] = state.spread(snapshot) + vacantPlaceValue - goal.needed(snapshot);
        chance[snapshot] = chanceAt(margin[snapshot]);
    }

    /** A sigmoid whose long tails still pull on snapshots far from the threshold. */
    private double chanceAt(double nodesAbove) {
        return 0.5 + (0.5 - LEAST_CHANCE) * nodesAbove / Math.sqrt(squaredWidth + nodesAbove * nodesAbove);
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
