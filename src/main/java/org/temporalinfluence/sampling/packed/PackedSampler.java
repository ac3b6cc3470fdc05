package org.temporalinfluence.sampling.packed;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.diffusion.network.Contraction;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.WordSearch;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.graph.Offsets;
import org.temporalinfluence.sampling.RrSetIndex;

/**
 * Draws RR sets (Borgs, Brautbar, Chayes and Lucier, 2014) for one root after another, in up to 64 worlds at a time.
 * The roots are all nodes with in-arcs, or a random part of them. Each word costs one backward
 * {@link WordSearch}. Its entries are buffered, and then sorted into rows by a counting sort.
 *
 * <p>It keeps its buffers from one network to the next, so each thread needs its own sampler.
 */
public final class PackedSampler {
    /**
     * Tuning: a probe takes one root in so many, within the next two limits. More roots make the estimate of the cost
     * surer, and dearer.
     */
    private static final int ROOTS_PER_PROBE = 32;

    private static final int FEWEST_PROBES = 8;
    private static final int MOST_PROBES = 64;

    /**
     * Tuning: the buffers start at so many entries and grow by the next factor, which trades memory against copying.
     */
    private static final int FIRST_CAPACITY = 1024;

    private static final double BUFFER_GROWTH = 1.5;

    /** Tuning: how soon a cancellation is noticed, against the cost of asking. */
    private static final int WORDS_BETWEEN_CHECKS = 16;

    private final Execution execution;
    private int[] groupBuffer = {};
    private int[] blockBuffer = {};
    private long[] worldsBuffer = {};
    private int entryCount;
    private long arcsTried;

    // A search may have built a table, so it is kept for as long as the network stays the same.
    private @Nullable Network lastNetwork;
    private @Nullable WordSearch lastSearch;

    /** Receives one entry: a group of nodes, and the RR sets of a block that hold it. */
    public interface EntrySink {
        void accept(int group, int block, long worlds);
    }

    public PackedSampler(Execution execution) {
        this.execution = execution;
    }

    /** Draws and indexes RR sets. Their memory stays reserved until the caller releases it or the job ends. */
    public PackedRrSets draw(Contraction contraction, SampleSize size, long key) {
        return indexed(
                contraction, size, buffered(contraction, size, key, () -> false).orElseThrow());
    }

    /** As {@link #draw}, or null if time runs out first. */
    public @Nullable PackedRrSets drawUnlessLate(Contraction contraction, SampleSize size, long key) {
        OptionalDouble spreadPerSet = buffered(contraction, size, key, execution::outOfTime);
        return spreadPerSet.isEmpty() ? null : indexed(contraction, size, spreadPerSet.getAsDouble());
    }

    private OptionalDouble buffered(Contraction contraction, SampleSize size, long key, BooleanSupplier givesUp) {
        entryCount = 0;
        int groupCount = contraction.contracted().nodeCount();
        return forEachEntry(
                contraction, size, key, size.rootsPerBlock() == 1 ? this::buffer : merging(groupCount), givesUp);
    }

    private PackedRrSets indexed(Contraction contraction, SampleSize size, double spreadPerSet) {
        int groupCount = contraction.contracted().nodeCount();
        execution.memory().grow(PackedRows.bytesFor(groupCount, entryCount));
        int[] firstEntry = Offsets.ofGroups(groupBuffer, entryCount, groupCount);
        int[] next = firstEntry.clone();
        int[] block = new int[entryCount];
        long[] worlds = new long[entryCount];
        for (int i = 0; i < entryCount; i++) {
            int entry = next[groupBuffer[i]]++;
            block[entry] = blockBuffer[i];
            worlds[entry] = worldsBuffer[i];
        }
        return new PackedRrSets(
                contraction, new PackedRows(firstEntry, block, worlds, (int) size.blocks()), size, spreadPerSet);
    }

    /** Draws RR sets without storing them, and returns the spread that one of them stands for. */
    public double forEachEntry(Contraction contraction, SampleSize size, long key, EntrySink sink) {
        return forEachEntry(contraction, size, key, sink, () -> false).orElseThrow();
    }

