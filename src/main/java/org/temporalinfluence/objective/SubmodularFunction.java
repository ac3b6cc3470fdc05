package org.temporalinfluence.objective;

import java.util.Arrays;

/**
 * A function of a growing set of nodes whose marginal gains never rise as the set grows. It is all that
 * {@link LazyGreedy} needs.
 */
public interface SubmodularFunction {
    /** What a node outside the set would add to it. */
    double gain(int node);

    void add(int node);

    default double[] gains(int[] nodes) {
        double[] gains = new double[nodes.length];
        for (int i = 0; i < gains.length; i++) {
            gains[i] = gain(nodes[i]);
        }
        return gains;
    }

    default void addAll(int... nodes) {
        Arrays.stream(nodes).forEach(this::add);
    }
}
