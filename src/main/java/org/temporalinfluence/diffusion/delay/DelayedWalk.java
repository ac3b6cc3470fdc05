package org.temporalinfluence.diffusion.delay;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.temporalinfluence.diffusion.LiveArcs;
import org.temporalinfluence.diffusion.Network;
import org.temporalinfluence.diffusion.ReverseWalk;
import org.temporalinfluence.diffusion.StepQueue;
import org.temporalinfluence.execution.RandomStream;

/**
 * Reverse samples under a deadline. Nodes are taken from the latest step by which they would have to be active down to the
 * earliest, so each one's in-arcs and last login are drawn once, when it has the most time that it will ever have.
 */
final class DelayedWalk implements ReverseWalk {
    private static final byte TAKEN = 1;
    private static final byte SEED = 2;

    private final Network network;
    private final LiveArcs liveArcs;
    private final Timing timing;
    private final double[] quiet;
    private final byte[] state;
    private final int[] found;
    private final IntArrayList tooLate = new IntArrayList();
    private final StepQueue byNegatedLimit = new StepQueue();

    DelayedWalk(Network network, LiveArcs liveArcs, Timing timing, double[] quiet, int[] seeds) {
        this.network = network;
        this.liveArcs = liveArcs;
        this.timing = timing;
        this.quiet = quiet;
        state = new byte[network.nodeCount()];
        found = new int[network.nodeCount()];
        for (int seed : seeds) {
            state[seed] = SEED;
        }
    }

    @Override
    public int from(int root, RandomStream random) {
        if (state[root] == SEED) {
            return COVERED;
        }
        found[0] = root;
        state[root] |= TAKEN;
        int count = 1;
        boolean covered = false;
        queueSenders(root, timing.lastChanceOfRoot(root, random), quiet[root], random);
        while (!byNegatedLimit.isEmpty() && !covered) {
            int limit = -byNegatedLimit.firstStep();
            int node = byNegatedLimit.removeFirst();
            if ((state[node] & TAKEN) == 0) {
                state[node] |= TAKEN;
                int step = timing.lastChance(node, limit, random);
                if (step < 0) {
                    tooLate.add(node);
                } else {
                    found[count++] = node;
                    covered = (state[node] & SEED) != 0;
                    queueSenders(node, covered ? 0 : step, 0, random);
                }
            }
        }
        forget(count);
        return covered ? COVERED : count;
    }

    @Override
    public int[] found() {
        return found;
    }

    private void queueSenders(int node, int step, double lowestFirstDraw, RandomStream random) {
        double lowestDraw = lowestFirstDraw;
        for (int arc = network.firstInArc(node), end = network.firstInArc(node + 1); arc < end && step > 0; arc++) {
            arc = liveArcs.next(node, arc, end, lowestDraw + (1 - lowestDraw) * random.nextDouble());
            lowestDraw = 0;
            if (arc < end && (state[network.source(arc)] & TAKEN) == 0) {
                int limit = step - timing.crossing(arc, random.nextDouble());
                if (limit >= 0) {
                    byNegatedLimit.add(-limit, network.source(arc));
                }
            }
        }
    }

    private void forget(int count) {
        for (int i = 0; i < count; i++) {
            state[found[i]] &= SEED;
        }
        while (!tooLate.isEmpty()) {
            state[tooLate.popInt()] &= SEED;
        }
        byNegatedLimit.clear();
    }
}
