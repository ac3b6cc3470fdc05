package org.temporalinfluence.diffusion;

import org.temporalinfluence.Internal;

/**
 * Where a network's reverse samples come from. A root without a live in-arc is alone in its sample, so that case is counted
 * and never drawn: a node is a root in proportion to its chance of having one. Immutable.
 */
@Internal
public final class SampleSpace {
    // Leaves something to draw where every probability is 0.
    private static final double LEAST_WEIGHT = 1e-12;

    private final Network network;
    private final LiveArcs liveArcs;
    private final double[] certain;
    private final double[] weightThrough;

    public SampleSpace(Network network) {
        this.network = network;
        liveArcs = network.triggering.inOneWorld(network.incoming.start);
        certain = new double[network.nodeCount()];
        weightThrough = new double[network.nodeCount()];
        double sum = 0;
        for (int node = 0; node < certain.length; node++) {
            certain[node] = network.hasInArc(node) ? Math.min(1 - LEAST_WEIGHT, liveArcs.quietBelow(node)) : 1;
            sum += 1 - certain[node];
            weightThrough[node] = sum;
        }
    }

    /** The spread that all samples together stand for. */
    public double weight() {
        return weightThrough[weightThrough.length - 1];
    }

    /** The part of a seed's own 1 that no sample shows. */
    public double unsampledSelf(int node) {
        return certain[node];
    }

    /** The root at a position between 0 and {@link #weight}, looking from {@code earliest} on. */
    public int rootAt(double position, int earliest) {
        double inside = Math.min(position, Math.nextDown(weight()));
        int root = earliest;
        while (weightThrough[root] <= inside) {
            root++;
        }
        return root;
    }

    /** One for each thread. A sample ends as soon as it meets a seed: it is covered, whoever else is in it. */
    public SingleWorldWalk newWalk(int[] seeds) {
        return new SingleWorldWalk(network.incoming, liveArcs, certain, seeds);
    }
}
