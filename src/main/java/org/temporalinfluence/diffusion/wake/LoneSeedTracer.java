package org.temporalinfluence.diffusion.wake;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.execution.RandomStream;

/**
 * Finds whom each of many nodes would reach as a lone seed under {@code REFRESH}, in one world. Not thread-safe.
 *
 * <p>It runs one cascade from all of them together, and gives each wake a <em>row</em> with a bit for each seed that
 * would cause it alone. In the order of time, a wake's row is the union of the rows of those wakes of its sender whose
 * windows hold the send. That costs one cascade, plus a long for each 64 seeds for each such pair of wakes.
 */
@Internal
public final class LoneSeedTracer {
    private static final int NONE = -1;

    /** Tuning: some hundredths of a second. */
    private static final double WORK_FOR_A_MEAN = 1 << 18;

    private final RefreshCascade cascade;
    private final int[] seeds;
    private final int longsPerRow;
    /** With {@link #wakeBefore}, a linked list of each node's wakes, from the latest back. */
    private final int[] lastWake;

    private final long[] row;
    private int[] wakeBefore = new int[0];
    private long[] bitsOfWake = new long[0];

    public LoneSeedTracer(WakeModel model, int[] seeds) {
        cascade = new RefreshCascade(model);
        this.seeds = seeds;
        longsPerRow = LiveEdgeWorlds.wordsFor(seeds.length);
        lastWake = new int[model.graph().nodeCount()];
        row = new long[longsPerRow];
    }

    /** The mean number of rows in up to so many worlds. It takes fewer if they are large. */
    public double meanRows(int mostWorlds, long key) {
        double rows = 0;
        int world = 0;
        for (double work = 0; world < mostWorlds && work < WORK_FOR_A_MEAN; world++) {
            cascade.reset(RandomStream.derive(key, world));
            cascade.addAll(seeds);
            rows += cascade.reached().size();
            work += cascade.work();
        }
        return rows / world;
    }

    /**
     * Hands {@code rows} each node that is reached, and its row with a bit for each seed that reaches it. The array is
     * reused.
     */
    public void trace(long key, ObjIntConsumer<long[]> rows) {
        cascade.reset(key);
        cascade.addAll(seeds);
        int wakes = cascade.wakeCount();
        wakeBefore = IntArrays.grow(wakeBefore, wakes, 0);
        bitsOfWake = LongArrays.grow(bitsOfWake, Math.multiplyExact(wakes, longsPerRow), 0);
        IntList reached = cascade.reached();
        for (int i = 0; i < reached.size(); i++) {
            lastWake[reached.getInt(i)] = NONE;
        }
        for (int wake : cascade.wakesByTime()) {
            Arrays.fill(row, 0);
            if (wake < seeds.length) {
                row[wake / Long.SIZE] = 1L << wake;
            } else {
                gatherAbleToSend(cascade.sourceOf(wake), cascade.timeOf(wake));
            }
            System.arraycopy(row, 0, bitsOfWake, wake * longsPerRow, longsPerRow);
            wakeBefore[wake] = lastWake[cascade.nodeOf(wake)];
            lastWake[cascade.nodeOf(wake)] = wake;
        }
        for (int i = 0; i < reached.size(); i++) {
            Arrays.fill(row, 0);
            for (int wake = lastWake[reached.getInt(i)]; wake != NONE; wake = wakeBefore[wake]) {
                gather(wake);
            }
            rows.accept(row, reached.getInt(i));
        }
    }

    /**
     * Gathers the rows of the node's wakes that let it send at this time. The search goes from the latest wake back and
     * can end early, since an earlier wake never stops sending later.
     */
    private void gatherAbleToSend(int node, int time) {
        for (int wake = lastWake[node]; wake != NONE && cascade.lastSendingOf(wake) >= time; wake = wakeBefore[wake]) {
            if (cascade.timeOf(wake) < time) {
                gather(wake);
            }
        }
    }

    private void gather(int wake) {
        for (int i = 0; i < longsPerRow; i++) {
            row[i] |= bitsOfWake[wake * longsPerRow + i];
        }
    }
}
