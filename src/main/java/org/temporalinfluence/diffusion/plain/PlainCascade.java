package org.temporalinfluence.diffusion.plain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.temporalinfluence.diffusion.model.Cascade;
import org.temporalinfluence.diffusion.network.LiveOutArcs;
import org.temporalinfluence.diffusion.network.Network;

/** A cascade without delays, in one world at a time. */
public final class PlainCascade implements Cascade {
    private static final int BATCH = 64;

    private final Network network;
    private final LiveOutArcs liveArcs;
    private final boolean[] isReached;
    private final IntArrayList reached = new IntArrayList();
    private final int[] firstSlots = new int[BATCH];
    private final int[] endSlots = new int[BATCH];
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
            int count = Math.min(BATCH, reached.size() - head);
            followBatch(head, count);
            head += count;
        }
    }

    @Override
    public IntList reached() {
        return reached;
    }

    /** In all worlds so far. */
    long arcsCrossed() {
        return arcsCrossed;
    }

    /** Looking up has loops of its own, without branches, so that its cache misses overlap. */
    private void followBatch(int head, int count) {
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
