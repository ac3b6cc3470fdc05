package org.temporalinfluence.diffusion.delay;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.temporalinfluence.diffusion.model.OneByOneSampler;
import org.temporalinfluence.diffusion.model.StepQueue;
import org.temporalinfluence.diffusion.network.LiveArcTable;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.RandomStream;

/**
 * Draws RR sets under a deadline, by Dijkstra's algorithm backwards in time. A node's <em>limit</em> is the latest step
 * by which it must be active for its influence to reach the root in time. It belongs to the set if it is ready at some
 * step from 0 to its limit, and the last such step sets the limits of its live in-neighbours.
 *
 * <p>Nodes are taken from the latest limit down. So each one's in-arcs and last login are drawn just once, when it has
 * the most time that it will ever have. A set costs a few draws for each live in-arc of its nodes.
 */
final class DelayedRrSetSampler extends OneByOneSampler {
    private static final int UNSEEN = -1;

    /** Tuning: most live arcs lead to a node too late, which is soon found out. */
    private static final int LIVE_ARCS_PER_WORK = 2;

    private final Network network;
    private final LiveArcTable liveArcs;
    private final Timing timing;
    private final boolean admitsLate;

    /** For each node, the latest limit that the present set has given it. */
    private final int[] limitOf;

    private final IntArrayList seen = new IntArrayList();
    private final IntArrayList arcs = new IntArrayList();
    private final StepQueue byNegatedLimit;
    private long arcKey;
    private long timeKey;
    private int liveArcsSeen;

    /** With {@code admitsLate}, a set also holds the nodes that would have reached the root had they logged in. */
    DelayedRrSetSampler(DelayedModel model, LiveArcTable liveArcs, int[] sentinels, boolean admitsLate) {
        super(liveArcs.quietChances(), sentinels);
        this.liveArcs = liveArcs;
        this.admitsLate = admitsLate;
        network = model.inTime();
        timing = model.timing();
        limitOf = new int[network.nodeCount()];
        Arrays.fill(limitOf, UNSEEN);
        byNegatedLimit = new StepQueue(-model.deadline(), 0);
    }

    @Override
    protected boolean explore(int root, double lowestDraw, RandomStream random) {
        while (!seen.isEmpty()) {
            limitOf[seen.popInt()] = UNSEEN;
        }
        byNegatedLimit.clear();
        liveArcsSeen = 0;
        arcKey = random.nextLong();
        timeKey = random.nextLong();
        limitOf[root] = Integer.MAX_VALUE;
        seen.add(root);
        boolean isCovered = queueSenders(root, timing.lastChanceOfRoot(root, random), true);
        while (!isCovered && !byNegatedLimit.isEmpty()) {
            int limit = -byNegatedLimit.firstStep();
            int node = byNegatedLimit.removeFirst();
            if (limit == limitOf[node]) {
                int step = timing.lastChance(node, limit, random);
                isCovered = ((step >= 0 || admitsLate) && admit(node)) || queueSenders(node, step, false);
            }
        }
        return isCovered;
    }

    @Override
    protected int work() {
        return Math.max(size(), liveArcsSeen / LIVE_ARCS_PER_WORK);
    }

    /**
     * Queues the live in-neighbours of a node that must be reached by {@code step}, each with its limit. Returns
     * whether that has covered the set.
     */
    private boolean queueSenders(int node, int step, boolean isRoot) {
        if (step <= 0) {
            return false;
        }
        liveArcs.list(node, arcKey, isRoot, arcs);
        liveArcsSeen += arcs.size();
        for (int i = 0; i < arcs.size(); i++) {
            int arc = arcs.getInt(i);
            int source = network.source(arc);
            // No crossing takes less than a step. An arc that is listed twice gets the same time twice.
            if (limitOf[source] < step - 1) {
                int limit =
                        step - timing.crossing(source, arc, RandomStream.fraction(RandomStream.quickly(timeKey, arc)));
                if (limit > limitOf[source]) {
                    // A node that need not log in is in the set with any limit, so a sentinel ends the search at once.
                    if (timing.seedChanceInAStep(source) == 1 && admit(source)) {
                        return true;
                    }
                    seen.add(source);
                    limitOf[source] = limit;
                    byNegatedLimit.add(-limit, source);
                }
            }
        }
        return false;
    }
}
