package org.temporalinfluence.sampling;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.model.RrSetSampler;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;

/**
 * Numbered reverse samples, drawn in batches. A batch takes the roots in turn: each of its samples has an equal slice
 * of their weight to pick from. The samples stay independent, and the batch as a whole is unbiased.
 */
public final class RrSetStream {
    private static final int MOST_CHUNKS = 64;
    private static final int SMALLEST_CHUNK = 32;
    private static final int FIRST_BATCH = 1024;
    private static final int HUGE_SAMPLE = 1 << 14;

    final RrSetDistribution space;

    private final long key;
    private final Execution execution;
    final int[] seeds;
    private final LongAdder uncoveredWork = new LongAdder();

    /** Receives a sample that holds no seed. Each chunk's samples come from one thread, in order. */
    interface Sink {
        void accept(int chunk, int[] nodes, int size);
    }

    /** Samples end at the {@code seeds}. */
    public RrSetStream(RrSetDistribution space, int[] seeds, long key, Execution execution) {
        this.space = space;
        this.seeds = seeds;
        this.key = key;
        this.execution = execution;
    }

    /** How many samples of a first batch hold a seed. Nothing is stored. */
    public long countCovered(int samples) {
        return draw(0, samples, "Checking the seeds", (chunk, nodes, size) -> {});
    }

    /**
     * Each node's spread as a lone seed, from a stream without seeds. Nothing is stored, and a time limit cuts it
     * short.
     */
    public double[] loneSpreads(int mostSamples) {
        AtomicLongArray held = new AtomicLongArray(space.nodeCount());
        int samples = inBatches(
                mostSamples,
                execution,
                (first, end) -> draw(first, end, "Scoring every node", (chunk, nodes, size) -> {
                    for (int i = 1; i < size; i++) {
                        held.incrementAndGet(nodes[i]);
                    }
                }));
        return IntStream.range(0, space.nodeCount())
                .mapToDouble(node -> space.value(node) + space.weight() * held.get(node) / samples)
                .toArray();
    }

    /** How many samples were drawn, and the share of them that hold a seed. */
    public record Covered(int samples, double share) {}

    /** As {@link #countCovered}, but a time limit cuts it short. */
    public Covered coveredInTime(int mostSamples) {
        LongAdder covered = new LongAdder();
        int samples = inBatches(
                mostSamples,
                execution,
                (first, end) -> covered.add(draw(first, end, "Checking the seeds", (chunk, nodes, size) -> {})));
        return new Covered(samples, covered.doubleValue() / samples);
    }

    /** Draws samples {@code first … end − 1}. */
    interface Batch {
        void draw(int first, int end);
    }

    /** Doubles the count while there is time, and returns it. */
    static int inBatches(int mostSamples, Execution execution, Batch batch) {
        int drawn = 0;
        do {
            int end = (int) Math.min(mostSamples, Math.max(FIRST_BATCH, 2L * drawn));
            batch.draw(drawn, end);
            drawn = end;
        } while (drawn < mostSamples && !execution.outOfTime());
        return drawn;
    }

    /** What the samples without a seed have taken so far, where a node in one takes 1. */
    long uncoveredWork() {
        return uncoveredWork.sum();
    }

    static int chunksFor(int samples) {
        return Math.max(1, Math.min(MOST_CHUNKS, samples / SMALLEST_CHUNK));
    }

    /** Draws samples {@code first … end − 1}, and returns how many hold a seed. */
    long draw(int first, int end, String phase, Sink sink) {
        return draw(first, end, phase, sink, () -> false);
    }

    /** Leaves the batch unfinished, and so biased, once {@code givesUp} says so. */
    long draw(int first, int end, String phase, Sink sink, BooleanSupplier givesUp) {
        int chunks = chunksFor(end - first);
        LongAdder covered = new LongAdder();
        execution.forEachWithScratch(phase, chunks, () -> {
            RrSetSampler walk = space.newSampler(seeds);
            return chunk -> covered.add(drawChunk(walk, chunk, first, end - first, sink, givesUp));
        });
        return covered.sum();
    }

    private long drawChunk(RrSetSampler walk, int chunk, int first, int batchSize, Sink sink, BooleanSupplier givesUp) {
        int chunks = chunksFor(batchSize);
        double slice = space.weight() / batchSize;
        long covered = 0;
        long work = 0;
        int root = 0;
        RandomStream random = new RandomStream(key);
        for (long i = (long) batchSize * chunk / chunks, end = batchSize * (chunk + 1L) / chunks; i < end; i++) {
            if (i % SMALLEST_CHUNK == 0) {
                execution.checkCancelled();
                if (givesUp.getAsBoolean()) {
                    break;
                }
            }
            random.restart(RandomStream.derive(key, first + i));
            root = space.rootAt(slice * (i + random.nextDouble()), root);
            int size = walk.from(root, random);
            if (size == RrSetSampler.COVERED) {
                covered++;
            } else {
                work += walk.work();
                sink.accept(chunk, walk.found(), size);
                if (size > HUGE_SAMPLE) {
                    execution.checkCancelled();
                }
            }
        }
        uncoveredWork.add(work);
        return covered;
    }
}
