package org.temporalinfluence.diffusion.network;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.execution.PeriodicCheck;
import org.temporalinfluence.execution.RandomStream;

/**
 * Draws a node's live arcs in constant time for each, with next to no branches. Immutable.
 *
 * <p>Under IC, an arc of probability p is live exactly when it is hit at least once, if its hits are a Poisson number
 * with the mean −ln(1 − p). So a node draws one Poisson number for all its arcs, and each hit then picks an arc from
 * an {@link AliasTable}. An arc that is hit twice does no harm. Under LT a node has at most one hit.
 *
 * <p>An arc near 1 would take many hits, so such <em>strong</em> arcs are tried one by one.
 */
public final class LiveArcTable {
    /** The most hits of the usual case, which is read from a table. */
    static final int FEW_HITS = 3;

    /** Tuning: beyond this, an arc's hits would cost more than a try of its own. */
    private static final double STRONG = 0.75;

    /** Guarantee: e^−mean does not underflow, since a larger mean is drawn in parts. */
    private static final double LARGEST_MEAN = 256;

    // A node's row has its first slot, its degree, and its chances of at least 1, 2, 3 and 4 hits. Those are unsigned
    // numbers of DRAWS. With strong arcs, all four are certain, which leads past the usual case.
    private static final int FIRST_SLOT = 0;
    private static final int DEGREE = 1;
    private static final int AT_LEAST = 2;
    private static final int ROW = AT_LEAST + FEW_HITS + 1;
    private static final int DRAW_BITS = 31;
    private static final long DRAWS = 1L << DRAW_BITS;
    private static final long LOWER_HALF = 0xffff_ffffL;
    /** Tuning: the rows of so many nodes stay in the processor's cache by themselves. */
    private static final int NODES_IN_CACHE = 1 << 14;

    private static final int BYTES_PER_NODE = (ROW + 1) * Integer.BYTES + 2 * Double.BYTES;

    private final int[] neighbours;
    private final AliasTable aliases;

    private final int[] rows;
    private final int[] firstStrong;
    private final IntArrayList strongSlots = new IntArrayList();
    private final FloatArrayList strongChances = new FloatArrayList();
    private final double[] meanHits;
    private final double[] quiet;

    /** Under LT the arcs must be grouped by their targets. */
    LiveArcTable(Adjacency arcs, double[] probability, Model model, Runnable checkCancelled) {
        int nodeCount = arcs.nodeCount();
        rows = new int[Math.multiplyExact(ROW, nodeCount)];
        firstStrong = new int[nodeCount + 1];
        meanHits = new double[nodeCount];
        quiet = new double[nodeCount];
        aliases = new AliasTable(arcs.neighbour().length);
        neighbours = arcs.neighbour();
        double[] weights = {};
        for (int node = 0; node < nodeCount; node++) {
            int firstSlot = arcs.start()[node];
            int degree = arcs.start()[node + 1] - firstSlot;
            rows[ROW * node + FIRST_SLOT] = firstSlot;
            rows[ROW * node + DEGREE] = degree;
            weights = DoubleArrays.grow(weights, degree);
            for (int i = 0; i < degree; i++) {
                PeriodicCheck.at(firstSlot + i, checkCancelled);
                weights[i] = probability[arcs.arc()[firstSlot + i]];
            }
            if (model == Model.LT || degree <= 1) {
                allowOneHit(node, weights, degree);
            } else {
                allowPoissonHits(node, weights);
            }
            firstStrong[node + 1] = strongSlots.size();
            aliases.enter(firstSlot, weights, degree);
        }
    }

    /** The most that a table takes. */
    public static long bytesFor(long nodeCount, long arcCount) {
        return BYTES_PER_NODE * nodeCount + AliasTable.BYTES_PER_SLOT * arcCount;
    }

    public int nodeCount() {
        return quiet.length;
    }

    /** Each node's chance of having no live arc. The array must not be changed. */
    public double[] quietChances() {
        return quiet;
    }

    /**
     * Lists the slots of the node's live arcs in the world that the key names. One may be listed more than once.
     *
     * @param isLive whether to draw on condition that there is one
     */
    public void list(int node, long key, boolean isLive, IntArrayList slots) {
        slots.clear();
        long bits = RandomStream.quickly(key, node);
        int draw = drawFor(node, bits, isLive);
        if (isUnusual(node, draw) == 1) {
            listUnusual(node, new RandomStream(bits), draw, isLive, slots);
            return;
        }
        long moreBits = bitsOfFurtherHits(bits);
        for (int hits = fewHits(node, draw); hits > 0; hits--) {
            slots.add(slotHit(node, bits));
            bits = moreBits;
            moreBits >>>= Integer.SIZE;
        }
    }

    /** Whether {@link #fetchRow} pays. */
    boolean isLarge() {
        return quiet.length > NODES_IN_CACHE;
    }

    /**
     * Reads both ends of the node's row, to have it in the processor's cache. The caller must store the result, or the
     * compiler drops the reads.
     */
    int fetchRow(int node) {
        return rows[ROW * node] + rows[ROW * node + ROW - 1];
    }

    /** The lower half of a node's random bits places its first hit, and the halves of these the next two. */
    static long bitsOfFurtherHits(long randomBits) {
        return RandomStream.quickly(randomBits, 0);
    }

