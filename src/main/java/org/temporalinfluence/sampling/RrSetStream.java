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
 * Draws numbered RR sets in parallel, a batch at a time. It stores none: each set is counted or handed on.
 *
 * <p>The roots of a batch are stratified. The sampled mass is cut into as many equal slices as the batch has sets,
 * and each set picks its root within its own slice. The sets stay independent, so Chernoff bounds apply to their sum,
 * and a whole batch is unbiased. A part of a batch is not, since it lacks the later roots.
 *
 * <p>Each set has a random stream of its own, derived from the key and its number, so results do not depend on the
 * threads. A batch costs its sets, plus a sampler with arrays over the nodes for each thread.
 */
public final class RrSetStream {
    /**
     * Tuning: a batch is cut into at most so many chunks, which are the tasks of the threads, with at least the next
     * number of sets in each. That is also how often a thread checks whether to stop. Neither changes a result.
     */
    private static final int MOST_CHUNKS = 64;

    private static final int SMALLEST_CHUNK = 32;
    /** Tuning: {@link #inBatches} draws so many sets however late it is. */
    private static final int FIRST_BATCH = 1024;
    /** Tuning: after a set with more nodes than this, cancellation is checked at once. */
    private static final int HUGE_SET = 1 << 14;

    /** For a batch that is drawn to its end, whatever the time. */
    static final BooleanSupplier NEVER = () -> false;

    final RrSetDistribution distribution;
    final int[] sentinels;
    private final long key;
    private final Execution execution;
    private final LongAdder uncoveredWork = new LongAdder();

    /**
     * Receives a set that holds no sentinel, in an array that is reused. Each chunk's sets come from one thread, in
     * order.
     */
    interface Sink {
        void accept(int chunk, int[] nodes, int size);
    }

    /** A stream whose sets end at the {@code sentinels}. To measure seeds, pass them as the sentinels. */
    public RrSetStream(RrSetDistribution distribution, int[] sentinels, long key, Execution execution) {
        this.distribution = distribution;
        this.sentinels = sentinels;
        this.key = key;
        this.execution = execution;
    }

    /** Draws so many sets as one batch, and returns how many hold a sentinel. */
    public long countCovered(int sets) {
        return countCovered(0, sets);
    }

    /**
     * Estimates each node's spread as a lone seed. The stream must have no sentinels. A time limit may leave it with
     * fewer sets.
     */
    public double[] loneSpreads(int mostSets) {
        AtomicLongArray held = new AtomicLongArray(distribution.nodeCount());
        Sink tally = (chunk, nodes, size) -> {
            for (int i = 1; i < size; i++) {
                held.incrementAndGet(nodes[i]);
            }
        };
        int sets = inBatches(mostSets, execution, (first, end) -> draw(first, end, "Scoring every node", tally, NEVER));
        return IntStream.range(0, distribution.nodeCount())
                .mapToDouble(node -> distribution.value(node) + distribution.sampledMass() * held.get(node) / sets)
                .toArray();
    }

    /** How many sets were drawn, and the share of them that hold a sentinel. */
    public record Covered(int samples, double share) {}

    /** Counts the sets that hold a sentinel, in doubling batches, so that a time limit can end it early. */
    public Covered coveredInTime(int mostSets) {
        LongAdder covered = new LongAdder();
        int sets = inBatches(mostSets, execution, (first, end) -> covered.add(countCovered(first, end)));
        return new Covered(sets, covered.doubleValue() / sets);
    }

    /** Draws the sets {@code first … end − 1} as one batch. */
    interface BatchDrawer {
        void draw(int first, int end);
    }

    /**
     * Draws batches that double the number of sets, until there are enough or time has run out. Returns that number.
     */
    static int inBatches(int mostSets, Execution execution, BatchDrawer drawer) {
        int drawn = 0;
        do {
            int end = (int) Math.min(mostSets, Math.max(FIRST_BATCH, 2L * drawn));
            drawer.draw(drawn, end);
            drawn = end;
        } while (drawn < mostSets && !execution.outOfTime());
        return drawn;
    }

    /** The work that the sets without a sentinel have taken so far, where a node in one normally takes 1. */
    long uncoveredWork() {
        return uncoveredWork.sum();
    }

    static int chunksFor(int sets) {
        return Math.max(1, Math.min(MOST_CHUNKS, sets / SMALLEST_CHUNK));
    }

    /**
     * Draws the sets {@code first … end − 1} as one batch, and returns how many hold a sentinel. Once {@code givesUp}
     * says so, it leaves the batch unfinished, and so biased.
     */
    long draw(int first, int end, String phase, Sink sink, BooleanSupplier givesUp) {
        int chunks = chunksFor(end - first);
        LongAdder covered = new LongAdder();
        execution.forEachWithScratch(phase, chunks, () -> {
            RrSetSampler sampler = distribution.newSampler(sentinels);
            return chunk -> covered.add(drawChunk(sampler, chunk, first, end - first, sink, givesUp));
        });
        return covered.sum();
    }

    private long countCovered(int first, int end) {
        return draw(first, end, "Checking the seeds", (chunk, nodes, size) -> {}, NEVER);
    }

    private long drawChunk(
            RrSetSampler sampler, int chunk, int first, int batchSize, Sink sink, BooleanSupplier givesUp) {
        int chunks = chunksFor(batchSize);
        double slice = distribution.sampledMass() / batchSize;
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
            root = distribution.rootAt(slice * (i + random.nextDouble()), root);
            int size = sampler.from(root, random);
            if (size == RrSetSampler.COVERED) {
                covered++;
            } else {
                work += sampler.work();
                sink.accept(chunk, sampler.found(), size);
                if (size > HUGE_SET) {
                    execution.checkCancelled();
                }
            }
        }
        uncoveredWork.add(work);
        return covered;
    }
}
