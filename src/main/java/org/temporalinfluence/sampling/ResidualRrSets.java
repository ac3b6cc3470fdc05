package org.temporalinfluence.sampling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.model.RrSetSampler;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.sampling.packed.PackedRows;

/**
 * Reverse samples of what is left of a network as more and more nodes turn active. A sample is a function of its number
 * and the active nodes, so it is never stored, and only one that holds a newly active node is drawn again. Just
 * dropping those would favour small samples. Not thread-safe.
 */
public final class ResidualRrSets implements AutoCloseable {
    private static final int BYTES_PER_ENTRY = 16;
    private static final int NONE = -1;

    private final BitSet active = new BitSet();
    private final RrSetDistribution space;
    private final RrSetSampler walk;
    private final long key;
    private final Execution execution;
    private final int[] roots;
    private final int drawn;
    private final int[] held;
    // For each node, a linked list of the samples that hold it or once did.
    private final int[] lastEntry;
    private final IntArrayList earlierEntry = new IntArrayList();
    private final IntArrayList sampleOfEntry = new IntArrayList();
    private final MemoryBudget.Reservation memory;

    /** {@code spaces} gives the space that leaves out a set of active nodes, which starts empty. */
    public ResidualRrSets(Function<BitSet, RrSetDistribution> spaces, int count, long key, Execution execution) {
        this.key = key;
        this.execution = execution;
        space = spaces.apply(active);
        memory = execution.memory().newPart();
        memory.grow(bytesFor(space.nodeCount(), count, 0));
        walk = space.newSampler(new int[0]);
        held = new int[space.nodeCount()];
        lastEntry = new int[space.nodeCount()];
        Arrays.fill(lastEntry, NONE);
        roots = new int[count];
        RandomStream random = new RandomStream(RandomStream.Branch.ROOTS.of(key));
        drawn = RrSetStream.inBatches(count, execution, (first, end) -> {
            int root = 0;
            for (int sample = first; sample < end; sample++) {
                root = space.rootAt(space.weight() * (sample - first + random.nextDouble()) / (end - first), root);
                roots[sample] = root;
                enter(sample);
            }
        });
    }

    public static long bytesFor(int nodeCount, int samples, double entries) {
        return 24L * nodeCount + 4L * samples + (long) (BYTES_PER_ENTRY * entries);
    }

    /** What a node that is not active would add. */
    public double gain(int node) {
        return space.value(node) + space.weight() * held[node] / drawn;
    }

    public void activate(IntList nodes) {
        BitSet touched = new BitSet(roots.length);
        nodes.forEach(node -> {
            for (int entry = lastEntry[node]; entry != NONE; entry = earlierEntry.getInt(entry)) {
                touched.set(sampleOfEntry.getInt(entry));
            }
        });
        touched.stream().forEach(this::withdraw);
        nodes.forEach(active::set);
        touched.stream().forEach(this::enter);
    }

    @Override
    public void close() {
        memory.close();
    }

    private void enter(int sample) {
        int size = draw(sample);
        // A root alone adds to no gain, and can only stay alone.
        for (int i = 0; i < size && size > 1; i++) {
            int node = walk.found()[i];
            held[node] += i > 0 ? 1 : 0;
            if (sampleOfEntry.size() % 4096 == 0) {
                execution.checkCancelled();
                PackedRows.requireIndexable(sampleOfEntry.size() + 4096L);
                memory.grow(4096L * BYTES_PER_ENTRY);
            }
            earlierEntry.add(lastEntry[node]);
            lastEntry[node] = sampleOfEntry.size();
            sampleOfEntry.add(sample);
        }
    }

    private void withdraw(int sample) {
        int size = draw(sample);
        for (int i = 1; i < size; i++) {
            held[walk.found()[i]]--;
        }
    }

    private int draw(int sample) {
        return active.get(roots[sample])
                ? 0
                : walk.from(roots[sample], new RandomStream(RandomStream.derive(key, sample)));
    }
}
