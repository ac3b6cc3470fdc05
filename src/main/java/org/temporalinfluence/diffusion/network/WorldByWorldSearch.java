package org.temporalinfluence.diffusion.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.execution.RandomStream;

/**
 * A {@link WordSearch} that takes each node in each world by itself, and so skips the dead arcs. Its worlds are
 * independent. They share one queue, a step at a time, which makes for long loops without branches.
 */
final class WorldByWorldSearch implements WordSearch {
    // Tuning: it pays where nodes have many arcs, of which few are live.
    private static final double FEWEST_ARCS_PER_NODE = 6;
    private static final double MOST_LIVE_ARCS_PER_NODE = 2.5;

    /** Tuning: a node and its live arcs take as long as so many tries of an arc for a whole word. */
    private static final int TRIES_PER_NODE = 4;

    /** Tuning: on a large network, fewer worlds go at once, which bounds the memory. It changes no result. */
    private static final int MOST_IN_A_FRONTIER = 1 << 18;

    private static final int WORLD_BITS = 6;
    private static final int WORLD_MASK = LiveEdgeWorlds.PER_WORD - 1;

    private final LiveArcTable table;
    private final long[] reached;

    /** For each node 1, or 0 if searches stop at it. */
    private final byte[] passes;

    private final int[] found;
    private final int worldsAtOnce;
    private final long[] keys = new long[LiveEdgeWorlds.PER_WORD];

    /** The nodes that the last step reached, each with its world in the lowest bits. */
    private int[] frontier = new int[LiveEdgeWorlds.PER_WORD];

    /** The random bits that place a hit, and in the lower half its entry of the frontier. With an inverted entry, the upper half is a slot already. */
    private long[] hits = {};

    private final IntArrayList slots = new IntArrayList();
    private int foundCount;
    private long nodesTaken;

    WorldByWorldSearch(LiveArcTable table) {
        this.table = table;
        int nodeCount = table.quietChances().length;
        reached = new long[nodeCount];
        passes = new byte[nodeCount];
        Arrays.fill(passes, (byte) 1);
        found = new int[nodeCount + 1];
        worldsAtOnce = Math.max(1, Math.min(LiveEdgeWorlds.PER_WORD, MOST_IN_A_FRONTIER / nodeCount));
    }

    static boolean suits(Network network) {
        double arcsPerNode = (double) network.arcCount() / network.nodeCount();
        return network.nodeCount() <= Integer.MAX_VALUE >> WORLD_BITS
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
                keys[world] = RandomStream.quickly(key, world);
                frontier[count++] = startNode << WORLD_BITS | world;
            }
            while (count > 0) {
                nodesTaken += count;
                count = follow(drawHits(count), marks);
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

    private int drawHits(int entries) {
        int count = 0;
        for (int i = 0; i < entries; i++) {
            int entry = frontier[i];
            int node = entry >>> WORLD_BITS;
            long bits = RandomStream.quickly(keys[entry & WORLD_MASK], node);
            int draw = table.drawFor(node, bits, false);
            if (table.isUsual(node, draw)) {
                makeRoom(count + LiveArcTable.FEW_HITS);
                // Written in any case, and kept as far as the draw says.
                long moreBits = RandomStream.quickly(bits, 0);
                hits[count] = bits << Integer.SIZE | entry;
                hits[count + 1] = moreBits << Integer.SIZE | entry;
                hits[count + 2] = moreBits >>> Integer.SIZE << Integer.SIZE | entry;
                count += table.fewHits(node, draw);
            } else {
                table.list(node, keys[entry & WORLD_MASK], false, slots);
                makeRoom(count + slots.size());
                for (int listed = 0; listed < slots.size(); listed++) {
                    hits[count++] = (long) slots.getInt(listed) << Integer.SIZE | Integer.toUnsignedLong(~entry);
                }
            }
        }
        return count;
    }

    /** Makes the next frontier, and returns its size. */
    private int follow(int hitCount, long @Nullable [] marks) {
        if (frontier.length < hitCount) {
            frontier = IntArrays.grow(frontier, hitCount);
        }
        int entries = 0;
        int count = foundCount;
        for (int i = 0; i < hitCount; i++) {
            int entry = (int) hits[i];
            long upperHalf = hits[i] >>> Integer.SIZE;
            int next = table.neighbour(entry < 0 ? (int) upperHalf : table.slotHit(entry >>> WORLD_BITS, upperHalf));
            int world = (entry < 0 ? ~entry : entry) & WORLD_MASK;
            if (marks != null && (marks[next] >>> world & 1) != 0) {
                continue;
            }
            long known = reached[next];
            reached[next] = known | 1L << world;
            // Written in any case, and kept only if it is new.
            found[count] = next;
            count += Long.numberOfTrailingZeros(known) / Long.SIZE;
            frontier[entries] = next << WORLD_BITS | world;
            entries += (int) (~known >>> world) & passes[next];
        }
        foundCount = count;
        return entries;
    }

    private void makeRoom(int hitCount) {
        if (hits.length < hitCount) {
            hits = LongArrays.grow(hits, hitCount);
        }
    }
}
