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
    private final IntArrayList slots = new IntArrayList();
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
            liveArcs.list(reached.getInt(head), key, slots);
            for (int i = 0; i < slots.size(); i++) {
                visit(network.targetOfSlot(slots.getInt(i)));
            }
        }
    }

    @Override
    public IntList reached() {
        return reached;
    }

    @Override
    public double work() {
        return reached.intStream().mapToDouble(liveArcs::work).sum();
    }

    private void visit(int node) {
        if (!isReached[node]) {
            isReached[node] = true;
            reached.add(node);
        }
    }
}
