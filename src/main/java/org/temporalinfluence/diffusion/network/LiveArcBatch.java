package org.temporalinfluence.diffusion.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.temporalinfluence.execution.RandomStream;

/**
 * Follows the live arcs of many <em>visits</em> at once. A visit is a node in one of 64 worlds, packed into an int. The
 * arcs are those that {@link LiveArcTable#list} gives. Not thread-safe.
 *
 * <p>One search by itself keeps waiting: for a branch on the number of live arcs, and then for the memory behind each.
 * Here each kind of step has a loop of its own without such branches, so the processor works on many visits at a time.
 */
public final class LiveArcBatch {
    private static final int WORLD_BITS = 6;
    private static final int WORLD_MASK = LiveEdgeWorlds.PER_WORD - 1;

    /** The most nodes whose visits fit an int. */
    public static final int MOST_NODES = Integer.MAX_VALUE >> WORLD_BITS;

    /** Tuning: enough visits for long loops, and few enough for the fastest cache. */
    public static final int MOST_VISITS = 256;

    private final LiveArcTable table;
    private final long[] keys = new long[LiveEdgeWorlds.PER_WORD];

    /** Each hit's position in the table, with its world in the lowest bits. */
    private final long[] hits = new long[LiveArcTable.FEW_HITS * MOST_VISITS];

    private final int[] unusualVisits = new int[MOST_VISITS];
    private final IntArrayList slots = new IntArrayList();
    private int[] arrivals = new int[hits.length];
    private int unusualCount;

    @SuppressWarnings("UnusedVariable") // Keeps the compiler from dropping the look-ups that fetch rows early.
    private int warmth;

    public LiveArcBatch(LiveArcTable table) {
        this.table = table;
    }

    /** A shift of a long heeds only the lowest six bits, so {@code 1L << visit} is the bit of the visit's world. */
    public static int visit(int node, int world) {
        return node << WORLD_BITS | world;
    }

    public static int nodeOf(int visit) {
        return visit >>> WORLD_BITS;
    }

    public static int worldOf(int visit) {
        return visit & WORLD_MASK;
    }

    public void setKey(int world, long key) {
        keys[world] = key;
    }

    /**
     * Lists where the live arcs of {@code visits[first … end − 1]} lead, and returns the number of these {@link
     * #arrivals}. It takes at most {@link #MOST_VISITS}.
     *
     * @param areLive whether each visit's arcs are drawn on condition that one is live
     * @param mostArrivals once there are more, it leaves the list unfinished
     */
    public int follow(int[] visits, int first, int end, boolean areLive, int mostArrivals) {
        if (table.isLarge()) {
            fetchRows(visits, first, end);
        }
        int count = drawUsualHits(visits, first, end, areLive);
        findNeighbours(count);
        for (int i = 0; i < unusualCount && count <= mostArrivals; i++) {
            count = followUnusual(unusualVisits[i], areLive, count);
        }
        return count;
    }

    /** A buffer of visits, of which some may be the same. */
    public int[] arrivals() {
        return arrivals;
    }

    /** A loop that does nothing else has the most cache misses under way at once. */
    private void fetchRows(int[] visits, int first, int end) {
        int sum = 0;
        for (int i = first; i < end; i++) {
            sum += table.fetchRow(nodeOf(visits[i]));
        }
        warmth = sum;
    }

    private int drawUsualHits(int[] visits, int first, int end, boolean areLive) {
        int count = 0;
        int unusual = 0;
        for (int i = first; i < end; i++) {
            int node = nodeOf(visits[i]);
            int world = worldOf(visits[i]);
            long bits = RandomStream.quickly(keys[world], node);
            long moreBits = LiveArcTable.bitsOfFurtherHits(bits);
            int draw = table.drawFor(node, bits, areLive);
            int isUnusual = table.isUnusual(node, draw);
            // All is written in any case, and kept as far as the draw says.
            hits[count] = table.positionHit(node, bits) | world;
            hits[count + 1] = table.positionHit(node, moreBits) | world;
            hits[count + 2] = table.positionHit(node, moreBits >>> Integer.SIZE) | world;
            count += table.fewHits(node, draw) & (isUnusual - 1);
            unusualVisits[unusual] = visit(node, world);
            unusual += isUnusual;
        }
        unusualCount = unusual;
        return count;
    }

    private void findNeighbours(int hitCount) {
        for (int i = 0; i < hitCount; i++) {
            arrivals[i] = visit(table.neighbour(table.slotAt(hits[i])), worldOf((int) hits[i]));
        }
    }

    private int followUnusual(int visit, boolean isLive, int count) {
        table.list(nodeOf(visit), keys[worldOf(visit)], isLive, slots);
        if (arrivals.length < count + slots.size()) {
            arrivals = IntArrays.grow(arrivals, count + slots.size());
        }
        for (int i = 0; i < slots.size(); i++) {
            arrivals[count + i] = visit(table.neighbour(slots.getInt(i)), worldOf(visit));
        }
        return count + slots.size();
    }
}
