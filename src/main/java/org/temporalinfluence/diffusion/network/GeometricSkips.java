package org.temporalinfluence.diffusion.network;
/**
 * Draws live in-arcs under IC where all arcs into a node have one probability p, as with weighted cascade.
 *
 * <p>The number of dead arcs before the next live one is then geometric: it is ⌊ln(u) / ln(1 − p)⌋ for a uniform draw
 * u. So one draw skips them all, and a node costs one draw for each live in-arc and at most one more, whatever its
 * degree.
 */
final class GeometricSkips implements LiveInArcs {
    /** Tuning: up to so many arcs, multiplying takes the place of the logarithm. Both give the same distribution. */
    private static final int SHORT_LIST = 24;

    private final int[] firstInArc;
    /** For each node, 1 − p, and in the next array 1 / ln(1 − p). */
    private final double[] failure;

    private final double[] skipScale;

    GeometricSkips(int[] firstInArc, double[] probability) {
        this.firstInArc = firstInArc;
        failure = new double[firstInArc.length - 1];
        skipScale = new double[failure.length];
        for (int node = 0; node < failure.length; node++) {
            double success = firstInArc[node] < firstInArc[node + 1] ? probability[firstInArc[node]] : 0;
            failure[node] = 1 - success;
            skipScale[node] = success == 0 ? -Double.MAX_VALUE : 1 / Math.log1p(-success);
        }
    }

    static long bytesFor(long nodeCount) {
        return 2 * Double.BYTES * nodeCount;
    }

    /** Whether all arcs into each node have one probability. */
    static boolean fits(int[] firstInArc, double[] probability) {
        for (int node = 0; node + 1 < firstInArc.length; node++) {
            for (int arc = firstInArc[node] + 1; arc < firstInArc[node + 1]; arc++) {
                if (probability[arc] != probability[arc - 1]) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public int next(int node, int fromArc, int endArc, double draw) {
        double oneFails = failure[node];
        if (endArc - fromArc > SHORT_LIST && oneFails > 0) {
            return fromArc + (int) Math.min(endArc - fromArc, skipScale[node] * Math.log(draw));
        }
        // A few multiplications are cheaper than a logarithm.
        int arc = fromArc;
        for (double allFail = oneFails; arc < endArc && draw < allFail; allFail *= oneFails) {
            arc++;
        }
        return arc;
    }

    @Override
    public double quietBelow(int node) {
        return Math.pow(failure[node], firstInArc[node + 1] - firstInArc[node]);
    }
}
