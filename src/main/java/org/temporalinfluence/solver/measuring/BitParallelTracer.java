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
    private final long[] creditOfArc;

    BitParallelTracer(Network network, int[] seeds) {
        this.network = network;
        this.seeds = network.nodesAmong(seeds);
        active = new long[network.nodeCount()];
        sending = new long[network.nodeCount()];
        arriving = new long[network.nodeCount()];
        activations = new long[network.nodeCount()];
        creditOfArc = new long[network.arcCount()];
    }

    static long bytesFor(Network network) {
        return Long.BYTES * (ARRAYS_OVER_NODES * network.nodeCount() + network.arcCount());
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
        Adjacency incoming = network.incoming();
        for (int node = 0; node < network.nodeCount(); node++) {
            tally.activate(network.graphNode(node), Math.round(scale * activations[node]));
            for (int arc = incoming.start()[node]; arc < incoming.start()[node + 1]; arc++) {
                if (creditOfArc[arc] > 0) {
                    tally.credit(
                            network.graphNode(incoming.neighbour()[arc]),
                            network.graphNode(node),
                            Math.round(scale * creditOfArc[arc]));
                }
            }
        }
    }

    private void activate(int node) {
        sending[node] = arriving[node];
        active[node] |= arriving[node];
        activations[node] += Long.bitCount(arriving[node]);
        arriving[node] = 0;
    }

    private void send(int node, long key, IntArrayList next) {
        Adjacency outgoing = network.outgoing();
        for (int slot = outgoing.start()[node]; slot < outgoing.start()[node + 1]; slot++) {
            int target = outgoing.neighbour()[slot];
            long fired = sending[node] & ~active[target] & network.triggering().liveWorlds(outgoing.arc()[slot], key);
            if (fired != 0) {
                if (arriving[target] == 0) {
                    next.add(target);
                }
                arriving[target] |= fired;
                creditOfArc[outgoing.arc()[slot]] += Long.bitCount(fired);
            }
        }
    }
}
