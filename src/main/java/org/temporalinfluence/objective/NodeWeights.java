package org.temporalinfluence.objective;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A number of at least 0 for each node: its value, or its cost. Immutable. */
public final class NodeWeights {
    /** Every node counts 1, however many there are. */
    public static final NodeWeights ONES = new NodeWeights();

    /** Guarantee: a long holds the units of all nodes, summed over so many worlds. */
    private static final long USUAL_WORLDS = 1 << 24;

    private final double @Nullable [] weights;
    private final long @Nullable [] units;
    private final double largest;
    private final double mean;
    private final double unit;

    private NodeWeights() {
        weights = null;
        units = null;
        largest = 1;
        mean = 1;
        unit = 1;
    }

    private NodeWeights(double[] weights, long worlds) {
        DoubleSummaryStatistics all = Arrays.stream(weights).summaryStatistics();
        this.weights = weights;
        largest = Math.max(0, all.getMax());
        mean = all.getSum() > 0 ? all.getAverage() : 1;
        int bitsOfTotal = Long.numberOfLeadingZeros(Math.max(USUAL_WORLDS, worlds)) - 2;
        unit = all.getSum() > 0 ? Math.scalb(1.0, Math.getExponent(all.getSum()) - bitsOfTotal) : 1;
        units = Arrays.stream(weights)
                .mapToLong(weight -> Math.round(weight / unit))
                .toArray();
    }

    public static NodeWeights from(double... weights) {
        return new NodeWeights(weights.clone(), USUAL_WORLDS);
    }

    public static NodeWeights from(int nodeCount, IntToDoubleFunction weightOf) {
        return new NodeWeights(
                IntStream.range(0, nodeCount).mapToDouble(weightOf).toArray(), USUAL_WORLDS);
    }

    public static long bytesFor(long nodeCount) {
        return (Double.BYTES + Long.BYTES) * nodeCount;
    }

    /** The weights of so many nodes under other numbers. {@code original} gives each one's number here. */
    public NodeWeights renumbered(int nodeCount, IntUnaryOperator original) {
        return weights == null ? this : from(nodeCount, node -> of(original.applyAsInt(node)));
    }

    /** The same, but 0 outside these nodes, and in units whose sum over so many worlds fits a long. */
    public NodeWeights within(IntPredicate counts, long worlds) {
        return weights == null
                ? this
                : new NodeWeights(
                        IntStream.range(0, weights.length)
                                .mapToDouble(node -> counts.test(node) ? of(node) : 0)
                                .toArray(),
                        worlds);
    }

    public boolean areAllOne() {
        return weights == null;
    }

    public double of(int node) {
        return weights == null ? 1 : weights[node];
    }

    public double sumOf(int[] nodes) {
        return weights == null
                ? nodes.length
                : Arrays.stream(nodes).mapToDouble(this::of).sum();
    }

    /** The sum over the first so many nodes. */
    public double total(int nodeCount) {
        return weights == null
                ? nodeCount
                : Arrays.stream(weights, 0, nodeCount).sum();
    }

    public double largest() {
        return largest;
    }

    /** What stands for "one node" in a rule about spreads, so that the currency makes no difference. It is above 0. */
    public double mean() {
        return mean;
    }

    /** See {@link #unitsOf(int)}. It is a power of two, so whole weights are not rounded. */
    public double unit() {
        return unit;
    }

    /**
     * The weight as a whole number of units. Simulators add these up, so that their sums do not depend on the order of
     * the threads.
     */
    public long unitsOf(int node) {
        return units == null ? 1 : units[node];
    }

    /** The weight in whole units. Sums of these are exact, so adding and taking away leaves nothing behind. */
    public double rounded(int node) {
        return unit * unitsOf(node);
    }

    /** The sum over the nodes of the list, from the {@code first} on. */
    public long unitsOf(IntList nodes, int first) {
        if (units == null) {
            return (long) nodes.size() - first;
        }
        long sum = 0;
        for (int i = first; i < nodes.size(); i++) {
            sum += units[nodes.getInt(i)];
        }
        return sum;
    }
}
