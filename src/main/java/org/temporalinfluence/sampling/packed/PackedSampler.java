package org.temporalinfluence.sampling.packed;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.diffusion.network.BitParallelSearch;
import org.temporalinfluence.diffusion.network.Contraction;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.graph.Offsets;

/**
 * Draws reverse samples (Borgs, Brautbar, Chayes and Lucier, 2014), taking the roots in turn and 64 worlds at a time.
 * It keeps its buffers between networks, so each thread needs one.
 */
public final class PackedSampler {
    private static final int BUFFER_BYTES_PER_ENTRY = 16;
    private static final int FEWEST_PROBES = 8;
    private static final int MOST_PROBES = 64;

    private final Execution execution;
    private int[] groupBuffer = {};
    private int[] blockBuffer = {};
    private long[] worldsBuffer = {};
    private int entryCount;

    /** Receives one entry: a group of nodes that is in the given samples of a block. */
    public interface EntrySink {
        void accept(int group, int block, long worlds);
    }

    public PackedSampler(Execution execution) {
        this.execution = execution;
    }

    /** Draws and indexes samples. Their memory stays reserved until the caller releases it or the job ends. */
    public PackedRrSets draw(Contraction network, SampleSize size, long key) {
        entryCount = 0;
        int groupCount = network.contracted().nodeCount();
        double weight =
                forEachEntry(network, size, key, size.rootsPerBlock() == 1 ? this::buffer : merging(groupCount));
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
        return new PackedRrSets(network, new PackedRows(firstEntry, block, worlds, (int) size.blocks()), size, weight);
    }

    /** Draws samples without storing them, and returns the spread that one of them stands for. */
    public double forEachEntry(Contraction network, SampleSize size, long key, EntrySink sink) {
        int[] roots = network.original().nodesWithInArcs();
        if (size.roots() < roots.length) {
            roots = new RandomStream(RandomStream.Branch.ROOTS.of(key)).shuffled(roots);
        }
        BitParallelSearch walk = BitParallelSearch.backwards(network.contracted());
        int word = 0;
        for (int i = 0; i < size.roots(); i++) {
            int origin = network.groupOf(roots[i]);
            int firstBit = i % size.rootsPerBlock() * size.worlds();
            for (int left = size.worlds(); left > 0; left -= LiveEdgeWorlds.PER_WORD, word++) {
                if (word % 64 == 0) {
                    execution.checkCancelled();
                }
                int foundCount = walk.from(origin, LiveEdgeWorlds.first(left), RandomStream.derive(key, word));
                int block = word / size.rootsPerBlock();
                for (int index = 0; index < foundCount; index++) {
                    int group = walk.found(index);
                    sink.accept(group, block, walk.worldsReaching(group) << firstBit);
                }
            }
        }
        return (double) roots.length / size.samples();
    }

    /** How large this network's samples are, judged from a few roots. */
    public SampleCost probe(Contraction network, long key) {
        int availableRoots = network.original().nodesWithInArcs().length;
        int roots = Math.min(availableRoots, Math.max(FEWEST_PROBES, Math.min(MOST_PROBES, availableRoots / 32)));
        LongSummaryStatistics members = new LongSummaryStatistics();
        SampleSize size = new SampleSize(roots, LiveEdgeWorlds.PER_WORD);
        forEachEntry(network, size, key, (group, block, worlds) -> members.accept(Long.bitCount(worlds)));
        return new SampleCost(
                availableRoots, (double) members.getCount() / roots, (double) members.getSum() / size.samples());
    }

    /** The most that one sampler's buffers take, for a network with this many entries. */
    public static long bufferBytes(double entries) {
        return (long) (2 * BUFFER_BYTES_PER_ENTRY * entries);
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
            if (entryCount == PackedRows.MOST_ENTRIES) {
                throw new InfluenceException("One snapshot's samples are too large to index. Lower `samples`.");
            }
            resize((int) Math.min(PackedRows.MOST_ENTRIES, Math.max(1024, 3L * entryCount / 2)));
        }
        groupBuffer[entryCount] = group;
        blockBuffer[entryCount] = block;
        worldsBuffer[entryCount++] = worlds;
    }

    private void resize(int capacity) {
        long oldBytes = (long) BUFFER_BYTES_PER_ENTRY * groupBuffer.length;
        execution.memory().grow((long) BUFFER_BYTES_PER_ENTRY * capacity);
        groupBuffer = Arrays.copyOf(groupBuffer, capacity);
        blockBuffer = Arrays.copyOf(blockBuffer, capacity);
        worldsBuffer = Arrays.copyOf(worldsBuffer, capacity);
        execution.memory().release(oldBytes);
    }
}
