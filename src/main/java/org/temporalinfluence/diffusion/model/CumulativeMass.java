package org.temporalinfluence.diffusion.model;

import java.util.function.IntToDoubleFunction;

/** The nodes laid end to end, each as long as its mass, so that a random position picks one in proportion to that. */
public final class CumulativeMass {
    private final double[] massThrough;

    public CumulativeMass(int nodeCount, IntToDoubleFunction massOf) {
        massThrough = new double[nodeCount];
        double sum = 0;
        for (int node = 0; node < nodeCount; node++) {
            sum += massOf.applyAsDouble(node);
            massThrough[node] = sum;
        }
    }

    /** There is at least one node. */
    public double total() {
        return massThrough[massThrough.length - 1];
    }

    /** Where the node ends. */
    public double through(int node) {
        return massThrough[node];
    }

    /**
     * The node at a position between 0 and a {@link #total} above 0. Callers ask for rising positions, so the search
     * gallops on from the {@code earliest} node that it could be.
     */
    public int nodeAt(double position, int earliest) {
        double inside = Math.min(position, Math.nextDown(total()));
        int node = earliest;
        for (int stride = 1; massThrough[node] <= inside; ) {
            boolean fits = node + stride < massThrough.length && massThrough[node + stride - 1] <= inside;
            node += fits ? stride : 0;
            stride = fits ? 2 * stride : stride / 2;
        }
        return node;
    }
}
