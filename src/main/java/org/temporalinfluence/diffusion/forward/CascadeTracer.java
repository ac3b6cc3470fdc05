package org.temporalinfluence.diffusion.forward;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.temporalinfluence.diffusion.network.Adjacency;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.network.Network;

/**
 * Follows cascades step by step, to count how often each node turns active and through whom. Where several arcs fire in
 * the step that activates a node, each gets the credit.
 */
public final class CascadeTracer {
    private final Network network;
    private final int[] seeds;
    private final long[] active;
    private final long[] sending;
    private final long[] arriving;
    private final long[] activations;
    private final long[] creditOfArc;

    /** Receives the number of worlds in which one node activated another. */
    public interface CreditSink {
        void accept(int source, int target, long worlds);
    }

    public CascadeTracer(Network network, int[] seeds) {
        this.network = network;
        this.seeds = seeds;
        active = new long[network.nodeCount()];
        sending = new long[network.nodeCount()];
        arriving = new long[network.nodeCount()];
        activations = new long[network.nodeCount()];
        creditOfArc = new long[network.arcCount()];
    }

    /** Traces the 64 worlds that {@code key} names. */
    public void traceWord(long key) {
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

    /** The number of worlds so far in which the node was active. */
    public long activations(int node) {
        return activations[node];
    }

    public void forEachCredit(CreditSink sink) {
        Adjacency incoming = network.incoming;
        for (int node = 0; node < network.nodeCount(); node++) {
            for (int arc = incoming.start[node]; arc < incoming.start[node + 1]; arc++) {
                if (creditOfArc[arc] > 0) {
                    sink.accept(incoming.neighbour[arc], node, creditOfArc[arc]);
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
        Adjacency outgoing = network.outgoing;
        for (int slot = outgoing.start[node]; slot < outgoing.start[node + 1]; slot++) {
            int target = outgoing.neighbour[slot];
            long fired = sending[node] & ~active[target] & network.triggering.liveWorlds(outgoing.arc[slot], key);
            if (fired != 0) {
                if (arriving[target] == 0) {
                    next.add(target);
                }
                arriving[target] |= fired;
                creditOfArc[outgoing.arc[slot]] += Long.bitCount(fired);
            }
        }
    }
}
