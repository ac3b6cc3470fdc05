package org.temporalinfluence.diffusion;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.temporalinfluence.Internal;

/** A cascade without delays, in one world at a time. */
@Internal
public final class PlainCascade implements Cascade {
    private final Network network;
    private final LiveOutArcs liveArcs;
    private final boolean[] isReached;
    private final IntArrayList reached = new IntArrayList();
    private long key;
    private long arcsCrossed;

    public PlainCascade(Network network) {
        this.network = network;
        liveArcs = network.liveOutArcs();
        isReached = new boolean[network.nodeCount()];
    }

    @Override
    public void reset(long newKey) {
        reached.forEach(node -> isReached[node] = false);
        reached.clear();
        key = newKey;
    }

    @Override
    public int add(int seed) {
        int before = reached.size();
        visit(seed);
        for (int head = before; head < reached.size(); head++) {
            int node = reached.getInt(head);
            int end = network.firstOutSlot(node + 1);
            for (int slot = network.firstOutSlot(node); slot < end; slot++) {
                slot = liveArcs.next(node, slot, end, key);
                if (slot < end) {
                    arcsCrossed++;
                    visit(network.targetOfSlot(slot));
                }
            }
        }
        return reached.size() - before;
    }

    @Override
    public IntList reached() {
        return reached;
    }

    /** In all worlds so far. */
    long arcsCrossed() {
        return arcsCrossed;
    }

    private void visit(int node) {
        if (!isReached[node]) {
            isReached[node] = true;
            reached.add(node);
        }
    }
}
