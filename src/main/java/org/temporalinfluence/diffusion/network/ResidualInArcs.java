package org.temporalinfluence.diffusion.network;

import java.util.function.IntPredicate;
import org.temporalinfluence.execution.RandomStream;

/**
 * Draws live in-arcs given that some arcs are <em>spent</em>: their sources are active and have failed to activate the
 * target. It rejects a spent arc whenever one comes up, and draws again. The further draws are derived from the first,
 * and take nothing from the caller's random stream, so an RR set that meets no newly spent arc stays as it was.
 *
 * @param startsOver whether a node has one draw for all its arcs, as under LT, or goes on after the spent one
 */
record ResidualInArcs(LiveInArcs all, IntPredicate spent, boolean startsOver) implements LiveInArcs {
    /**
     * Guarantee: the drawing ends even where all or nearly all of a node's weight is spent. The node then has no live
     * arc.
     */
    private static final int MOST_RESTARTS = 4096;

    @Override
    public int next(int node, int fromArc, int endArc, double draw) {
        int arc = all.next(node, fromArc, endArc, draw);
        for (int attempt = 0; arc < endArc && spent.test(arc); attempt++) {
            if (startsOver && attempt == MOST_RESTARTS) {
                return endArc;
            }
            double again = RandomStream.fraction(RandomStream.derive(Double.doubleToRawLongBits(draw), attempt));
            int from = startsOver ? fromArc : arc + 1;
            arc = from == endArc ? endArc : all.next(node, from, endArc, again);
        }
        return arc;
    }

    @Override
    public double quietBelow(int node) {
        return all.quietBelow(node);
    }
}
