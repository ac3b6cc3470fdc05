package org.temporalinfluence.sampling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.graph.Offsets;
import org.temporalinfluence.sampling.packed.PackedRows;

/** The first samples of a stream, indexed by node. It grows in batches, and closing it frees its memory. */
public final class RrSetCollection implements AutoCloseable {
    /** The index, and beside it the growing lists that it is made from. */
    private static final int PEAK_BYTES_PER_ENTRY = 12;

    private static final int ENTRIES_WORTH_A_THREAD = 1 << 16;
    private static final int FIRST_BATCH = 2048;
    private static final int BATCH_WHEN_LATE = 256;
    private static final int FASTEST_GROWTH = 4;

    private final RrSetStream stream;
    private final int nodeCount;
    private final Execution execution;
    private final MemoryBudget.Reservation memory;
    private final List<Batch> batches = new ArrayList<>();
    private int size;
    private int stored;
    private long entryCount;

    /** For each node, from {@code firstEntry[node]} on, the numbers of the batch's stored sets that hold it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Batch(int[] firstEntry, int[] sample) {}

    /** An empty collection, whose sets will end at the {@code sentinels}. */
    public RrSetCollection(RrSetDistribution distribution, int[] sentinels, long key, Execution execution) {
        stream = new RrSetStream(distribution, sentinels, key, execution);
        nodeCount = distribution.nodeCount();
        this.execution = execution;
        memory = execution.memory().newPart();
    }

    /** The most that a collection of so many entries takes while it grows. */
    public static long peakBytes(double entries) {
        return (long) (PEAK_BYTES_PER_ENTRY * entries);
    }

    public double entriesPerSet() {
        return (double) entryCount / size;
    }

    public int size() {
        return size;
    }

    public long entryCount() {
        return entryCount;
    }

    /** The part of drawing a sample that more seeds could cut short, where a node in it takes 1. */
    public double workPerSample() {
        return (double) Math.max(entryCount, stream.uncoveredWork()) / size;
    }

    /**
     * As far as time and memory allow. A size that {@code isDemanded} with no time limit is refused if the first
     * samples show that it will not fit.
     */
    public void growInTime(int newSize, boolean isDemanded) {
        boolean mustFit = isDemanded && !execution.hasTimeLimit();
        if (size == 0) {
            growTo(newSize <= FASTEST_GROWTH * FIRST_BATCH ? newSize : FIRST_BATCH, execution::outOfTime);
        }
        if (size == 0) {
            growTo(Math.min(newSize, BATCH_WHEN_LATE));
        }
        if (mustFit) {
            execution.memory().require(bytesToGrowTo(newSize));
        }
        while (size < newSize && !execution.outOfTime()) {
            int next = (int) Math.min(newSize, (long) FASTEST_GROWTH * size);
            if (!mustFit && bytesToGrowTo(next) > execution.availableMemory()) {
                warnOfStop();
                return;
            }
            growTo(next, execution::outOfTime);
        }
    }

    /** The most that growing will take, judged from the samples so far. */
    public long bytesToGrowTo(int newSize) {
        return peakBytes(entriesPerSet() * (newSize - size));
    }

    public void warnOfStop() {
        execution.warn(
                "Sampling stopped at " + size
                        + " samples, short of what `epsilon` or `samples` asks for, because more would not fit in memory. The reported figures still hold. Drop projections, enlarge the heap or raise `epsilon`.");
    }

    public void growTo(int newSize) {
        growTo(newSize, () -> false);
    }

    /** Keeps nothing of a batch that it gives up. */
    private void growTo(int newSize, BooleanSupplier givesUp) {
        IntArrayList[] chunks = new IntArrayList[RrSetStream.chunksFor(newSize - size)];
        Arrays.fill(chunks, new IntArrayList());
        long expected = size == 0 ? 0 : (long) (1.05 * entryCount / size * (newSize - size) / chunks.length);
        MemoryBudget.Reservation lists = memory.newPart();
        RrSetStream.Sink sink = (chunk, nodes, count) -> {
            IntArrayList list = chunks[chunk];
            if (list.size() + count > list.elements().length) {
                // The drawing thread makes the list, since lists that lie side by side in memory would make the threads
                // wait for each other.
                long capacity = Math.max(expected, 3L * (list.size() + count) / 2) + 256;
                PackedRows.requireIndexable(capacity);
                lists.grow(Integer.BYTES * (capacity - list.elements().length));
                list = IntArrayList.wrap(Arrays.copyOf(list.elements(), (int) capacity), list.size());
                chunks[chunk] = list;
            }
            list.addElements(list.size(), nodes, 0, count);
            // The sign of its last node ends a sample.
            list.set(list.size() - 1, ~nodes[count - 1]);
        };
        stream.draw(size, newSize, "Sampling", sink, givesUp);
        if (!givesUp.getAsBoolean()) {
            batches.add(index(chunks));
            size = newSize;
        }
        lists.close();
    }

