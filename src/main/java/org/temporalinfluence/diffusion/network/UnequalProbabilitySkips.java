package org.temporalinfluence.diffusion.network;

import java.util.function.IntToDoubleFunction;
import org.temporalinfluence.execution.PeriodicCheck;

/**
 * Finds the successes in each node's list of independent trials, which may have any probabilities. The lists are
 * in-arcs under IC, and sends or receipts under cpSI-R.
 *
 * <p>For each position it stores the chance that all the node's trials up to there fail. From any position on, the next
 * success is the first trial at which that product has fallen by more than the factor of a uniform draw. So a success
 * costs one draw and a binary search, and a range without any costs one draw and one comparison. The table takes a
 * double for each trial.
 */
public final class UnequalProbabilitySkips implements LiveInArcs {
    /**
     * Guarantee: a trial of probability 1 always succeeds. Its chance to fail is stored as this, which keeps the
     * products above 0 and lies below {@link #LEAST_DRAW}, the amount that is added to every draw.
     */
    private static final double LEAST_FAILURE = 0x1p-60;

    private static final double LEAST_DRAW = 0x1p-53;
    /**
     * Guarantee: no product underflows. A node whose product falls below this keeps logarithms instead, which are told
     * apart by not being positive.
     */
    private static final double LEAST_PRODUCT = 1e-280;

    private final int[] firstArc;
    private final double[] allFailThrough;

    public UnequalProbabilitySkips(int[] firstArc, IntToDoubleFunction probability, Runnable checkCancelled) {
        this.firstArc = firstArc;
        allFailThrough = new double[firstArc[firstArc.length - 1]];
        for (int node = 0; node + 1 < firstArc.length; node++) {
            double product = 1;
            for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
                PeriodicCheck.at(arc, checkCancelled);
                product *= Math.max(LEAST_FAILURE, 1 - probability.applyAsDouble(arc));
                allFailThrough[arc] = product;
            }
            double logarithm = 0;
            for (int arc = firstArc[node]; product < LEAST_PRODUCT && arc < firstArc[node + 1]; arc++) {
                logarithm += Math.log(Math.max(LEAST_FAILURE, 1 - probability.applyAsDouble(arc)));
                allFailThrough[arc] = logarithm;
            }
        }
    }

    public static long bytesFor(long arcCount) {
        return Double.BYTES * arcCount;
    }

    @Override
    public int next(int node, int fromArc, int endArc, double draw) {
        if (fromArc == endArc) {
            return endArc;
        }
        double last = allFailThrough[endArc - 1];
        boolean isFirst = fromArc == firstArc[node];
        double goal = last > 0
                ? (isFirst ? 1 : allFailThrough[fromArc - 1]) * (draw + LEAST_DRAW)
                : (isFirst ? 0 : allFailThrough[fromArc - 1]) + Math.log(draw + LEAST_DRAW);
        if (last >= goal) {
            return endArc;
        }
        int arc = fromArc;
        for (int left = endArc - fromArc; left > 1; left -= left >>> 1) {
            // The sign of the difference stands in for a branch that could not be predicted.
            long succeeds = Double.doubleToRawLongBits(allFailThrough[arc + (left >>> 1) - 1] - goal) >> 63;
            arc += (left >>> 1) & ~(int) succeeds;
        }
        return arc;
    }

    @Override
    public double quietBelow(int node) {
        return firstArc[node] == firstArc[node + 1] ? 1 : Math.max(0, allFailThrough[firstArc[node + 1] - 1]);
    }
}
