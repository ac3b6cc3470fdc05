package org.temporalinfluence.solver.cpsir;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.wake.LoneSeedTracer;
import org.temporalinfluence.diffusion.wake.WakeNetwork;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Pool;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.LazyGreedy;

/** For each of some origins, a bit for every node that it reaches in every world so far. Origins go by their position. */
final class TracedCascades implements AutoCloseable {
    static final int WORLDS_PER_BLOCK = 16;

    private final Pool<LoneSeedTracer> tracers;
    private final int originCount;
    private final long key;
    private final Execution execution;
    private final LongAdder reservedBytes = new LongAdder();
    // By block and origin.
    private long[][][] bits = new long[0][][];

    TracedCascades(WakeNetwork network, int[] origins, long key, Execution execution) {
        tracers = new Pool<>(() -> new LoneSeedTracer(network, origins));
        originCount = origins.length;
        this.key = key;
        this.execution = execution;
    }

    int blocks() {
        return bits.length;
    }

    void growTo(int blocks) {
        int first = bits.length;
        bits = Arrays.copyOf(bits, blocks);
        execution.forEach(
                "Comparing the best candidates",
                blocks - first,
                i -> tracers.use(tracer -> bits[first + i] = traceBlock(tracer, first + i)));
    }

    Cover coverOf(int... origins) {
        Cover cover = new Cover();
        Arrays.stream(origins).forEach(cover::add);
        return cover;
    }

    /** What some origins reach between them, summed over the worlds. */
    final class Cover implements LazyGreedy.Objective {
        private final long[][] covered =
                Arrays.stream(bits).map(block -> new long[block[0].length]).toArray(long[][]::new);

        @Override
        public double gain(int origin) {
            execution.checkCancelled();
            long gain = 0;
            for (int block = 0; block < covered.length; block++) {
                long[] own = bits[block][origin];
                long[] taken = covered[block];
                for (int word = 0; word < own.length; word++) {
                    gain += Long.bitCount(own[word] & ~taken[word]);
                }
            }
            return (double) gain;
        }

        @Override
        public void add(int origin) {
            for (int block = 0; block < covered.length; block++) {
                long[] own = bits[block][origin];
                long[] taken = covered[block];
                for (int word = 0; word < own.length; word++) {
                    taken[word] |= own[word];
                }
            }
        }

        /** The mean for a world, in each block. */
        double[] spreads() {
            return Arrays.stream(covered)
                    .mapToDouble(block ->
                            (double) Arrays.stream(block).map(Long::bitCount).sum() / WORLDS_PER_BLOCK)
                    .toArray();
        }
    }

    @Override
    public void close() {
        execution.memory().release(reservedBytes.sumThenReset());
    }

    private long[][] traceBlock(LoneSeedTracer tracer, int block) {
        LongArrayList rows = new LongArrayList();
        for (int world = block * WORLDS_PER_BLOCK; world < (block + 1) * WORLDS_PER_BLOCK; world++) {
            tracer.trace(RandomStream.derive(key, world), row -> rows.addElements(rows.size(), row));
        }
        int width = LiveEdgeWorlds.wordsFor(originCount);
        int rowCount = rows.size() / width;
        long bytes = (long) originCount * Long.BYTES * (LiveEdgeWorlds.wordsFor(rowCount) + 3);
        execution.memory().grow(bytes);
        reservedBytes.add(bytes);
        long[][] columns = new long[originCount][LiveEdgeWorlds.wordsFor(rowCount)];
        for (int row = 0; row < rowCount; row++) {
            for (int word = 0; word < width; word++) {
                for (long left = rows.getLong(row * width + word); left != 0; left &= left - 1) {
                    columns[word * Long.SIZE + Long.numberOfTrailingZeros(left)][row / Long.SIZE] |= 1L << row;
                }
            }
        }
        return columns;
    }
}
