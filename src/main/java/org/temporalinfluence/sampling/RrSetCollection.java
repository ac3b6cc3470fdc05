package org.temporalinfluence.sampling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;

/**
 * The first so many RR sets of an {@link RrSetStream}, stored for greedy coverage. This class decides how far to grow
 * within the job's time and memory, and an {@link RrSetIndex} keeps the sets. Closing it frees their memory.
 *
 * <p>It grows by whole batches, so it is unbiased at every size. The threads collect a batch in plain lists, which are
 * indexed and then dropped. Time and memory are linear in the <em>entries</em>, the sum of the stored sets' sizes, plus
 * an array over the nodes for each batch.
 */
public final class RrSetCollection implements AutoCloseable {
    /** An int in the index, and up to two in the growing lists that it is made from. */
    private static final int PEAK_BYTES_PER_ENTRY = 12;

    /** Tuning: a large collection starts with so many sets, from which it judges the memory that the rest will take. */
    private static final int FIRST_BATCH = 2048;
    /** Tuning: if time runs out during the first batch, so many sets are drawn regardless, to have an answer. */
    private static final int BATCH_WHEN_LATE = 256;
    /**
     * Tuning: a batch multiplies the size by at most this. Larger batches make fewer to index and query, but more is
     * lost with one that runs out of time.
     */
    private static final int FASTEST_GROWTH = 4;

    /**
     * Tuning: a chunk's list starts at this multiple of its expected entries, grows by the next factor if that is too
     * little, and always has a few entries to spare. They trade memory against copying.
     */
    private static final double HEADROOM = 1.05;

    private static final double LIST_GROWTH = 1.5;
    private static final int SPARE_ENTRIES = 256;

    final RrSetStream stream;
    /** The sets that met no sentinel. The others count towards {@link #size}, but are not stored. */
    final RrSetIndex index;

    private final Execution execution;
    private final MemoryBudget.Reservation memory;
    private int size;
    private long entryCount;
    private final LongAccumulator largestSet = new LongAccumulator(Math::max, 1);
    private boolean isCapped;

    // The sets, entries and work since the way of drawing last changed, and the means that they gave.
    private int sizeBefore;
    private long entriesBefore;
    private double workBefore;
    private double entriesPerSet;
    private double workPerSet;
    private double workPerWholeSet;

    /** An empty collection, whose sets will end at the {@code sentinels}. */
    public RrSetCollection(RrSetDistribution distribution, int[] sentinels, long key, Execution execution) {
        stream = new RrSetStream(distribution, sentinels, key, execution).showing("Sampling");
        index = new RrSetIndex(distribution.nodeCount(), execution);
        this.execution = execution;
        memory = execution.memory().newPart();
    }

    /** The most that a collection of so many entries takes while it grows. */
    public static long peakBytes(double entries) {
        return (long) (PEAK_BYTES_PER_ENTRY * entries);
    }

    /** What a further set is likely to add. */
    public double entriesPerSet() {
        return entriesPerSet;
    }

    public int size() {
        return size;
    }

    public long entryCount() {
        return entryCount;
    }

    public int[] sentinels() {
        return stream.sentinels.clone();
    }

    /** The spread that each set stands for. */
    public double spreadPerSet() {
        return stream.distribution.sampledMass() / size;
    }

    /** What all sets have taken. See {@link DrawnSets}. */
    public double work() {
        return stream.work();
    }

    /** What a further set is likely to take. */
    public double workPerSet() {
        return workPerSet;
    }

    /** As {@link #workPerSet}, for the sets before any cap. */
    public double workPerWholeSet() {
        return workPerWholeSet;
    }

    /** The sets that met a sentinel, or were capped. */
    public int coveredSets() {
        return size - index.setCount();
    }

    /**
     * From now on, a set that outgrows all those stored counts as covered at once. Where a giant cascade holds a
     * sentinel, that spares the search for it. It can only raise coverage, so bounds on the optimum stay true, and it
     * misjudges about one in as many sets as there are now.
     */
    public void capSets() {
        if (isCapped) {
            return;
        }
        stream.capAt(largestSet.intValue());
        isCapped = true;
        startNewMeans();
    }

    /**
     * Later sets end at these sentinels, which start with the present ones. The sets so far stay, and count as covered
     * if they hold one.
     */
    public void endSetsAt(int[] sentinels) {
        stream.sentinels = sentinels;
        startNewMeans();
    }

    private void startNewMeans() {
        sizeBefore = size;
        entriesBefore = entryCount;
        workBefore = work();
    }

