package org.temporalinfluence.diffusion.delay;

import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.RandomStream;

/**
 * Influence waits on each arc for its ends to meet, and never for a node. The ends meet at each step with the arc's own
 * probability, so a crossing takes one step plus a geometric wait.
 *
 * @param waits has an event for each arc, with the steps from 1 to the deadline. If all arcs out of a node have one
 *     chance, it has an event for each node instead, which is far less to look up.
 * @param areBySource which of the two it is
 */
record Meetings(Waits waits, boolean areBySource, Network network, int deadline) implements Timing {

    @Override
    public int crossing(int source, int arc, double uniform) {
        return Math.max(1, 1 + waits.drawInTime(areBySource ? source : arc, uniform));
    }

    @Override
    public int lastChanceOfRoot(int node, RandomStream random) {
        return deadline;
    }

    @Override
    public double chanceInAStep(int arc, int target) {
        return waits.chance(eventOf(arc));
    }

    @Override
    public boolean needsArcs() {
        return !areBySource;
    }

    double chanceInTime(int arc) {
        return waits.chanceInTime(eventOf(arc));
    }

    private int eventOf(int arc) {
        return areBySource ? network.source(arc) : arc;
    }
}
