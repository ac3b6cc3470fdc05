package org.temporalinfluence.diffusion.delay;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.model.StepQueue;
import org.temporalinfluence.diffusion.model.TraceableCascade;
import org.temporalinfluence.diffusion.network.LiveOutArcs;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.RandomStream;

/**
 * The step at which each node turns active in one world. It is Dijkstra's algorithm on the live arcs, with the random
 * waits as their lengths, and ends at the deadline. A further seed revisits only the nodes that it reaches sooner. Each
 * visit costs the node's live out-arcs, and a heap operation for each that improves its target.
 *
 * <p>Every wait is derived from the world's key and its slot or node, so it is the same however often and in whatever
 * order it is asked for.
 */
@Internal
public final class DelayedCascade implements TraceableCascade {
    private static final int NEVER = Integer.MAX_VALUE;

    private final Network network;
    private final LiveOutArcs liveArcs;
    private final Timing timing;
    private final int deadline;
    private final int[] activeAt;
    private final IntArrayList reached = new IntArrayList();
    private final StepQueue queue = new StepQueue();
    private long arcKey;
    private long timeKey;

    DelayedCascade(Network network, LiveOutArcs liveArcs, Timing timing, int deadline) {
        this.network = network;
        this.liveArcs = liveArcs;
        this.timing = timing;
        this.deadline = deadline;
        activeAt = new int[network.nodeCount()];
        Arrays.fill(activeAt, NEVER);
    }

    @Override
    public void reset(long key) {
        arcKey = key;
        timeKey = RandomStream.Branch.DELAYS.of(key);
        for (int i = 0; i < reached.size(); i++) {
            activeAt[reached.getInt(i)] = NEVER;
        }
        reached.clear();
    }

    @Override
    public void add(int seed) {
        offer(seed, timing.firstChance(seed, 0, timeKey));
        while (!queue.isEmpty()) {
            int step = queue.firstStep();
            int node = queue.removeFirst();
            if (step == activeAt[node] && step < deadline) {
                int end = network.firstOutSlot(node + 1);
                for (int slot = liveArcs.next(node, network.firstOutSlot(node), end, arcKey);
                        slot < end;
                        slot = liveArcs.next(node, slot + 1, end, arcKey)) {
                    // No crossing takes less than a step, so its time need not always be drawn.
                    if (activeAt[network.targetOfSlot(slot)] > step + 1) {
                        offer(network.targetOfSlot(slot), activationThrough(slot, step));
                    }
                }
            }
        }
    }

    @Override
    public IntList reached() {
        return reached;
    }

    /** The step at which a reached node turned active. */
    public int activeAt(int node) {
        return activeAt[node];
    }

    @Override
    public void forEachInfluence(Influence influence) {
        for (int i = 0; i < reached.size(); i++) {
            int node = reached.getInt(i);
            int end = network.firstOutSlot(node + 1);
            for (int slot = liveArcs.next(node, network.firstOutSlot(node), end, arcKey);
                    slot < end;
                    slot = liveArcs.next(node, slot + 1, end, arcKey)) {
                if (activationThrough(slot, activeAt[node]) == activeAt[network.targetOfSlot(slot)]) {
                    influence.accept(node, network.targetOfSlot(slot));
                }
            }
        }
    }

    @Override
    public double work(int node) {
        return liveArcs.work(node);
    }

    /** The step at which the slot's live arc would activate its target, if its source is active from {@code sentAt}. */
    private int activationThrough(int slot, int sentAt) {
        int steps = timing.crossing(network.arcOfSlot(slot), RandomStream.fraction(RandomStream.derive(timeKey, slot)));
        return timing.firstChance(network.targetOfSlot(slot), sentAt + steps, timeKey);
    }

    private void offer(int node, int step) {
        if (step <= deadline && step < activeAt[node]) {
            if (activeAt[node] == NEVER) {
                reached.add(node);
            }
            activeAt[node] = step;
            queue.add(step, node);
        }
    }
}
