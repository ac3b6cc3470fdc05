package org.temporalinfluence.diffusion;

import org.temporalinfluence.execution.RandomStream;

/** Every node keeps at most one in-arc: its arcs share out the interval [0, 1), and one draw lands in it. */
final class LinearThreshold implements Triggering {
    private final double[] weight;
    private final double[] weightBefore;
    private final int[] target;

    LinearThreshold(int[] firstInArc, double[] weight) {
        this.weight = weight;
        weightBefore = new double[weight.length];
        target = new int[weight.length];
        for (int node = 0; node + 1 < firstInArc.length; node++) {
            double sum = 0;
            for (int arc = firstInArc[node]; arc < firstInArc[node + 1]; arc++) {
                weightBefore[arc] = sum;
                target[arc] = node;
                sum += weight[arc];
            }
        }
    }

    @Override
    public long liveWorlds(int arc, long key) {
        long draw = RandomStream.derive(key, target[arc]);
        return Worlds.below(weightBefore[arc] + weight[arc], draw) ^ Worlds.below(weightBefore[arc], draw);
    }

    @Override
    public double anyLive(int firstArc, int endArc) {
        return firstArc == endArc ? 0 : Math.min(1, weightBefore[endArc - 1] + weight[endArc - 1]);
    }
}
