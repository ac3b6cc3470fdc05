package org.temporalinfluence.diffusion.delay;

import org.temporalinfluence.Internal;
import org.temporalinfluence.execution.RandomStream;

/**
 * When things happen, in steps from 0. Influence leaves an active node, takes a number of steps along a live arc, and
 * on arrival may wait until the target is ready.
 *
 * <p>The default methods describe the case without waiting: an arc takes one step, and a node is always ready.
 * {@link Meetings} overrides those about arcs, and {@link Logins} those about nodes.
 */
@Internal
public interface Timing {
    /**
     * The steps that influence takes along the arc, given that they fit the deadline. {@code uniform} is a draw in [0,
     * 1).
     */
    default int crossing(int source, int arc, double uniform) {
        return 1;
    }

    /** Whether {@link #crossing} reads its arc. If not, a caller need not look that up. */
    default boolean needsArcs() {
        return false;
    }

    /** The chance that a seed is active by the deadline. */
    default double chanceOfJoining(int node) {
        return 1;
    }

    /**
     * The first step from {@code arrival} on at which the node is ready, in the world that {@code key} names. A step
     * past the deadline means never.
     */
    default int firstChance(int node, int arrival, long key) {
        return arrival;
    }

    /**
     * The last step up to {@code limit} at which the node is ready, or a negative number if there is none. Each call
     * draws afresh, so an RR set must ask only once for a node.
     */
    default int lastChance(int node, int limit, RandomStream random) {
        return limit;
    }

    /** The last step up to the deadline at which a root is ready, given that there is such a step. */
    int lastChanceOfRoot(int node, RandomStream random);

    /** The chance in each step that influence waiting on the arc gets through to its target. */
    double chanceInAStep(int arc, int target);

    /** The chance in each step that a seed which is not yet active turns active. */
    default double seedChanceInAStep(int node) {
        return 1;
    }
}