    /** The draw that decides the number of a node's hits. If it {@code isLive}, there will be at least one. */
    int drawFor(int node, long randomBits, boolean isLive) {
        long range = isLive ? rows[ROW * node + AT_LEAST] & LOWER_HALF : DRAWS;
        return (int) (((randomBits >>> Integer.SIZE) * range) >>> Integer.SIZE);
    }

    /** 1 if the draw gives more than {@link #FEW_HITS} hits or there are strong arcs to try, and otherwise 0. */
    int isUnusual(int node, int draw) {
        return (draw - rows[ROW * node + AT_LEAST + FEW_HITS]) >>> DRAW_BITS;
    }

    /** The hits of a usual draw. The sign of each difference stands in for a branch. */
    int fewHits(int node, int draw) {
        int first = ROW * node + AT_LEAST;
        return ((draw - rows[first]) >>> DRAW_BITS)
                + ((draw - rows[first + 1]) >>> DRAW_BITS)
                + ((draw - rows[first + 2]) >>> DRAW_BITS);
    }

    /** The slot that a hit falls on, by the lower half of the random bits. */
    int slotHit(int node, long randomBits) {
        return slotAt(positionHit(node, randomBits));
    }

    /** Where that hit falls in the {@link AliasTable}. The lowest bits are 0, and the caller may put a world there. */
    long positionHit(int node, long randomBits) {
        long firstPosition = (long) rows[ROW * node + FIRST_SLOT] << Integer.SIZE;
        return (firstPosition + (randomBits & LOWER_HALF) * degree(node)) & -LiveEdgeWorlds.PER_WORD;
    }

    int slotAt(long position) {
        return aliases.slotAt(position & -LiveEdgeWorlds.PER_WORD);
    }

    int degree(int node) {
        return rows[ROW * node + DEGREE];
    }

    /** About as many as the node has live arcs. */
    double meanHits(int node) {
        return meanHits[node] + firstStrong[node + 1] - firstStrong[node];
    }

    int neighbour(int slot) {
        return neighbours[slot];
    }

    private void listUnusual(int node, RandomStream random, int firstDraw, boolean isLive, IntArrayList slots) {
        int draw = firstDraw;
        // With strong arcs, no one draw decides whether the node has a live arc, so it draws until it has.
        do {
            for (int hits = manyHits(node, draw, random); hits > 0; hits--) {
                slots.add(slotHit(node, random.nextLong()));
            }
            for (int strong = firstStrong[node]; strong < firstStrong[node + 1]; strong++) {
                if (random.nextDouble() < strongChances.getFloat(strong)) {
                    slots.add(strongSlots.getInt(strong));
                }
            }
            draw = drawFor(node, random.nextLong(), false);
        } while (isLive && slots.isEmpty());
    }

    private int manyHits(int node, int draw, RandomStream random) {
        double uniform = (draw + random.nextDouble()) / DRAWS;
        if (meanHits[node] <= LARGEST_MEAN && firstStrong[node] == firstStrong[node + 1]) {
            return poisson(meanHits[node], quiet[node], uniform);
        }
        int hits = 0;
        for (double left = meanHits[node]; left > 0; left -= LARGEST_MEAN, uniform = random.nextDouble()) {
            double part = Math.min(LARGEST_MEAN, left);
            hits += poisson(part, Math.exp(-part), uniform);
        }
        return hits;
    }

    private void allowOneHit(int node, double[] weights, int degree) {
        double sum = 0;
        for (int i = 0; i < degree; i++) {
            sum += weights[i];
        }
        rows[ROW * node + AT_LEAST] = inDraws(sum);
        quiet[node] = 1 - Math.min(1, sum);
    }

    /** Replaces the probabilities by the arcs' mean hits. */
    private void allowPoissonHits(int node, double[] weights) {
        double mean = 0;
        double allStrongFail = 1;
        double chance = 0;
        double hits = 0;
        for (int i = 0; i < degree(node); i++) {
            // Neighbouring arcs often share their probability, and a logarithm is dear.
            if (weights[i] != chance) {
                chance = weights[i];
                hits = chance > STRONG ? 0 : -Math.log1p(-chance);
            }
            if (chance > STRONG) {
                strongSlots.add(rows[ROW * node + FIRST_SLOT] + i);
                strongChances.add((float) chance);
                allStrongFail *= 1 - chance;
            }
            weights[i] = hits;
            mean += hits;
        }
        meanHits[node] = mean;
        double exactly = Math.exp(-mean);
        quiet[node] = allStrongFail * exactly;
        double more = -Math.expm1(-mean);
        for (int count = 0; count <= FEW_HITS; count++) {
            rows[ROW * node + AT_LEAST + count] = inDraws(allStrongFail < 1 ? 1 : more);
            exactly *= mean / (count + 1);
            more -= exactly;
        }
    }

    /** Rounded, so a chance is off by at most 2^−32. */
    private static int inDraws(double chance) {
        return (int) Math.round(Math.max(0, Math.min(1, chance)) * DRAWS);
    }

    /** The largest count whose chance of being reached lies above the draw. */
    private static int poisson(double mean, double chanceOfNone, double draw) {
        double exactly = chanceOfNone;
        int count = 0;
        // Rounding can leave a trace of the tail for ever, but the terms do come to 0.
        for (double more = 1 - exactly; draw < more && exactly > 0; more -= exactly) {
            exactly *= mean / ++count;
        }
        return count;
    }
}
