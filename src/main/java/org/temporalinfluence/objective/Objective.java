package org.temporalinfluence.objective;

import java.util.Arrays;

/**
 * What is optimized: the expected value of the nodes reached, by seeds that stay within every limit.
 *
 * @param values what reaching each node is worth
 * @param costs what seeding each node costs
 * @param mostSeeds how many seeds there may be
 * @param budget the most that they may cost together, or infinity
 * @param target the spread at which no further seed is wanted, or infinity
 */
public record Objective(NodeWeights values, NodeWeights costs, int mostSeeds, double budget, double target) {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** Guarantee: ten seeds at 0.1 fit a budget of 1, though subtracting them one by one leaves a little too little. */
    private static final double ROUNDING = 1e-9;

    /** The classic problem: so many seeds, and every node is worth 1. */
    public static Objective ofSeeds(int count) {
        return new Objective(NodeWeights.ONES, NodeWeights.ONES, count, UNLIMITED, UNLIMITED);
    }

    /** Whether the number of seeds is the only limit. */
    public boolean countsSeeds() {
        return costs.areAllOne() && budget == UNLIMITED && target == UNLIMITED;
    }

    public boolean isClassic() {
        return values.areAllOne() && countsSeeds();
    }

    /** Each algorithm that can only count nodes and seeds says so by calling this. */
    public void requireClassic(Object algorithm) {
        if (!isClassic()) {
            throw new IllegalArgumentException(algorithm + " takes no values, costs, budget or target.");
        }
    }

    public boolean wantsMoreSeeds() {
        return mostSeeds > 0 && target > 0;
    }

    public boolean affords(int node) {
        return costs.of(node) * (1 - ROUNDING) <= budget;
    }

    /** The objective of the further seeds, once these are paid for and this much spread is reached. */
    public Objective after(double spread, int... seeds) {
        double spent = Arrays.stream(seeds).mapToDouble(costs::of).sum();
        return new Objective(values, costs, mostSeeds - seeds.length, Math.max(0, budget - spent), target - spread);
    }

    /** The most that any allowed seeds cost together. */
    double mostCost() {
        return Math.min(budget, mostSeeds * costs.largest());
    }
}