    /**
     * As the other, but once {@code givesUp} says so it leaves the sets unfinished, and so biased, and returns nothing.
     */
    public OptionalDouble forEachEntry(
            Contraction contraction, SampleSize size, long key, EntrySink sink, BooleanSupplier givesUp) {
        int[] roots = contraction.original().nodesWithInArcs();
        if (size.roots() < roots.length) {
            roots = new RandomStream(RandomStream.Branch.ROOTS.of(key)).shuffled(roots);
        }
        WordSearch search = searchIn(contraction.contracted());
        long triedBefore = search.arcsTried();
        int word = 0;
        for (int i = 0; i < size.roots(); i++) {
            int root = contraction.groupOf(roots[i]);
            int firstBit = i % size.rootsPerBlock() * size.worlds();
            for (int left = size.worlds(); left > 0; left -= LiveEdgeWorlds.PER_WORD, word++) {
                if (word % WORDS_BETWEEN_CHECKS == 0) {
                    execution.checkCancelled();
                    if (givesUp.getAsBoolean()) {
                        return OptionalDouble.empty();
                    }
                }
                int foundCount = search.from(root, LiveEdgeWorlds.first(left), RandomStream.derive(key, word));
                int block = word / size.rootsPerBlock();
                for (int index = 0; index < foundCount; index++) {
                    int group = search.found(index);
                    sink.accept(group, block, search.worldsReaching(group) << firstBit);
                }
            }
        }
        arcsTried += search.arcsTried() - triedBefore;
        return OptionalDouble.of((double) roots.length / size.samples());
    }

    private WordSearch searchIn(Network network) {
        if (lastSearch == null || !network.equals(lastNetwork)) {
            lastSearch = WordSearch.backwards(network, execution::checkCancelled);
            lastNetwork = network;
        }
        return lastSearch;
    }

    /** See {@link WordSearch#arcsTried}. */
    public long arcsTried() {
        return arcsTried;
    }

    /** How large this network's RR sets are, judged from a word for each of a few roots. */
    public SampleCost probe(Contraction contraction, long key) {
        int availableRoots = contraction.original().nodesWithInArcs().length;
        int wanted = Math.max(FEWEST_PROBES, Math.min(MOST_PROBES, availableRoots / ROOTS_PER_PROBE));
        int roots = Math.min(availableRoots, execution.outOfTime() ? 1 : wanted);
        LongSummaryStatistics members = new LongSummaryStatistics();
        SampleSize size = new SampleSize(roots, LiveEdgeWorlds.PER_WORD);
        forEachEntry(contraction, size, key, (group, block, worlds) -> members.accept(Long.bitCount(worlds)));
        return new SampleCost(
                availableRoots, (double) members.getCount() / roots, (double) members.getSum() / size.samples());
    }

    /** The most that one sampler's buffers take for a network with this many entries, with room for their growth. */
    public static long bufferBytes(double entries) {
        return bytesFor(2 * entries);
    }

    private static long bytesFor(double capacity) {
        return (long) ((2 * Integer.BYTES + Long.BYTES) * capacity);
    }

    /** Gives the buffers' memory back to the job. */
    public void releaseBuffers() {
        resize(0);
    }

    /** Gives a group one entry for a block, however many of that block's roots it reaches. */
    private EntrySink merging(int groupCount) {
        int[] latestEntry = new int[groupCount];
        Arrays.fill(latestEntry, -1);
        return (group, block, worlds) -> {
            int latest = latestEntry[group];
            if (latest >= 0 && blockBuffer[latest] == block) {
                worldsBuffer[latest] |= worlds;
            } else {
                latestEntry[group] = entryCount;
                buffer(group, block, worlds);
            }
        };
    }

    private void buffer(int group, int block, long worlds) {
        if (entryCount == groupBuffer.length) {
            if (entryCount == RrSetIndex.MOST_ENTRIES) {
                throw new InfluenceException("One snapshot's samples are too large to index. Lower `samples`.");
            }
            resize((int) Math.min(RrSetIndex.MOST_ENTRIES, Math.max(FIRST_CAPACITY, BUFFER_GROWTH * entryCount)));
        }
        groupBuffer[entryCount] = group;
        blockBuffer[entryCount] = block;
        worldsBuffer[entryCount++] = worlds;
    }

    private void resize(int capacity) {
        long oldBytes = bytesFor(groupBuffer.length);
        execution.memory().grow(bytesFor(capacity));
        groupBuffer = Arrays.copyOf(groupBuffer, capacity);
        blockBuffer = Arrays.copyOf(blockBuffer, capacity);
        worldsBuffer = Arrays.copyOf(worldsBuffer, capacity);
        execution.memory().release(oldBytes);
    }
}
