package org.temporalinfluence.diffusion.delay;

import org.temporalinfluence.Internal;
import org.temporalinfluence.execution.RandomStream;

/**
 * When things happen, in steps from 0. Influence leaves an active node, takes a number of steps along a live arc, and on
 * arrival may wait for the target.
 */
@Internal
public interface Timing {
    /** The chance that influence can cross the arc by the deadline at all. */
    double chanceOfCrossing(int arc);

    /** The steps that a crossing takes, given that they fit the deadline. */
    int crossing(int arc, double uniform);

    /** The chance that a seed is active by the deadline. */
    double chanceOfJoining(int node);

    /** The first step from {@code arrival} on at which the node can turn active in the world that {@code key} names. */
    int firstChance(int node, int arrival, long key);

    /** The last step up to {@code limit} at which it can, or a negative number. Ask once for a node and world. */
    int lastChance(int node, int limit, RandomStream random);

    /** The same for the deadline, given that there is such a step. */
    int lastChanceOfRoot(int node, RandomStream random);

    /** The chance in each step that influence waiting on the arc gets through to its target. */
    double chanceInAStep(int arc, int target);

    /** The chance in each step that a seed which is not yet active turns so. */
    double seedChanceInAStep(int node);
}
