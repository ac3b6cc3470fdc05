package org.temporalinfluence.solver.persistence.search;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.samples.SampleTable;
import org.temporalinfluence.solver.persistence.samples.SeedState;

/**
 * One walk through seed sets, by swaps that are judged on soft persistence. It remembers the best sets that it met.
 *
 * <p>A step offers one seed's place to a shortlist. Remembered gains rank the shortlist cheaply, and only its leaders are
 * measured on the samples. Noise on each node's value makes the choice a Boltzmann draw, at a temperature that follows
 * the share of steps that should end in a swap, and so needs no scale.
 */
public final class SwapChain {
    public static final int BYTES_PER_ROW = 4;
    static final int BYTES_PER_SNAPSHOT = 96;

    private static final int SHORTLIST = 32;
    private static final int MEASURED = 3;
    private static final double LEAST_CHANCE = 1e-9;
    private static final double THERMOSTAT_GAIN = 0.05;

    private final PersistenceGoal goal;
    private final SampleTable table;
    private final SeedState state;
    private final SoftPersistence soft;
    private final RandomStream random;
    private final Execution execution;
    private final int[] pool;
    private final Leaderboard leaders = new Leaderboard();

    private final float[] rememberedGain;
    private final double[] margin;
    private final double[] chance;
    private final double[] stake;
    private final double[] replacedChance;
    private int[] shortlist = {};
    private int stepsUntilNewShortlist;
    private double squaredWidth = 1;
    private double value;
    private double temperature = Double.NaN;

    /** {@code pool} holds the free nodes that may join. */
    SwapChain(SampleTable table, int[] pool, int[] picks, long key, Execution execution) {
        goal = table.problem().goal();
        table.reserve((long) BYTES_PER_ROW * table.rowCount() + (long) BYTES_PER_SNAPSHOT * goal.snapshotCount());
        this.table = table;
        this.execution = execution;
        this.pool = pool;
        state = new SeedState(table, picks);
        soft = SoftPersistence.of(goal.rule(), goal.snapshotCount());
        random = new RandomStream(key);
        rememberedGain = new float[table.rowCount()];
        margin = new double[goal.snapshotCount()];
        chance = new double[goal.snapshotCount()];
        stake = new double[goal.snapshotCount()];
        replacedChance = new double[goal.snapshotCount()];
        leaders.offer(state.persistence(), state::picks);
    }

    Leaderboard leaders() {
        return leaders;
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
            temperature = 0.03 * Math.sqrt(value) * Math.min(1, Math.sqrt(value));
        }
        for (int i = 0; i < seeds.length && !execution.outOfTime(); i++) {
            if (stepsUntilNewShortlist-- == 0) {
                drawUpShortlist();
                stepsUntilNewShortlist = Math.min(400, 50 + 3 * seeds.length);
            }
            boolean swapped = offerPlaceOf(seeds[i]);
            temperature *= 1 + THERMOSTAT_GAIN * (swapShare - (swapped ? 1 : 0));
            if (swapped) {
                leaders.offer(state.persistence(), state::picks);
            }
        }
    }

    /** Sets the width, and returns the soft persistence of the present seeds at it. */
    double soften(double width) {
        squaredWidth = width * width;
        for (int snapshot = 0; snapshot < margin.length; snapshot++) {
            refresh(snapshot, 0);
        }
        value = soft.value(chance);
        return value;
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
        double toBeat = value + noise();
        state.hide(seed);
        for (int row = table.first(seed); row < table.end(seed); row++) {
            int snapshot = table.snapshot(row);
            double before = margin[snapshot];
            refresh(snapshot, goal.idleSeedWorth());
            rememberedGain[row] = (float) (before - margin[snapshot]);
        }
        int winner = bestOnShortlist(toBeat);
        state.unhide(seed);
        if (winner >= 0) {
            state.remove(seed);
            state.add(shortlist[winner]);
            refreshAround(shortlist[winner]);
            shortlist[winner] = seed;
        }
        refreshAround(seed);
        value = winner >= 0 ? soft.value(chance) : value;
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
            double offered = valueWith(shortlist[leader]) + luck[leader];
            if (offered > highest) {
                winner = leader;
                highest = offered;
            }
        }
        return winner;
    }

    /** A first-order guess, from remembered gains, of what the node would add where it matters. */
    private double promiseOf(int node) {
        double promise = 0;
        for (int row = table.first(node), end = table.endOfSampled(node); row < end; row++) {
            int snapshot = table.snapshot(row);
            promise += stake[snapshot] * (chanceAt(margin[snapshot] + rememberedGain[row]) - chance[snapshot]);
        }
        return promise;
    }

    private double valueWith(int node) {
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

    private void refresh(int snapshot, int vacantPlaceWorth) {
        margin[snapshot] = state.spread(snapshot) + vacantPlaceWorth - goal.needed(snapshot);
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
