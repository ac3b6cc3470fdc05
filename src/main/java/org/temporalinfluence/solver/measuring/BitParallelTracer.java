package org.temporalinfluence.solver.measuring;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.temporalinfluence.diffusion.network.Adjacency;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.network.Network;

/**
 * Follows plain cascades step by step, in all the worlds of a word at once, to count how often each node turns active
 * and through whom. Where several arcs fire in the step that activates a node, each gets the credit. Not thread-safe.
 */
public final class BitParallelTracer {
    private static final long ARRAYS_OVER_NODES = 4;

    private final Network network;
    private final int[] seeds;
    private final long[] active;
    private final long[] sending;
    private final long[] arriving;
    private final long[] activations;
    private final long[] creditOfSlot;

    /** A node sends at many steps, so its arcs are drawn at the first and kept. */
    private final long[] liveOfSlot;

    private long arcsTried;

    BitParallelTracer(Network network, int[] seeds) {
        this.network = network;
        this.seeds = network.nodesAmong(seeds);
        active = new long[network.nodeCount()];
        sending = new long[network.nodeCount()];
        arriving = new long[network.nodeCount()];
        activations = new long[network.nodeCount()];
        creditOfSlot = new long[network.arcCount()];
        liveOfSlot = new long[network.arcCount()];
    }

    static long bytesFor(Network network) {
        return Long.BYTES * (ARRAYS_OVER_NODES * network.nodeCount() + 2L * network.arcCount());
    }

    /** Traces the 64 worlds that {@code key} names. */
    void traceWord(long key) {
        Arrays.fill(active, 0);
        IntArrayList frontier = new IntArrayList(seeds);
        for (int seed : seeds) {
            arriving[seed] = LiveEdgeWorlds.ALL;
        }
        while (!frontier.isEmpty()) {
            frontier.forEach(this::activate);
            IntArrayList next = new IntArrayList();
            frontier.forEach((int node) -> send(node, key, next));
            frontier = next;
        }
    }

    /** Adds what it has counted, times the scale, under the graph's numbers for the nodes. */
    void addTo(ReachTally tally, double scale) {

        for (int node = 0; node < network.nodeCount(); node++) {
            tally.activate(network.graphNode(node), Math.round(scale * activations[node]));
            for (int slot = network.firstOutSlot(node); slot < network.firstOutSlot(node + 1); slot++) {
                if (creditOfSlot[slot] > 0) {
                    tally.credit(
                            network.graphNode(node),
                            network.graphNode(network.targetOfSlot(slot)),
                            Math.round(scale * creditOfSlot[slot]));
                }
            }
        }
    }

    long arcsTried() {
        return arcsTried;
    }

    private void activate(int node) {
        sending[node] = arriving[node];
        active[node] |= arriving[node];
        activations[node] += Long.bitCount(arriving[node]);
        arriving[node] = 0;
    }

    private void send(int node, long key, IntArrayList next) {
        Adjacency outgoing = network.outgoing();
        arcsTried += network.outDegree(node);
        int first = outgoing.start()[node];
        int end = outgoing.start()[node + 1];
        long worlds = sending[node];
        for (int slot = first; slot < end && worlds == active[node]; slot++) {
            liveOfSlot[slot] = network.triggering().liveWorlds(outgoing.arc()[slot], key);
        }
        for (int slot = first; slot < end; slot++) {
            int target = outgoing.neighbour()[slot];
            long fired = worlds & liveOfSlot[slot] & ~active[target];
            if (fired != 0) {
                if (arriving[target] == 0) {
                    next.add(target);
                }
                arriving[target] |= fired;
                creditOfSlot[slot] += Long.bitCount(fired);
            }
        }
    }
}
