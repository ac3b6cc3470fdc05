package org.temporalinfluence.diffusion.delay;

import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;

/** Influence crosses an arc in one step, and then waits for the target's next login. */
final class Logins implements Timing {
    private final Waits waits;
    private final int deadline;

    Logins(double[] chanceOfNode, int deadline, Execution execution) {
        waits = new Waits(chanceOfNode, deadline + 1, execution);
        this.deadline = deadline;
    }

    @Override
    public double chanceOfCrossing(int arc) {
        return 1;
    }

    @Override
    public int crossing(int arc, double uniform) {
        return 1;
    }

    @Override
    public double chanceOfJoining(int node) {
        return waits.chanceInTime(node);
    }

    /** Logins are drawn in blocks that hold about one each, so that any arrival finds the same ones in a few draws. */
    @Override
    public int firstChance(int node, int arrival, long key) {
        int length = (int) Math.min(deadline + 1, 1 / waits.chance(node));
        long nodeKey = RandomStream.derive(RandomStream.Branch.LOGINS.of(key), node);
        for (int start = arrival - arrival % length; start <= deadline; start += length) {
            for (int step = start; step < start + length; step++) {
                step += waits.draw(node, RandomStream.fraction(RandomStream.derive(nodeKey, step)));
                if (step >= arrival && step < start + length) {
                    return step;
                }
            }
        }
        return deadline + 1;
    }

    @Override
    public int lastChance(int node, int limit, RandomStream random) {
        return limit - waits.draw(node, random.nextDouble());
    }

    @Override
    public int lastChanceOfRoot(int node, RandomStream random) {
        return deadline - waits.drawInTime(node, random.nextDouble());
    }

    @Override
    public double chanceInAStep(int arc, int target) {
        return waits.chance(target);
    }

    @Override
    public double seedChanceInAStep(int node) {
        return waits.chance(node);
    }
}