    /**
     * Grows towards {@code newSize} as far as time and memory allow, and warns if memory does not. A size that
     * {@code isDemanded} with no time limit is refused instead, if the first sets show that it will not fit.
     */
    public void growInTime(int newSize, boolean isDemanded) {
        boolean mustFit = isDemanded && !execution.hasTimeLimit();
        if (size == 0) {
            growUnlessLate(newSize <= FASTEST_GROWTH * FIRST_BATCH ? newSize : FIRST_BATCH);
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
            growUnlessLate(next);
        }
    }

    /** The most memory that growing will take, judged from the sets so far. */
    public long bytesToGrowTo(int newSize) {
        return peakBytes(entriesPerSet() * (newSize - size)) + bytesPerBatch();
    }

    /** What a batch takes beside its entries. On a large sparse network, that can be most of it. */
    public long bytesPerBatch() {
        return RrSetIndex.bytesFor(stream.distribution.nodeCount(), 0);
    }

    public void warnOfStop() {
        execution.warn("Sampling stopped at " + size + " samples, short of what `epsilon` or `samples` asks for,"
                + " because more would not fit in memory. The reported figures still hold. Drop projections, enlarge"
                + " the heap or raise `epsilon`.");
    }

    /** Grows by one batch, whatever the time, and fails if memory does not suffice. */
    public void growTo(int newSize) {
        growTo(newSize, RrSetStream.NEVER);
    }

    /** Grows by one batch, unless time runs out first. */
    public void growUnlessLate(int newSize) {
        growTo(newSize, execution::outOfTime);
    }

    /** Keeps nothing of a batch that it gives up. */
    private void growTo(int newSize, BooleanSupplier givesUp) {
        IntArrayList[] chunks = new IntArrayList[RrSetStream.chunksFor(newSize - size)];
        Arrays.fill(chunks, new IntArrayList());
        long expected = (long) (HEADROOM * entriesPerSet * (newSize - size) / chunks.length);
        MemoryBudget.Reservation lists = memory.newPart();
        RrSetStream.Sink sink = (chunk, sets) -> {
            int count = sets.entryCount();
            IntArrayList list = chunks[chunk];
            if (list.size() + count > list.elements().length) {
                // The drawing thread makes the list, since lists that lie side by side in memory would make the threads
                // wait for each other.
                long capacity = Math.max(expected, (long) (LIST_GROWTH * (list.size() + count))) + SPARE_ENTRIES;
                RrSetIndex.requireIndexable(capacity);
                lists.grow(Integer.BYTES * (capacity - list.elements().length));
                list = IntArrayList.wrap(Arrays.copyOf(list.elements(), (int) capacity), list.size());
                chunks[chunk] = list;
            }
            list.addElements(list.size(), sets.entries(), 0, count);
            largestSet.accumulate(sets.largest());
        };
        stream.draw(size, newSize, sink, givesUp);
        if (!givesUp.getAsBoolean()) {
            long entries = Arrays.stream(chunks).mapToLong(IntArrayList::size).sum();
            RrSetIndex.requireIndexable(entries);
            memory.grow(RrSetIndex.bytesFor(stream.distribution.nodeCount(), entries));
            index.add(chunks, (int) entries);
            entryCount += entries;
            size = newSize;
            entriesPerSet = (double) (entryCount - entriesBefore) / (size - sizeBefore);
            workPerSet = (work() - workBefore) / (size - sizeBefore);
            workPerWholeSet = isCapped ? workPerWholeSet : workPerSet;
        }
        lists.close();
    }

    /** A coverage that starts with the sentinels as its only seeds. The collection must not grow while it is in use. */
    public RrSetCoverage newCoverage() {
        return new RrSetCoverage(this);
    }

    /** What the sentinels and these distinct picks would lose without each pick. It takes two passes over their sets. */
    public double[] lossesAmong(int[] picks) {
        long[] once = new long[index.setCount() / Long.SIZE + 1];
        long[] twice = new long[once.length];
        IntStream.concat(Arrays.stream(stream.sentinels), Arrays.stream(picks))
                .forEach(seed -> index.forEachSetOf(seed, set -> {
                    twice[set / Long.SIZE] |= once[set / Long.SIZE] & 1L << set;
                    once[set / Long.SIZE] |= 1L << set;
                }));
        return Arrays.stream(picks)
                .mapToDouble(pick -> spreadPerSet() * (index.countSetsOf(pick) - index.countSetsOf(pick, twice))
                        + stream.distribution.unsampledSelf(pick))
                .toArray();
    }

    @Override
    public void close() {
        memory.close();
        index.clear();
    }
}
