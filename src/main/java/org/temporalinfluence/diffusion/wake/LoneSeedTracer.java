package org.temporalinfluence.diffusion.wake;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;

/**
 * Finds whom each of many nodes would reach as a lone seed under {@code REFRESH}, for little more than one cascade: it
 * runs them all together, and then passes a bit for each along the successes in the order of time. Not thread-safe.
 */
@Internal
public final class LoneSeedTracer {
    private static final int NONE = -1;

    private final RefreshCascade cascade;
    private final int[] origins;
    private final int words;
    private final int[] lastWake;
    private final long[] union;
    private int[] wakeBefore = new int[0];
    private long[] bitsOfWake = new long[0];

    /** Receives one reached node, as a bit for each origin that reaches it. The array is reused. */
    @Internal
    public interface Row {
        void accept(long[] origins);
    }

    public LoneSeedTracer(WakeModel network, int[] origins) {
        cascade = new RefreshCascade(network);
        this.origins = origins;
        words = LiveEdgeWorlds.wordsFor(origins.length);
        lastWake = new int[network.graph().nodeCount()];
        union = new long[words];
    }

    public void trace(long key, Row row) {
        cascade.reset(key);
        cascade.addAll(origins);
        int wakes = cascade.wakeCount();
        wakeBefore = IntArrays.grow(wakeBefore, wakes, 0);
        bitsOfWake = LongArrays.grow(bitsOfWake, Math.multiplyExact(wakes, words), 0);
        IntList reached = cascade.reached();
        for (int i = 0; i < reached.size(); i++) {
            lastWake[reached.getInt(i)] = NONE;
        }
        for (int wake : cascade.wakesByTime()) {
            Arrays.fill(union, 0);
            if (wake < origins.length) {
                union[wake / Long.SIZE] = 1L << wake;
            } else {
                gatherAbleToSend(cascade.sourceOf(wake), cascade.timeOf(wake));
            }
            System.arraycopy(union, 0, bitsOfWake, wake * words, words);
            wakeBefore[wake] = lastWake[cascade.nodeOf(wake)];
            lastWake[cascade.nodeOf(wake)] = wake;
        }
        for (int i = 0; i < reached.size(); i++) {
            Arrays.fill(union, 0);
            for (int wake = lastWake[reached.getInt(i)]; wake != NONE; wake = wakeBefore[wake]) {
                gather(wake);
            }
            row.accept(union);
        }
    }

    /** A later wake never stops sending sooner than an earlier one. */
    private void gatherAbleToSend(int node, int time) {
        for (int wake = lastWake[node]; wake != NONE && cascade.lastSendingOf(wake) >= time; wake = wakeBefore[wake]) {
            if (cascade.timeOf(wake) < time) {
                gather(wake);
            }
        }
    }

    private void gather(int wake) {
        for (int word = 0; word < words; word++) {
            union[word] |= bitsOfWake[wake * words + word];
        }
    }
}
