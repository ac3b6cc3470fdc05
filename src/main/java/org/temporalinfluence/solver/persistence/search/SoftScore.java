package org.temporalinfluence.solver.persistence.search;

import java.util.Arrays;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.samples.SampleTable;
import org.temporalinfluence.solver.persistence.samples.SeedState;

/**
 * The {@link SoftPersistence} of a {@link SeedState}, and what it would be with another seed. A snapshot's chance of
 * passing rises smoothly with its margin above the threshold.
 *
 * <p>A <em>shift</em> is a change of the spread in all snapshots alike, as when an idle seed gives way to one of another
 * value. It costs a pass over them all, and is 0 wherever all nodes count the same.
 */
final class SoftScore {
    /** Guarantee: no chance is 0, so {@link SoftPersistence#stakes} may divide by it. */
    private static final double LEAST_CHANCE = 1e-9;

    private final PersistenceGoal goal;
    private final SampleTable table;
    private final SeedState state;
    private final SoftPersistence soft;
    private final float[] rememberedGain;
    private final double[] margin;
    private final double[] chance;
    private final double[] stake;
    private final double[] otherChance;
    private double squaredWidth = 1;

    /** What a shift of one width adds by the present stakes, or NaN if no one has asked. */
    private double gainOfRise;

    private double lossOfFall;

    SoftScore(SampleTable table, SeedState state) {
        this.table = table;
        this.state = state;
        goal = table.problem().goal();
        soft = SoftPersistence.of(goal.rule(), goal.snapshotCount());
        rememberedGain = new float[table.rowCount()];
        margin = new double[goal.snapshotCount()];
        chance = new double[goal.snapshotCount()];
        stake = new double[goal.snapshotCount()];
        otherChance = new double[goal.snapshotCount()];
    }

    /** At a margin of {@code width}, a snapshot passes with a chance of 85%. */
    void soften(double width) {
        squaredWidth = width * width;
        refreshAll();
    }

    double value() {
        return soft.value(chance);
    }

    void refreshAll() {
        for (int snapshot = 0; snapshot < margin.length; snapshot++) {
            refresh(snapshot, 0);
        }
    }

    void refreshAround(int node) {
        for (int row = table.first(node); row < table.end(node); row++) {
            refresh(table.snapshot(row), 0);
        }
    }

    /** For a seed that the state has just hidden. It still counts as an idle seed, so only its own rows change. */
    void vacate(int seed) {
        double idleValue = goal.idleValue(seed);
        for (int row = table.first(seed); row < table.end(seed); row++) {
            int snapshot = table.snapshot(row);
            double before = margin[snapshot];
            refresh(snapshot, idleValue);
            rememberedGain[row] = (float) (before - margin[snapshot]);
        }
    }

    void measureGainsOf(int node) {
        for (int row = table.first(node); row < table.endOfSampled(node); row++) {
            rememberedGain[row] = (float) state.gain(row);
        }
    }

    /** Must come before {@link #promiseOf}, after any change. */
    void updateStakes() {
        soft.stakes(chance, stake);
        gainOfRise = Double.NaN;
    }

    /**
     * A first-order guess of the soft persistence that the node would add: in each snapshot, the rise in the chance of
     * passing that its remembered gain gives, times the snapshot's stake.
     */
    double promiseOf(int node, double shift) {
        double promise = shift == 0 ? 0 : promiseOfShift(shift);
        for (int row = table.first(node), end = table.endOfSampled(node); row < end; row++) {
            int snapshot = table.snapshot(row);
            double without = shift == 0 ? chance[snapshot] : chanceAt(margin[snapshot] + shift);
            promise += stake[snapshot] * (chanceAt(margin[snapshot] + shift + rememberedGain[row]) - without);
        }
        return promise;
    }

    /** Measured on the RR sets. The node may be {@link SeedSpace#NO_ONE}. */
    double valueWith(int node, double shift) {
        if (shift == 0) {
            System.arraycopy(chance, 0, otherChance, 0, chance.length);
        } else {
            Arrays.setAll(otherChance, snapshot -> chanceAt(margin[snapshot] + shift));
        }
        if (node != SeedSpace.NO_ONE) {
            for (int row = table.first(node), end = table.end(node); row < end; row++) {
                double gain = state.gain(row);
                rememberedGain[row] = (float) gain;
                otherChance[table.snapshot(row)] = chanceAt(margin[table.snapshot(row)] + shift + gain);
            }
        }
        return soft.value(otherChance);
    }

    /** Two passes serve all nodes, at the price of taking the gain to be linear on either side. */
    private double promiseOfShift(double shift) {
        double width = Math.sqrt(squaredWidth);
        if (Double.isNaN(gainOfRise)) {
            gainOfRise = 0;
            lossOfFall = 0;
            for (int snapshot = 0; snapshot < margin.length; snapshot++) {
                gainOfRise += stake[snapshot] * (chanceAt(margin[snapshot] + width) - chance[snapshot]);
                lossOfFall += stake[snapshot] * (chance[snapshot] - chanceAt(margin[snapshot] - width));
            }
        }
        return shift / width * (shift > 0 ? gainOfRise : lossOfFall);
    }

    private void refresh(int snapshot, double ofVacantPlace) {
        margin[snapshot] = state.spread(snapshot) + ofVacantPlace - goal.needed(snapshot);
        chance[snapshot] = chanceAt(margin[snapshot]);
    }

    /** A sigmoid whose long tails still pull on snapshots far from the threshold. */
    private double chanceAt(double above) {
        return 0.5 + (0.5 - LEAST_CHANCE) * above / Math.sqrt(squaredWidth + above * above);
    }
}
