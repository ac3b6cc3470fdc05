package org.temporalinfluence.diffusion.delay;

import org.temporalinfluence.execution.RandomStream;

/**
 * Influence waits on each arc for its ends to meet, and never for a node. The ends meet at each step with the arc's own
 * probability, so a crossing takes one step plus a geometric wait.
 *
 * @param waits has an event for each arc, with the steps from 1 to the deadline
 */
record Meetings(Waits waits, int deadline) implements Timing {

    @Override
    public int crossing(int arc, double uniform) {
        return Math.max(1, 1 + waits.drawInTime(arc, uniform));
    }

    @Override
    public int lastChanceOfRoot(int node, RandomStream random) {
        return deadline;
    }

    @Override
    public double chanceInAStep(int arc, int target) {
        return waits.chance(arc);
    }
}
