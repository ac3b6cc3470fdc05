package org.temporalinfluence.diffusion.delay;

import org.temporalinfluence.execution.RandomStream;

/**
 * Influence crosses an arc in one step, and then waits for the target's next login. A node logs in at each step from 0
 * with its own probability. Steps are independent, so the wait back to the last login is geometric, just as the wait
 * for the next one is.
 *
 * @param waits has an event for each node, with the steps from 0 to the deadline
 */
record Logins(Waits waits, int deadline) implements Timing {

    @Override
    public double chanceOfJoining(int node) {
        return waits.chanceInTime(node);
    }

    /**
     * Every arrival at a node must find the same logins, without drawing all those before it. So the steps are cut into
     * segments that hold about one login each, and the logins of a segment are always drawn from its start.
     */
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
