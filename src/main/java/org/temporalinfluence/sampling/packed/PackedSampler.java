package org.temporalinfluence.sampling.packed;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.diffusion.network.Contraction;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.WordSearch;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.graph.Offsets;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.sampling.RrSetIndex;

/**
 * Draws RR sets (Borgs, Brautbar, Chayes and Lucier, 2014) for one root after another, in up to 64 worlds at a time.
 * A {@link PackedLayout} says which. Each word costs one backward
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

    private final NodeWeights values;
    private final MemoryBudget.Reservation memory;
    private final Execution execution;
    private int[] groupBuffer = {};
    private int[] blockBuffer = {};
    private long[] worldsBuffer = {};
    private int entryCount;
    private int words;
    private long arcsTried;

    // A search may have built a table, so it is kept for as long as the network stays the same.
    private @Nullable Network lastNetwork;
    private @Nullable WordSearch lastSearch;

    /** Receives one entry: a group of nodes, and the RR sets of a block that hold it. */
    public interface EntrySink {
        void accept(int group, int block, long worlds);
    }

    /** For a spread in which every node counts 1. */
    public PackedSampler(Execution execution) {
        this(NodeWeights.ONES, execution.memory(), execution);
    }

    /** The {@code values} go by the graph's numbers. */
    public PackedSampler(NodeWeights values, MemoryBudget.Reservation memory, Execution execution) {
        this.values = values;
        this.memory = memory;
        this.execution = execution;
    }

    /** Draws and indexes RR sets. Their memory stays reserved until the caller releases it or the job ends. */
    public PackedRrSets draw(Contraction contraction, SampleSize size, long key) {
        return Objects.requireNonNull(draw(contraction, size, key, () -> false));
    }

    /** As {@link #draw}, or null if time runs out first. */
    public @Nullable PackedRrSets drawUnlessLate(Contraction contraction, SampleSize size, long key) {
        return draw(contraction, size, key, execution::outOfTime);
    }

    private @Nullable PackedRrSets draw(Contraction contraction, SampleSize size, long key, BooleanSupplier givesUp) {
        entryCount = 0;
        PackedLayout layout = layoutOf(contraction, size, key);
        EntrySink sink =
                layout.sharesBlocks() ? merging(contraction.contracted().nodeCount()) : this::buffer;
        OptionalInt blocks = search(contraction, layout, sink, givesUp);
        return blocks.isEmpty()
                ? null
                : new PackedRrSets(
                        contraction,
                        values,
                        indexed(contraction, blocks.getAsInt()),
                        size,
                        layout.spreadPerSet(),
                        layout.roots().total(),
                        layout.roots().areEqual(),
                        layout.isBalanced());
    }

    private PackedLayout layoutOf(Contraction contraction, SampleSize size, long key) {
        Network network = contraction.original();
        return new PackedLayout(network, values, RootMass.of(network, values), size, key);
    }

    private PackedRows indexed(Contraction contraction, int blockCount) {
        int groupCount = contraction.contracted().nodeCount();
        memory.grow(PackedRows.bytesFor(groupCount, entryCount));
        int[] firstEntry = Offsets.ofGroups(groupBuffer, entryCount, groupCount);
        int[] next = firstEntry.clone();
        int[] block = new int[entryCount];
        long[] worlds = new long[entryCount];
        for (int i = 0; i < entryCount; i++) {
            int entry = next[groupBuffer[i]]++;
            block[entry] = blockBuffer[i];
            worlds[entry] = worldsBuffer[i];
        }
        return new PackedRows(firstEntry, block, worlds, blockCount);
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
        PackedLayout layout = layoutOf(contraction, size, key);
        return search(contraction, layout, sink, givesUp).isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(layout.spreadPerSet());
    }

    /** Returns the number of blocks, or nothing if it gave up. */
    private OptionalInt search(Contraction contraction, PackedLayout layout, EntrySink sink, BooleanSupplier givesUp) {
        WordSearch search = searchIn(contraction.contracted());
        long triedBefore = search.arcsTried();
        words = 0;
        OptionalInt blocks = layout.forEachWord((root, sets, block, firstBit) -> {
            if (words % WORDS_BETWEEN_CHECKS == 0) {
                execution.checkCancelled();
                if (givesUp.getAsBoolean()) {
                    return false;
                }
            }
            long wordKey = RandomStream.derive(layout.key(), words++);
            int foundCount = search.from(contraction.groupOf(root), LiveEdgeWorlds.first(sets), wordKey);
            for (int index = 0; index < foundCount; index++) {
                int group = search.found(index);
                sink.accept(group, block, search.worldsReaching(group) << firstBit);
            }
            return true;
        });
        arcsTried += search.arcsTried() - triedBefore;
        return blocks;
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
        RootMass mass = RootMass.of(contraction.original(), values);
        int availableRoots = Math.max(1, mass.nodes().length);
        int wanted = Math.max(FEWEST_PROBES, Math.min(MOST_PROBES, availableRoots / ROOTS_PER_PROBE));
        int roots = Math.min(availableRoots, execution.outOfTime() ? 1 : wanted);
        LongSummaryStatistics members = new LongSummaryStatistics();
        SampleSize size = new SampleSize(roots, LiveEdgeWorlds.PER_WORD);
        // Sets in proportion to value would spread over many words, so each root takes a whole word here.
        PackedLayout inTurns = new PackedLayout(
                contraction.original(), values, new RootMass(mass.nodes(), mass.total(), true, 1), size, key);
        search(contraction, inTurns, (group, block, worlds) -> members.accept(Long.bitCount(worlds)), () -> false);
        return new SampleCost(
                availableRoots,
                mass.total() > 0 ? mass.total() / availableRoots : values.mean(),
                mass.areEqual(),
                (double) members.getCount() / roots,
                (double) members.getSum() / size.samples());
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
        memory.grow(bytesFor(capacity));
        groupBuffer = Arrays.copyOf(groupBuffer, capacity);
        blockBuffer = Arrays.copyOf(blockBuffer, capacity);
        worldsBuffer = Arrays.copyOf(worldsBuffer, capacity);
        memory.release(oldBytes);
    }
}
