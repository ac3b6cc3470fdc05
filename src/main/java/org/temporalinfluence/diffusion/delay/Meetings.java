package org.temporalinfluence.diffusion.delay;

import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;

/** Influence waits on each arc for its ends to meet, and never for a node. */
final class Meetings implements Timing {
    private final Waits waits;
    private final int deadline;

    Meetings(double[] chanceOfArc, int deadline, Execution execution) {
        waits = new Waits(chanceOfArc, deadline, execution);
        this.deadline = deadline;
    }

    @Override
    public double chanceOfCrossing(int arc) {
        return waits.chanceInTime(arc);
    }

    @Override
    public int crossing(int arc, double uniform) {
        return Math.max(1, 1 + waits.drawInTime(arc, uniform));
    }

    @Override
    public double chanceOfJoining(int node) {
        return 1;
    }

    @Override
    public int firstChance(int node, int arrival, long key) {
        return arrival;
    }

    @Override
    public int lastChance(int node, int limit, RandomStream random) {
        return limit;
    }

    @Override
    public int lastChanceOfRoot(int node, RandomStream random) {
        return deadline;
    }

    @Override
    public double chanceInAStep(int arc, int target) {
        return waits.chance(arc);
    }

    @Override
    public double seedChanceInAStep(int node) {
        return 1;
    }
}
