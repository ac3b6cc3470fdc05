package org.temporalinfluence.objective;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * A number of at least 0 for each node: its value, or its cost.
 *
 * @param weights null if all are 1
 * @param unit see {@link #unitsOf(int)}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record NodeWeights(double @Nullable [] weights, double largest, double unit) {
    /** Every node counts 1, however many there are. */
    public static final NodeWeights ONES = new NodeWeights(null, 1, 1);

    /**
     * Guarantee: rounding to units errs by 2^−36 of the total for a node, and a long holds the sum over 2^26 worlds.
     */
    private static final int BITS_OF_TOTAL = 36;

    public static NodeWeights from(double... weights) {
        DoubleSummaryStatistics all = Arrays.stream(weights).summaryStatistics();
        return new NodeWeights(
                weights.clone(), all.getMax(), Math.scalb(1.0, Math.getExponent(all.getSum()) - BITS_OF_TOTAL));
    }

    public boolean areAllOne() {
        return weights == null;
    }

    public double of(int node) {
        return weights == null ? 1 : weights[node];
    }

    /** The sum over the first so many nodes. */
    public double total(int nodeCount) {
        return weights == null
                ? nodeCount
                : Arrays.stream(weights, 0, nodeCount).sum();
    }

    /**
     * The weight as a whole number of units. Simulators add these up, so that their sums do not depend on the order of
     * the threads.
     */
    public long unitsOf(int node) {
        return weights == null ? 1 : Math.round(weights[node] / unit);
    }

    public long unitsOf(IntList nodes) {
        return weights == null
                ? nodes.size()
                : nodes.intStream().mapToLong(this::unitsOf).sum();
    }
}
