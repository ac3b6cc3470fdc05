package org.temporalinfluence.diffusion.network;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.execution.RandomStream;

/**
 * A {@link WordSearch} that takes each node in each world by itself, and so skips the dead arcs. Its worlds are
 * independent. Their visits wait together, and go through a {@link LiveArcBatch}.
 */
final class WorldByWorldSearch implements WordSearch {
    // Tuning: it pays where nodes have many arcs, of which few are live.
    private static final double FEWEST_ARCS_PER_NODE = 6;
    private static final double MOST_LIVE_ARCS_PER_NODE = 2.5;

    /** Tuning: a node and its live arcs take as long as so many tries of an arc for a whole word. */
    private static final int TRIES_PER_NODE = 4;

    /** Tuning: on a large network, fewer worlds go at once, which bounds the memory. It changes no result. */
    private static final int MOST_WAITING = 1 << 20;

    private final LiveArcBatch batch;
    private final long[] reached;

    /** For each node 1, or 0 if searches stop at it. */
    private final byte[] passes;

    private final int[] found;
    private final int worldsAtOnce;

    /** The visits whose arcs are yet to be followed. */
    private int[] waiting = new int[LiveEdgeWorlds.PER_WORD];

    private int foundCount;
    private long nodesTaken;

    WorldByWorldSearch(LiveArcTable table) {
        batch = new LiveArcBatch(table);
        int nodeCount = table.nodeCount();
        reached = new long[nodeCount];
        passes = new byte[nodeCount];
        Arrays.fill(passes, (byte) 1);
        found = new int[nodeCount + 1];
        worldsAtOnce = Math.max(1, Math.min(LiveEdgeWorlds.PER_WORD, MOST_WAITING / nodeCount));
    }

    static boolean suits(Network network) {
        double arcsPerNode = (double) network.arcCount() / network.nodeCount();
        return network.nodeCount() <= LiveArcBatch.MOST_NODES
                && arcsPerNode >= FEWEST_ARCS_PER_NODE
                && arcsPerNode * network.meanProbability() <= MOST_LIVE_ARCS_PER_NODE;
    }

    @Override
    public void stopAt(int node) {
        passes[node] = 0;
    }

    @Override
    public int avoiding(long @Nullable [] marks, int startNode, long worlds, long key) {
        while (foundCount > 0) {
            reached[found[--foundCount]] = 0;
        }
        found[foundCount++] = startNode;
        reached[startNode] = worlds;
        for (long left = worlds; left != 0; ) {
            int count = 0;
            for (; count < worldsAtOnce && left != 0; left &= left - 1) {
                int world = Long.numberOfTrailingZeros(left);
                batch.setKey(world, RandomStream.quickly(key, world));
                waiting[count++] = LiveArcBatch.visit(startNode, world);
            }
            while (count > 0) {
                int first = Math.max(0, count - LiveArcBatch.MOST_VISITS);
                nodesTaken += count - first;
                count = admit(batch.follow(waiting, first, count, false, Integer.MAX_VALUE), first, marks);
            }
        }
        return foundCount;
    }

    @Override
    public int found(int index) {
        return found[index];
    }

    @Override
    public long worldsReaching(int node) {
        return reached[node];
    }

    @Override
    public long arcsTried() {
        return TRIES_PER_NODE * nodesTaken;
    }

    /** Adds the batch's new arrivals to so many visits that are still waiting, and returns how many wait then. */
    private int admit(int arrivalCount, int stillWaiting, long @Nullable [] marks) {
        if (waiting.length < stillWaiting + arrivalCount) {
            waiting = IntArrays.grow(waiting, stillWaiting + arrivalCount);
        }
        int[] arrivals = batch.arrivals();
        int end = stillWaiting;
        int count = foundCount;
        for (int i = 0; i < arrivalCount; i++) {
            int node = LiveArcBatch.nodeOf(arrivals[i]);
            long known = reached[node];
            long gained = 1L << arrivals[i] & ~known & (marks == null ? LiveEdgeWorlds.ALL : ~marks[node]);
            reached[node] = known | gained;
            int isNew = Long.bitCount(gained);
            // Both are written in any case and kept only if new, which spares branches that could not be predicted.
            found[count] = node;
            count += isNew & Long.numberOfTrailingZeros(known) / Long.SIZE;
            waiting[end] = arrivals[i];
            end += isNew & passes[node];
        }
        foundCount = count;
        return end;
    }
}