    /** A coverage that starts with the sentinels as its only seeds. The collection must not grow while it is in use. */
    public RrSetCoverage newCoverage() {
        return new RrSetCoverage(this);
    }

    RrSetDistribution distribution() {
        return stream.space;
    }

    int[] sentinels() {
        return stream.seeds;
    }

    /** How many stored sets hold the node. */
    int countSetsOf(int node) {
        int count = 0;
        for (Batch batch : batches) {
            count += batch.firstEntry[node + 1] - batch.firstEntry[node];
        }
        return count;
    }

    /** How many of the stored sets that hold the node have their bit set. */
    long countSetsOf(int node, long[] bits) {
        long count = 0;
        for (Batch batch : batches) {
            for (int entry = batch.firstEntry[node], end = batch.firstEntry[node + 1]; entry < end; entry++) {
                count += (bits[batch.sample[entry] / Long.SIZE] >>> batch.sample[entry]) & 1;
            }
        }
        return count;
    }

    /** The samples that hold no seed of the stream. They are numbered from 0. */
    int storedCount() {
        return stored;
    }

    void forEachSetOf(int node, IntConsumer action) {
        for (Batch batch : batches) {
            for (int entry = batch.firstEntry[node]; entry < batch.firstEntry[node + 1]; entry++) {
                action.accept(batch.sample[entry]);
            }
        }
    }

    @Override
    public void close() {
        memory.close();
        batches.clear();
    }

    private Batch index(IntArrayList[] chunks) {
        long entries = Arrays.stream(chunks).mapToLong(IntArrayList::size).sum();
        PackedRows.requireIndexable(entries);
        memory.grow(Integer.BYTES * (entries + nodeCount));
        entryCount += entries;
        // Each part has a count for every node, which only pays where the entries outnumber those.
        int parts = (int) Math.max(
                1,
                Math.min(
                        Math.min(execution.concurrency(), chunks.length),
                        entries / (nodeCount + ENTRIES_WORTH_A_THREAD)));
        int[][] next = new int[parts][];
        int[] firstSample = new int[parts + 1];
        execution.run(parts, () -> part -> {
            next[part] = new int[nodeCount];
            firstSample[part + 1] = count(chunksOf(part, parts, chunks), next[part]);
        });
        firstSample[0] = stored;
        Offsets.accumulate(firstSample);
        stored = firstSample[parts];
        int[] firstEntry = new int[nodeCount + 1];
        for (int node = 0, entry = 0; node < nodeCount; node++) {
            for (int[] ofPart : next) {
                int count = ofPart[node];
                ofPart[node] = entry;
                entry += count;
            }
            firstEntry[node + 1] = entry;
        }
        int[] sample = new int[(int) entries];
        execution.run(parts, () -> part -> place(chunksOf(part, parts, chunks), firstSample[part], next[part], sample));
        return new Batch(firstEntry, sample);
    }

    private static List<IntArrayList> chunksOf(int part, int parts, IntArrayList[] chunks) {
        return Arrays.asList(chunks).subList(chunks.length * part / parts, chunks.length * (part + 1) / parts);
    }

    /** Adds up each node's entries, and returns the number of samples. */
    private static int count(List<IntArrayList> chunks, int[] entriesOf) {
        int samples = 0;
        for (IntArrayList chunk : chunks) {
            int[] nodes = chunk.elements();
            for (int i = 0; i < chunk.size(); i++) {
                entriesOf[withoutSign(nodes[i])]++;
                samples += nodes[i] >>> 31;
            }
        }
        return samples;
    }

    private void place(List<IntArrayList> chunks, int firstSample, int[] nextEntry, int[] sample) {
        int number = firstSample;
        for (IntArrayList chunk : chunks) {
            execution.checkCancelled();
            int[] nodes = chunk.elements();
            for (int i = 0; i < chunk.size(); i++) {
                sample[nextEntry[withoutSign(nodes[i])]++] = number;
                number += nodes[i] >>> 31;
            }
        }
    }

    private static int withoutSign(int marked) {
        return marked ^ (marked >> 31);
    }
}
