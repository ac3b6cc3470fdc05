package org.temporalinfluence.diffusion.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.execution.RandomStream;

/**
 * A forward {@link WordSearch} under LT that draws each world whole. Every node has at most one live in-arc, from its
 * <em>parent</em>, so a world costs one draw for each node, and a search then follows only live arcs. That pays on
 * dense networks, where trying all the out-arcs of a few nodes already costs more. Its worlds are independent.
 */
final class ForestSearch implements WordSearch {
    private static final int WORLDS = LiveEdgeWorlds.PER_WORD;
    private static final int NONE = -1;

    /**
     * Tuning: a search tries about so many times the arcs of its first two steps, and a try costs as much as a draw.
     */
    private static final int TRIES_PER_EARLY_TRY = 6;

    // Tuning: with these limits, the forests take at most 32 MB, and less than the network does.
    private static final int MOST_NODES = 1 << 16;
    private static final int FEWEST_ARCS_PER_NODE = 16;

    private final LiveArcTable inArcs;

    // For each visit, as in LiveArcBatch, the visit of its first child and of its next sibling.
    private final int[] firstChild;
    private final int[] nextSibling;

    private final long[] reached;
    private final boolean[] isBarrier;
    private final IntArrayList found = new IntArrayList();
    private final IntArrayList waiting = new IntArrayList();
    private @Nullable Long drawnKey;
    private long steps;

    ForestSearch(LiveArcTable inArcs) {
        this.inArcs = inArcs;
        firstChild = new int[WORLDS * inArcs.nodeCount()];
        nextSibling = new int[firstChild.length];
        reached = new long[inArcs.nodeCount()];
        isBarrier = new boolean[inArcs.nodeCount()];
    }

    static long bytesFor(long nodeCount, long arcCount) {
        return 2L * Integer.BYTES * WORLDS * Math.min(nodeCount, mostNodesWith(arcCount));
    }

    private static long mostNodesWith(long arcCount) {
        return Math.min(MOST_NODES, arcCount / FEWEST_ARCS_PER_NODE);
    }

    static boolean suits(Network network, int[] startNodes) {
        if (network.model() != Model.LT || network.nodeCount() > mostNodesWith(network.arcCount())) {
            return false;
        }
        double earlyTries = 0;
        for (int node : startNodes) {
            for (int slot = network.firstOutSlot(node); slot < network.firstOutSlot(node + 1); slot++) {
                double chanceInSomeWorld = Math.min(1, WORLDS * network.probability(network.arcOfSlot(slot)));
                earlyTries += 1 + chanceInSomeWorld * network.outDegree(network.targetOfSlot(slot));
            }
        }
        return TRIES_PER_EARLY_TRY * earlyTries > WORLDS * network.nodeCount();
    }

    @Override
    public void stopAt(int node) {
        isBarrier[node] = true;
    }

    @Override
    public int avoiding(long @Nullable [] marks, int startNode, long worlds, long key) {
        if (drawnKey == null || drawnKey != key) {
            drawForests(key);
        }
        while (!found.isEmpty()) {
            reached[found.popInt()] = 0;
        }
        found.add(startNode);
        reached[startNode] = worlds;
        for (long left = worlds; left != 0; left &= left - 1) {
            waiting.add(LiveArcBatch.visit(startNode, Long.numberOfTrailingZeros(left)));
        }
        while (!waiting.isEmpty()) {
            for (int child = firstChild[waiting.popInt()]; child != NONE; child = nextSibling[child]) {
                admit(child, marks);
            }
        }
        return found.size();
    }

    @Override
    public int found(int index) {
        return found.getInt(index);
    }

    @Override
    public long worldsReaching(int node) {
        return reached[node];
    }

    @Override
    public long arcsTried() {
        return steps;
    }

    private void drawForests(long key) {
        drawnKey = key;
        steps += firstChild.length;
        Arrays.fill(firstChild, NONE);
        for (int node = 0; node < reached.length; node++) {
            for (int world = 0; world < WORLDS; world++) {
                int visit = LiveArcBatch.visit(node, world);
                long bits = RandomStream.quickly(key, visit);
                if (inArcs.fewHits(node, inArcs.drawFor(node, bits, false)) > 0) {
                    int parent = LiveArcBatch.visit(inArcs.neighbour(inArcs.slotHit(node, bits)), world);
                    nextSibling[visit] = firstChild[parent];
                    firstChild[parent] = visit;
                }
            }
        }
    }

    private void admit(int visit, long @Nullable [] marks) {
        steps++;
        int node = LiveArcBatch.nodeOf(visit);
        long known = reached[node];
        if (((marks == null ? known : known | marks[node]) >>> visit & 1) == 0) {
            if (known == 0) {
                found.add(node);
            }
            reached[node] = known | 1L << visit;
            if (!isBarrier[node]) {
                waiting.add(visit);
            }
        }
    }
}
