package org.temporalinfluence.diffusion;

import org.temporalinfluence.execution.RandomStream;

/** Live arcs under IC: skips over dead ones at the node's highest probability, and thins the arcs that have less. */
final class GeometricSkips implements LiveArcs {
    private static final int SHORT_LIST = 24;

    private final int[] firstInArc;
    private final double[] probability;
    private final double[] highest;
    private final double[] skipScale;
    private final boolean[] uneven;

    GeometricSkips(int[] firstInArc, double[] probability) {
        this.firstInArc = firstInArc;
        this.probability = probability;
        highest = new double[firstInArc.length - 1];
        skipScale = new double[highest.length];
        uneven = new boolean[highest.length];
        for (int node = 0; node < highest.length; node++) {
            for (int arc = firstInArc[node]; arc < firstInArc[node + 1]; arc++) {
                highest[node] = Math.max(highest[node], probability[arc]);
                uneven[node] |= probability[arc] != probability[firstInArc[node]];
            }
            skipScale[node] = highest[node] == 0 ? -Double.MAX_VALUE : 1 / Math.log1p(-highest[node]);
        }
    }

    @Override
    public int next(int node, int fromArc, int endArc, double draw, RandomStream random) {
        int arc = fromArc + deadArcs(node, endArc - fromArc, draw);
        while (arc < endArc && uneven[node] && random.nextDouble() * highest[node] >= probability[arc]) {
            arc += 1 + deadArcs(node, endArc - arc - 1, random.nextDouble());
        }
        return arc;
    }

    @Override
    public double quietBelow(int node) {
        return Math.pow(1 - highest[node], firstInArc[node + 1] - firstInArc[node]);
    }

    /** The failures before the first success, up to {@code most}. A few multiplications are cheaper than a logarithm. */
    private int deadArcs(int node, int most, double draw) {
        double failure = 1 - highest[node];
        if (most > SHORT_LIST && failure > 0) {
            return (int) Math.min(most, skipScale[node] * Math.log(draw));
        }
        int dead = 0;
        for (double allFail = failure; dead < most && draw < allFail; allFail *= failure) {
            dead++;
        }
        return dead;
    }
}
