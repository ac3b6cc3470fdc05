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

    default void addAll(int... nodes) {
        Arrays.stream(nodes).forEach(this::add);
    }
}
