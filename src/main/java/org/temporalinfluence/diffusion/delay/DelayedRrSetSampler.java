package org.temporalinfluence.diffusion.delay;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.temporalinfluence.diffusion.model.OneByOneSampler;
import org.temporalinfluence.diffusion.model.StepQueue;
import org.temporalinfluence.diffusion.network.LiveInArcs;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.RandomStream;

/**
 * Draws RR sets under a deadline, by Dijkstra's algorithm backwards in time. A node's <em>limit</em> is the latest step
 * by which it must be active for its influence to reach the root in time. It belongs to the set if it is ready at some
 * step from 0 to its limit, and the last such step sets the limits of its live in-neighbours.
 *
 * <p>Nodes are taken from the latest limit down. So each one's in-arcs and last login are drawn just once, when it has
 * the most time that it will ever have. A set costs a few draws and a heap operation for each live in-arc of its nodes.
 */
final class DelayedRrSetSampler extends OneByOneSampler {
    private final Network network;
    private final LiveInArcs liveArcs;
    private final Timing timing;
    private final boolean admitsLate;
    private final boolean[] isTooLate;
    private final IntArrayList tooLate = new IntArrayList();
    private final StepQueue byNegatedLimit = new StepQueue();

    /** With {@code admitsLate}, a set also holds the nodes that would have reached the root had they logged in. */
    DelayedRrSetSampler(
            Network network, LiveInArcs liveArcs, Timing timing, double[] quiet, int[] sentinels, boolean admitsLate) {
        super(quiet, sentinels);
        this.network = network;
        this.liveArcs = liveArcs;
        this.timing = timing;
        this.admitsLate = admitsLate;
        isTooLate = new boolean[network.nodeCount()];
    }

    @Override
    protected boolean explore(int root, double lowestDraw, RandomStream random) {
        while (!tooLate.isEmpty()) {
            isTooLate[tooLate.popInt()] = false;
        }
        byNegatedLimit.clear();
        queueSenders(root, timing.lastChanceOfRoot(root, random), lowestDraw, random);
        while (!byNegatedLimit.isEmpty()) {
            int limit = -byNegatedLimit.firstStep();
            int node = byNegatedLimit.removeFirst();
            if (!holds(node) && !isTooLate[node]) {
                int step = timing.lastChance(node, limit, random);
                if (step < 0) {
                    isTooLate[node] = true;
                    tooLate.add(node);
                    if (admitsLate && admit(node)) {
                        return true;
                    }
                } else if (admit(node)) {
                    return true;
                } else {
                    queueSenders(node, step, 0, random);
                }
            }
        }
        return false;
    }

    /** Queues the live in-neighbours of a node that must be reached by {@code step}, each with its limit. */
    private void queueSenders(int node, int step, double lowestFirstDraw, RandomStream random) {
        double lowestDraw = lowestFirstDraw;
        for (int arc = network.firstInArc(node), end = network.firstInArc(node + 1); arc < end && step > 0; arc++) {
            arc = liveArcs.next(node, arc, end, random.nextDoubleFrom(lowestDraw));
            lowestDraw = 0;
            if (arc < end && !holds(network.source(arc)) && !isTooLate[network.source(arc)]) {
                int limit = step - timing.crossing(arc, random.nextDouble());
                if (limit >= 0) {
                    byNegatedLimit.add(-limit, network.source(arc));
                }
            }
        }
    }
}
