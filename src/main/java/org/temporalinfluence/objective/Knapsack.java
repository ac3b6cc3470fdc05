package org.temporalinfluence.objective;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * One limit that all allowed seed sets keep: their prices sum to at most {@code room}. Greedy goes by gain for each
 * unit of such a price, and the fractional knapsack of the gains bounds the optimum.
 */
public record Knapsack(IntToDoubleFunction prices, double room) {
    /** Guarantee: a free node comes first without a division by 0. */
    private static final double LEAST_PRICE = 1e-200;

    public static Knapsack ofSeeds(Objective objective) {
        return new Knapsack(node -> 1, objective.mostSeeds());
    }

    public static Knapsack ofCosts(Objective objective) {
        NodeWeights costs = objective.costs();
        return new Knapsack(costs::of, Math.min(objective.budget(), objective.mostSeeds() * costs.largest()));
    }

    /** Both limits in one: a place among the seeds costs {@code fee} on top of the node's own cost. */
    public static Knapsack withFee(Objective objective, double fee) {
        Knapsack money = ofCosts(objective);
        return new Knapsack(node -> money.prices.applyAsDouble(node) + fee, money.room + fee * objective.mostSeeds());
    }

    /** Those that give different bounds. */
    public static List<Knapsack> of(Objective objective) {
        return objective.costs().areAllOne()
                ? List.of(ofSeeds(objective))
                : List.of(ofCosts(objective), ofSeeds(objective));
    }

    /** A finite number, even for what is free. */
    public static double perUnit(double gain, double price) {
        return gain / Math.max(LEAST_PRICE, price);
    }

    /** It is above 0. */
    public double priceOf(int node) {
        return Math.max(LEAST_PRICE, prices.applyAsDouble(node));
    }

    boolean isFree(int node) {
        return prices.applyAsDouble(node) == 0;
    }
}
