package org.temporalinfluence.diffusion.plain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.model.CountingSimulator;
import org.temporalinfluence.diffusion.model.WordOutcome;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.TriggeringModel;
import org.temporalinfluence.objective.NodeWeights;

/**
 * Simulates plain cascades in all the worlds of a word at once. A word costs the out-arcs of the nodes that it reaches,
 * once for each turn that a node gets, however large the network is. Not thread-safe.
 *
 * <p>It is the algorithm of {@code BitParallelSearch}, but with a loop of its own, because that search starts afresh
 * for each node. To leave out what earlier seeds reached, it reads a second word for every arc's target, and its caller
 * must then copy the result into those marks. Here the marks of all seeds stay in one array, so an arc reads one word,
 * nothing is copied, and there are no barriers to test.
 */
public final class BitParallelSimulator implements CountingSimulator {
    private final int[] firstSlot;
    private final int[] neighbour;
    private final int[] arcOfSlot;
    private final TriggeringModel triggering;
    private final NodeWeights values;
    private final Runnable afterSeed;
    private final long[] reached;
    private final long[] pending;
    private final int[] queue;
    private final IntArrayList found = new IntArrayList();
    private final boolean keepsDraws;
    private final long[] liveOfSlot;
    private int tail;
    private long arcsTried;

    /**
     * Calls {@code afterSeed} as it goes.
     *
     * @param keepsDraws whether to spend a word for each arc, so that a node which further worlds reach need not draw
     *     its arcs again
     */
    public BitParallelSimulator(Network network, NodeWeights values, boolean keepsDraws, Runnable afterSeed) {
        this.values = values;
        this.keepsDraws = keepsDraws;
        this.afterSeed = afterSeed;
        firstSlot = network.outgoing().start();
        neighbour = network.outgoing().neighbour();
        arcOfSlot = network.outgoing().arc();
        triggering = network.triggering();
        reached = new long[network.nodeCount()];
        pending = new long[network.nodeCount()];
        queue = new int[Integer.highestOneBit(network.nodeCount()) << 1];
        IntStream degrees = IntStream.range(0, network.nodeCount()).map(network::outDegree);
        liveOfSlot = new long[keepsDraws ? network.arcCount() : degrees.max().orElse(0)];
    }

    @Override
    public long[] gains(int[] seeds, int worlds, long key) {
        while (!found.isEmpty()) {
            reached[found.popInt()] = 0;
        }
        arcsTried = 0;
        long[] gains = new long[seeds.length];

        for (int rank = 0; rank < seeds.length; rank++) {
            gains[rank] = spreadFrom(seeds[rank], LiveEdgeWorlds.first(worlds), key);
            afterSeed.run();
        }
        return gains;
    }

    @Override
    public WordOutcome lastWord() {
        return WordOutcome.of(found.elements(), found.size(), reached, values, arcsTried);
    }

    private long spreadFrom(int seed, long worlds, long key) {
        long gain = 0;
        tail = 0;
        reach(seed, worlds & ~reached[seed]);
        for (int head = 0; head != tail; head++) {
            int node = queue[head & (queue.length - 1)];
            long arriving = pending[node];
            pending[node] = 0;
            gain += values.unitsOf(node) * Long.bitCount(arriving);
            arcsTried += firstSlot[node + 1] - firstSlot[node];
            follow(node, arriving, key);
        }
        return gain;
    }

    private void follow(int node, long arriving, long key) {
        int first = firstSlot[node];
        int end = firstSlot[node + 1];
        long[] live = liveOfSlot;
        int offset = keepsDraws ? 0 : first;
        // Only on the node's first turn are all the worlds that have reached it still to be passed on.
        if (!keepsDraws || arriving == reached[node]) {
            for (int slot = first; slot < end; slot++) {
                live[slot - offset] = triggering.liveWorlds(arcOfSlot[slot], key);
            }
        }
        for (int slot = first; slot < end; slot++) {
            long gained = arriving & live[slot - offset] & ~reached[neighbour[slot]];
            if (gained != 0) {
                reach(neighbour[slot], gained);
            }
        }
    }

    private void reach(int node, long worlds) {
        if (worlds != 0) {
            if (reached[node] == 0) {
                found.add(node);
            }
            if (pending[node] == 0) {
                queue[tail++ & (queue.length - 1)] = node;
            }
            reached[node] |= worlds;
            pending[node] |= worlds;
        }
    }
}
