package org.temporalinfluence.sampling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.diffusion.model.DrawnSets;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.Offsets;

/**
 * For each node, the numbers of the stored RR sets that hold it. An <em>entry</em> is one node in one set, and takes
 * one int. The sets themselves are not kept, because greedy coverage only ever goes from a node to its sets.
 *
 * <p>Each batch is indexed by itself, with a parallel counting sort in time linear in its entries and the nodes, so
 * growing never moves what is there. A query visits every batch. There are few, as batches grow geometrically.
 */
public final class RrSetIndex {
    /** The longest array that every JVM can allocate. */
    public static final int MOST_ENTRIES = Integer.MAX_VALUE - 8;

    /** Tuning: with fewer entries than this, a further thread would cost more than it saves. */
    private static final int ENTRIES_PER_THREAD = 1 << 16;

    private final int nodeCount;
    private final Execution execution;
    private final List<Batch> batches = new ArrayList<>();
    private final int[] setsOfNode;
    private int setCount;

    /** For each node, from {@code firstEntry[node]} on, the numbers of the batch's stored sets that hold it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Batch(int[] firstEntry, int[] set) {}

    RrSetIndex(int nodeCount, Execution execution) {
        this.nodeCount = nodeCount;
        setsOfNode = new int[nodeCount];
        this.execution = execution;
    }

    /** Refuses more entries than one array can hold, and tells the user what to change. */
    public static void requireIndexable(long entries) {
        if (entries > MOST_ENTRIES) {
            throw new InfluenceException("The samples are too large to index. Raise `epsilon` or lower `samples`.");
        }
    }

    /** The memory that one batch adds. */
    static long bytesFor(int nodeCount, long entries) {
        return Integer.BYTES * (entries + nodeCount);
    }

    /** The stored sets, which are numbered from 0. */
    int setCount() {
        return setCount;
    }

    /** How many stored sets hold the node. */
    int countSetsOf(int node) {
        return setsOfNode[node];
    }

    /** How many of the stored sets that hold the node have their bit set. */
    long countSetsOf(int node, long[] bits) {
        long count = 0;
        for (Batch batch : batches) {
            for (int entry = batch.firstEntry[node], end = batch.firstEntry[node + 1]; entry < end; entry++) {
                count += (bits[batch.set[entry] / Long.SIZE] >>> batch.set[entry]) & 1;
            }
        }
        return count;
    }

    void forEachSetOf(int node, IntConsumer action) {
        for (Batch batch : batches) {
            for (int entry = batch.firstEntry[node]; entry < batch.firstEntry[node + 1]; entry++) {
                action.accept(batch.set[entry]);
            }
        }
    }

    void clear() {
        batches.clear();
    }

    /**
     * Adds a batch with so many entries in all. Each chunk lists its sets as {@link DrawnSets} does.
     */
    void add(IntArrayList[] chunks, int entries) {
        // Each part has a count for every node, which only pays where the entries outnumber those.
        int mostParts = Math.min(execution.concurrency(), chunks.length);
        int parts = Math.max(1, Math.min(mostParts, entries / (nodeCount + ENTRIES_PER_THREAD)));
        int[][] next = new int[parts][];
        int[] firstSet = new int[parts + 1];
        execution.run(parts, () -> part -> {
            next[part] = new int[nodeCount];
            firstSet[part + 1] = count(chunksOf(part, parts, chunks), next[part]);
        });
        firstSet[0] = setCount;
        Offsets.accumulate(firstSet);
        setCount = firstSet[parts];
        int[] firstEntry = new int[nodeCount + 1];
        for (int node = 0, entry = 0; node < nodeCount; node++) {
            for (int[] ofPart : next) {
                int count = ofPart[node];
                ofPart[node] = entry;
                entry += count;
            }
            firstEntry[node + 1] = entry;
            setsOfNode[node] = Math.addExact(setsOfNode[node], entry - firstEntry[node]);
        }
        int[] set = new int[entries];
        execution.run(parts, () -> part -> place(chunksOf(part, parts, chunks), firstSet[part], next[part], set));
        batches.add(new Batch(firstEntry, set));
    }

    private static List<IntArrayList> chunksOf(int part, int parts, IntArrayList[] chunks) {
        return Arrays.asList(chunks).subList(chunks.length * part / parts, chunks.length * (part + 1) / parts);
    }

    /** Adds up each node's entries, and returns the number of sets. */
    private static int count(List<IntArrayList> chunks, int[] entriesOf) {
        int sets = 0;
        for (IntArrayList chunk : chunks) {
            int[] nodes = chunk.elements();
            for (int i = 0; i < chunk.size(); i++) {
                entriesOf[DrawnSets.nodeOf(nodes[i])]++;
                sets += DrawnSets.setsEndedBy(nodes[i]);
            }
        }
        return sets;
    }

    /** Writes each set's number into the lists of its nodes, at the places that {@code nextEntry} has for this part. */
    private void place(List<IntArrayList> chunks, int firstSet, int[] nextEntry, int[] set) {
        int number = firstSet;
        for (IntArrayList chunk : chunks) {
            execution.checkCancelled();
            int[] nodes = chunk.elements();
            for (int i = 0; i < chunk.size(); i++) {
                set[nextEntry[DrawnSets.nodeOf(nodes[i])]++] = number;
                number += DrawnSets.setsEndedBy(nodes[i]);
            }
        }
    }
}
