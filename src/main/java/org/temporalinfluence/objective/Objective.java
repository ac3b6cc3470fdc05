package org.temporalinfluence.objective;

import java.util.Arrays;
import java.util.BitSet;

/**
 * What is optimized: the expected value of the nodes reached, by seeds that stay within every limit. With a target, it
 * is the cost of reaching that.
 *
 * @param values what reaching each node is worth
 * @param costs what seeding each node costs. They are all 1 wherever they make no difference, and there is then no
 *     budget.
 * @param mostSeeds how many seeds there may be
 * @param budget the most that they may cost together, or {@link #UNLIMITED}
 * @param target the spread at which no further seed is wanted, or {@link #UNLIMITED}
 * @param isThrifty whether seeds that add nothing are left out. If not, there are exactly {@code mostSeeds}.
 */
public record Objective(
        NodeWeights values, NodeWeights costs, int mostSeeds, double budget, double target, boolean isThrifty) {
    public static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /**
     * Guarantee: sums of money that differ by less than this share are the same. So ten seeds at 0.1 fit a budget of 1,
     * and a cent too much does not fit one of a billion.
     */
    public static final double ROUNDING = 1e-12;

    /** Guarantee: a seed that adds less than this share of its own value adds nothing but rounding. */
    private static final double NEGLIGIBLE_GAIN = 1e-9;

    /** The classic problem: so many seeds, and every node is worth 1. */
    public static Objective ofSeeds(int count) {
        return ofSeeds(count, NodeWeights.ONES);
    }

    public static Objective ofSeeds(int count, NodeWeights values) {
        return new Objective(values, NodeWeights.ONES, count, UNLIMITED, UNLIMITED, false);
    }

    public boolean hasTarget() {
        return target != UNLIMITED;
    }

    /** Whether the number of seeds is the only limit. */
    public boolean countsSeeds() {
        return costs.areAllOne() && !hasTarget();
    }

    public boolean affords(int node) {
        return mostSeeds > 0 && costs.of(node) <= budget;
    }

    public boolean allows(int seedCount, double cost) {
        return seedCount <= mostSeeds && cost <= budget;
    }

    public boolean isNegligible(double gain, int node) {
        return gain <= NEGLIGIBLE_GAIN * values.of(node);
    }

    /** Whether seeds of this spread can do without one that adds so much to the others. */
    public boolean canSpare(int seed, double loss, double spread) {
        return isNegligible(loss, seed) || spread - loss >= target;
    }

    /** Seeds that reach the target beat those that do not, and among them the cheaper win. Otherwise spread decides. */
    public boolean prefers(Picks rival, Picks holder) {
        boolean reaches = rival.spread() >= target;
        if (reaches != holder.spread() >= target) {
            return reaches;
        }
        boolean isSameCost = Math.abs(rival.cost() - holder.cost()) <= ROUNDING * holder.cost();
        boolean isSameSpread = Math.abs(rival.spread() - holder.spread()) <= ROUNDING * holder.spread();
        if (!isSameCost && (reaches || isSameSpread)) {
            return rival.cost() < holder.cost();
        }
        return !isSameSpread && rival.spread() > holder.spread();
    }

    /** The objective of the further seeds, once these are paid for. The target stays that of all seeds together. */
    public Objective after(int... seeds) {
        double left = Math.max(0, budget - costs.sumOf(seeds));
        return new Objective(values, costs, mostSeeds - seeds.length, left, target, isThrifty);
    }

    public Objective reaching(double newTarget) {
        return new Objective(values, costs, mostSeeds, budget, newTarget, isThrifty);
    }

    /** The most spread for no more than this cost, within the limits so far. */
    public Objective spendingAtMost(double cost) {
        return costs.areAllOne()
                ? new Objective(values, costs, (int) Math.min(mostSeeds, cost), UNLIMITED, UNLIMITED, isThrifty)
                : new Objective(
                        values, costs, mostSeeds, Math.min(budget, cost * (1 + ROUNDING)), UNLIMITED, isThrifty);
    }

    /** With no more places than the budget could fill from these nodes. */
    public Objective amongAtMost(BitSet nodes) {
        double[] fromCheapest = nodes.stream().mapToDouble(costs::of).toArray();
        Arrays.sort(fromCheapest);
        int most = 0;
        for (double left = budget;
                most < Math.min(mostSeeds, fromCheapest.length) && fromCheapest[most] <= left;
                most++) {
            left -= fromCheapest[most];
        }
        return new Objective(values, costs, most, budget, target, isThrifty);
    }

    public Objective weighing(NodeWeights newValues, NodeWeights newCosts) {
        return new Objective(newValues, newCosts, mostSeeds, budget, target, isThrifty);
    }
}
