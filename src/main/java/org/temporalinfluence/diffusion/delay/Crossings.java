package org.temporalinfluence.diffusion.delay;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.temporalinfluence.diffusion.network.LiveOutArcs;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.RandomStream;

/**
 * The live out-arcs of the nodes in one world, each with its target and the steps that it takes. A node that further
 * seeds reach sooner is asked for again and again, so its arcs are kept, side by side. Not thread-safe.
 */
final class Crossings {
    /** Tuning: the ints that are kept. Beyond that, a node's arcs are drawn anew each time, with the same result. */
    private static final int MOST_KEPT = 1 << 20;

    /** A crossing is a target and its steps. Those of a node come after an int that says where they end. */
    static final int STRIDE = 2;

    private final Network network;
    private final LiveOutArcs liveArcs;
    private final Timing timing;

    /** For each node, where its crossings start, or 0 if they are not kept. */
    private final int[] startOf;

    private final IntArrayList keptNodes = new IntArrayList();
    private final IntArrayList slots = new IntArrayList();
    private int[] table = {};
    private int kept;
    private long arcKey;
    private long timeKey;

    Crossings(Network network, LiveOutArcs liveArcs, Timing timing) {
        this.network = network;
        this.liveArcs = liveArcs;
        this.timing = timing;
        startOf = new int[network.nodeCount()];
    }

    void reset(long newArcKey, long newTimeKey) {
        arcKey = newArcKey;
        timeKey = newTimeKey;
        while (!keptNodes.isEmpty()) {
            startOf[keptNodes.popInt()] = 0;
        }
        kept = 0;
    }

    /** The place of the node's first crossing, which holds until the next call. An arc may have more than one. */
    int start(int node) {
        return startOf[node] > 0 ? startOf[node] : draw(node);
    }

    /** Where the crossings from this start on end. */
    int end(int start) {
        return table[start - 1];
    }

    int target(int place) {
        return table[place];
    }

    int steps(int place) {
        return table[place + 1];
    }

    private int draw(int node) {
        liveArcs.list(node, arcKey, slots);
        int start = kept + 1;
        int end = start + STRIDE * slots.size();
        if (table.length < end) {
            table = IntArrays.grow(table, end);
        }
        table[kept] = end;
        // The look-ups have a loop of their own, so that their cache misses overlap.
        for (int i = 0; i < slots.size(); i++) {
            table[start + STRIDE * i] = network.targetOfSlot(slots.getInt(i));
        }
        for (int i = 0; i < slots.size(); i++) {
            int slot = slots.getInt(i);
            double uniform = RandomStream.fraction(RandomStream.quickly(timeKey, slot));
            table[start + STRIDE * i + 1] =
                    timing.crossing(node, timing.needsArcs() ? network.arcOfSlot(slot) : 0, uniform);
        }
        if (end <= MOST_KEPT) {
            kept = end;
            startOf[node] = start;
            keptNodes.add(node);
        }
        return start;
    }
}
