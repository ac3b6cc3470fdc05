package org.temporalinfluence.diffusion.plain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.temporalinfluence.diffusion.model.Cascade;
import org.temporalinfluence.diffusion.network.LiveOutArcs;
import org.temporalinfluence.diffusion.network.Network;

/** A cascade without delays, in one world at a time. It asks {@link LiveOutArcs} for each node's live arcs. */
final class PlainCascade implements Cascade {
    private final Network network;
    private final LiveOutArcs liveArcs;
    private final boolean[] isReached;
    private final IntArrayList reached = new IntArrayList();
    private long key;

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
        int head = reached.size();
        visit(seed);
        for (; head < reached.size(); head++) {
            int node = reached.getInt(head);
            int end = network.firstOutSlot(node + 1);
            for (int slot = liveArcs.next(node, network.firstOutSlot(node), end, key);
                    slot < end;
                    slot = liveArcs.next(node, slot + 1, end, key)) {
                visit(network.targetOfSlot(slot));
            }
        }
    }

    @Override
    public IntList reached() {
        return reached;
    }

    private void visit(int node) {
        if (!isReached[node]) {
            isReached[node] = true;
            reached.add(node);
        }
    }
}
