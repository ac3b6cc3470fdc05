package org.temporalinfluence.diffusion.plain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.temporalinfluence.diffusion.model.Cascade;
import org.temporalinfluence.diffusion.network.LiveOutArcs;
import org.temporalinfluence.diffusion.network.Network;

/**
 * A cascade without delays, in one world at a time. It is a breadth-first search that asks {@link LiveOutArcs} for each
 * node's live arcs, so under IC its cost follows the live arcs of the nodes reached, and not all their arcs.
 */
public final class PlainCascade implements Cascade {
    /** Tuning: so many nodes are looked up together, so that their cache misses overlap. It changes no result. */
    private static final int NODES_AT_ONCE = 64;

    private final Network network;
    private final LiveOutArcs liveArcs;
    private final boolean[] isReached;
    private final IntArrayList reached = new IntArrayList();
    private final int[] firstSlots = new int[NODES_AT_ONCE];
    private final int[] endSlots = new int[NODES_AT_ONCE];
    private final IntArrayList crossed = new IntArrayList();
    private long key;
    private long arcsCrossed;

    PlainCascade(Network network, LiveOutArcs liveArcs) {
        this.network = network;
        this.liveArcs = liveArcs;
        isReached = new boolean[network.nodeCount()];
    }

    @Override
    public void reset(long newKey) {
        reached.forEach(node -> isReached[node] = false);
        reached.clear();
        key = newKey;
    }

    @Override
    public void add(int seed) {
        int before = reached.size();
        visit(seed);
        for (int head = before; head < reached.size(); ) {
            int count = Math.min(NODES_AT_ONCE, reached.size() - head);
            followNodes(head, count);
            head += count;
        }
    }

    @Override
    public IntList reached() {
        return reached;
    }

    /** The live arcs out of reached nodes, summed over all worlds so far. */
    long arcsCrossed() {
        return arcsCrossed;
    }

    /**
     * Follows the arcs of {@code count} reached nodes. The look-ups have loops of their own, without branches, so that
     * their cache misses overlap.
     */
    private void followNodes(int head, int count) {
        for (int i = 0; i < count; i++) {
            firstSlots[i] = network.firstOutSlot(reached.getInt(head + i));
            endSlots[i] = network.firstOutSlot(reached.getInt(head + i) + 1);
        }
        crossed.clear();
        for (int i = 0; i < count; i++) {
            int node = reached.getInt(head + i);
            for (int slot = firstSlots[i]; slot < endSlots[i]; slot++) {
                slot = liveArcs.next(node, slot, endSlots[i], key);
                if (slot < endSlots[i]) {
                    crossed.add(slot);
                }
            }
        }
        int[] slotsThenTargets = crossed.elements();
        for (int i = 0; i < crossed.size(); i++) {
            slotsThenTargets[i] = network.targetOfSlot(slotsThenTargets[i]);
        }
        for (int i = 0; i < crossed.size(); i++) {
            visit(slotsThenTargets[i]);
        }
        arcsCrossed += crossed.size();
    }

    private void visit(int node) {
        if (!isReached[node]) {
            isReached[node] = true;
            reached.add(node);
        }
    }
}
