package org.temporalinfluence.sampling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.model.DrawnSets;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.model.RrSetSampler;
import org.temporalinfluence.diffusion.model.StratifiedRoots;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.RandomStream;

/**
 * RR sets of what is left of a network as more and more nodes turn active, with every node's gain kept up to date. Not
 * thread-safe.
 *
 * <p>A set is a function of its number and the active nodes, so its nodes need not be stored. When nodes turn active,
 * each set that held one is drawn twice: as it was, to take it out of the counts, and as it now is. Just dropping those
 * sets would favour small ones. An activation thus costs only the sets that it touches.
 */
public final class ResidualRrSets implements AutoCloseable {
    /**
     * An entry is two ints, in lists that may have as much again to spare. A node has an element in the arrays of this
     * class, of the distribution and of the sampler.
     */
    private static final int BYTES_PER_ENTRY = 16;

    private static final int BYTES_PER_NODE = 24;
    /** Tuning: memory is reserved, and cancellation checked, once for so many entries. */
    private static final int ENTRIES_PER_RESERVATION = 4096;

    /** Tuning: so many sets are drawn however late it is. */
    private static final int FIRST_BATCH = 1024;

    private static final int NONE = -1;
    private static final DrawnSets NO_SETS = new DrawnSets(0, 0, new int[0], 0, 0, 0);

    private final BitSet active = new BitSet();
    private final RrSetDistribution distribution;
    private final RrSetSampler sampler;
    private final long key;
    private final Execution execution;
    private final int[] roots;
    private final int drawn;
    /** For each node, the sets that hold it other than as their root. */
    private final int[] held;
    /** With the next two lists, a linked list for each node of the sets that hold it or once did. */
    private final int[] lastEntry;

    private final IntArrayList earlierEntry = new IntArrayList();
    private final IntArrayList setOfEntry = new IntArrayList();
    private final MemoryBudget.Reservation memory;

    /**
     * Draws {@code count} sets, or fewer at a time limit. {@code distributions} gives the distribution that leaves out
     * a set of active nodes, which starts empty and grows in place.
     */
    public ResidualRrSets(Function<BitSet, RrSetDistribution> distributions, int count, long key, Execution execution) {
        this.key = key;
        this.execution = execution;
        distribution = distributions.apply(active);
        memory = execution.memory().newPart();
        memory.grow(bytesFor(distribution.nodeCount(), count, 0));
        sampler = distribution.newSampler(new int[0]);
        held = new int[distribution.nodeCount()];
        lastEntry = new int[distribution.nodeCount()];
        Arrays.fill(lastEntry, NONE);
        roots = new int[count];
        int first = 0;
        // Only a whole batch has its roots from everywhere, so time is looked at between batches.
        do {
            int end = (int) Math.min(count, Math.max(FIRST_BATCH, 2L * first));
            int[] ofBatch = new int[end - first];
            new StratifiedRoots(distribution, key, first, ofBatch.length)
                    .pick(0, ofBatch.length, ofBatch, new long[ofBatch.length]);
            System.arraycopy(ofBatch, 0, roots, first, ofBatch.length);
            IntStream.range(first, end).forEach(this::enter);
            first = end;
        } while (first < count && !execution.outOfTime());
        drawn = first;
    }

    public static long bytesFor(int nodeCount, int sets, double entries) {
        return (long) BYTES_PER_NODE * nodeCount + (long) Integer.BYTES * sets + (long) (BYTES_PER_ENTRY * entries);
    }

    /** What a node that is not active would add. */
    public double gain(int node) {
        return distribution.value(node) + distribution.sampledMass() * held[node] / drawn;
    }

    public void activate(IntList nodes) {
        BitSet touched = new BitSet(roots.length);
        nodes.forEach(node -> {
            for (int entry = lastEntry[node]; entry != NONE; entry = earlierEntry.getInt(entry)) {
                touched.set(setOfEntry.getInt(entry));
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

    private void enter(int set) {
        DrawnSets drawnSet = draw(set);
        int size = drawnSet.entryCount();
        // A root alone adds to no gain, and can only stay alone.
        for (int i = 0; i < size && size > 1; i++) {
            int node = DrawnSets.nodeOf(drawnSet.entries()[i]);
            held[node] += i > 0 ? 1 : 0;
            if (setOfEntry.size() % ENTRIES_PER_RESERVATION == 0) {
                execution.checkCancelled();
                RrSetIndex.requireIndexable((long) setOfEntry.size() + ENTRIES_PER_RESERVATION);
                memory.grow(bytesFor(0, 0, ENTRIES_PER_RESERVATION));
            }
            earlierEntry.add(lastEntry[node]);
            lastEntry[node] = setOfEntry.size();
            setOfEntry.add(set);
        }
    }

    private void withdraw(int set) {
        DrawnSets drawnSet = draw(set);
        for (int i = 1; i < drawnSet.entryCount(); i++) {
            held[DrawnSets.nodeOf(drawnSet.entries()[i])]--;
        }
    }

    private DrawnSets draw(int set) {
        return active.get(roots[set])
                ? NO_SETS
                : sampler.draw(new int[] {roots[set]}, new long[] {RandomStream.derive(key, set)}, 0, 1);
    }
}
