package org.temporalinfluence.solver.persistence.search;

import org.temporalinfluence.objective.Knapsack;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;

/**
 * The money of a {@link SwapChain}. Seeds may cost more than the budget for a while, at a penalty for each unit, since
 * that is how one dear seed gets in for several cheap ones. The rate adjusts itself until they do so for a given share
 * of the steps, so it needs no scale.
 */
final class Overdraft {
    // Tuning: the share of the steps to spend over the budget, and the most that one step changes the rate by.
    private static final double OVERDRAWN_SHARE = 0.3;
    private static final double RATE_GAIN = 0.05;

    /** Guarantee: the rate stays within this factor of its first value, so it can always come back. */
    private static final double RATE_RANGE = 1e4;

    private final Objective objective;
    private double spent;
    private double firstRate = Double.NaN;
    private double rate;
    private boolean isForbidden;

    Overdraft(Objective objective) {
        this.objective = objective;
    }

    /** If not, the number of seeds is fixed, and nothing else here matters. */
    boolean hasCosts() {
        return !objective.costs().areAllOne();
    }

    /** {@code softPersistence} sets the first rate. */
    void startSweep(double softPersistence, boolean allowsOverdraft) {
        if (Double.isNaN(firstRate)) {
            firstRate = Knapsack.perUnit(
                    softPersistence, Knapsack.ofCosts(objective).room());
            rate = firstRate;
        }
        isForbidden = !allowsOverdraft;
    }

    void paidFor(int[] picks) {
        spent = objective.costs().sumOf(picks);
    }

    void afterStep() {
        rate *= 1 + RATE_GAIN * ((isOverdrawn() ? 1 : 0) - OVERDRAWN_SHARE);
        rate = Math.max(firstRate / RATE_RANGE, Math.min(firstRate * RATE_RANGE, rate));
    }

    boolean isOverdrawn() {
        return spent > objective.budget();
    }

    /** 0 for {@link SeedSpace#NO_ONE}. */
    double costOf(int node) {
        return node == SeedSpace.NO_ONE ? 0 : objective.costs().of(node);
    }

    /** The penalty if the seeds cost so much more than now. */
    double penalty(double moreCost) {
        double excess = spent + moreCost - objective.budget();
        return excess > 0 ? excess * (isForbidden ? firstRate * RATE_RANGE : rate) : 0;
    }

    /** What the node's cost is worth in soft persistence, once the budget is used up. */
    double priceOf(int node) {
        return rate * costOf(node);
    }
}
