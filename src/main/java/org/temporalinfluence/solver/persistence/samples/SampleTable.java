package org.temporalinfluence.solver.persistence.samples;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.graph.Offsets;
import org.temporalinfluence.sampling.RrSetIndex;
import org.temporalinfluence.sampling.packed.PackedRows;
import org.temporalinfluence.sampling.packed.PackedRrSets;
import org.temporalinfluence.sampling.packed.PackedSeedCounts;
import org.temporalinfluence.solver.persistence.goal.PersistenceMemory;

/**
 * The RR sets of some layers, regrouped by node. There is a <em>row</em> for each given node in each layer where it
 * has an arc, and it lists the RR sets of that layer that hold the node. A node's rows lie side by side, so that trying
 * it reads memory straight through: first those with RR sets, in time order, and then those of layers that have a
 * {@link Surrogate}. Outside the table's layers, seeds are taken to reach no one.
 *
 * <p>Building it copies each of those entries once. Closing it frees its memory and that of all states on it.
 */
public final class SampleTable implements AutoCloseable {
    private final SampledProblem problem;
    private final MemoryBudget.Reservation memory;
    private final long ownBytes;
    private final int[] firstRow;
    private final int[] endOfSampled;
    private final int[] snapshotOfRow;
    private final PackedRows rows;

    /** For each row, what its node adds as a seed that no RR set shows, less what an idle seed adds. */
    final double[] unsampledSpread;

    /** For each row of a surrogate, the number of RR sets that its node is taken to cover. It is 0 in other rows. */
    final int[] assumedSets;

    /** For each snapshot, the number of RR sets that its surrogate takes as covered without any seed. */
    final long[] baseSets;

    /** For each snapshot, the spread that one RR set stands for. */
    final double[] spreadPerSet;

    /**
     * One layer's share of the table, while the table is built.
     *
     * @param nodes those that get a row, by their numbers in the layer's network
     * @param rows the row of each of them
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record LayerRows(
            PackedRrSets rrSets,
            int snapshot,
            int[] nodes,
            int[] rows,
            @Nullable Surrogate surrogate) {}

    /**
     * The required seeds get rows as well as the {@code freeNodes}.
     *
     * @param typicalPicks the layers that these pass easily get a {@link Surrogate}; null for exact figures everywhere
     */
    public SampleTable(SampledProblem problem, int[] layers, int[] freeNodes, int @Nullable [] typicalPicks) {
        this.problem = problem;
        memory = problem.execution().memory().newPart();
        int snapshotCount = problem.goal().snapshotCount();
        memory.grow(PersistenceMemory.tableIndex(problem.nodeCount(), snapshotCount));
        LayerRows[] parts = select(problem, layers, freeNodes, typicalPicks);
        firstRow = new int[problem.nodeCount() + 1];
        for (LayerRows part : parts) {
            Arrays.stream(part.nodes)
                    .forEach(node -> firstRow[part.rrSets.network().graphNode(node) + 1]++);
        }
        Offsets.accumulate(firstRow);
        int rowCount = firstRow[problem.nodeCount()];
        memory.grow(PersistenceMemory.tableRows(rowCount));
        snapshotOfRow = new int[rowCount];
        unsampledSpread = new double[rowCount];
        assumedSets = new int[rowCount];
        baseSets = new long[snapshotCount];
        spreadPerSet = new double[snapshotCount];
        int[] firstEntry = new int[rowCount + 1];
        int[] nextRow = firstRow.clone();
        int[] firstBlock = new int[snapshotCount];
        long blockCount = 0;
        for (LayerRows part : parts) {
            if (part.surrogate == null) {
                describeRows(part, nextRow, firstEntry);
                firstBlock[part.snapshot] = (int) blockCount;
                blockCount += part.rrSets.rows().blockCount();
            }
        }
        endOfSampled = nextRow.clone();
        Arrays.stream(parts)
                .filter(part -> part.surrogate != null)
                .forEach(part -> describeRows(part, nextRow, firstEntry));
        long entryCount = Arrays.stream(firstEntry).asLongStream().sum();
        RrSetIndex.requireIndexable(Math.max(entryCount, blockCount));
        memory.grow((long) PersistenceMemory.rrSetEntries((double) entryCount));
        ownBytes = memory.held();
        Offsets.accumulate(firstEntry);
        rows = PackedRows.blank(firstEntry, (int) blockCount);
        problem.execution().run(parts.length, () -> task -> {
            LayerRows part = parts[task];
            for (int i = 0; i < part.nodes.length; i++) {
                int source = part.rrSets.rowOf(part.nodes[i]);
                rows.copyRow(part.rows[i], part.rrSets.rows(), source, firstBlock[part.snapshot]);
            }
        });
    }

    public SampledProblem problem() {
        return problem;
    }

    public int rowCount() {
        return snapshotOfRow.length;
    }

    /** The node's rows run from this one up to, but not including, {@link #end}. */
    public int first(int node) {
        return firstRow[node];
    }

    public int end(int node) {
        return firstRow[node + 1];
    }

    /** The node's rows from here on are those of surrogates. */
    public int endOfSampled(int node) {
        return endOfSampled[node];
    }

    public int snapshot(int row) {
        return snapshotOfRow[row];
    }

    /** The spread, beyond that of an idle seed, that the row's node adds by covering so many RR sets. */
    double spreadOf(int row, long sets) {
        return spreadPerSet[snapshotOfRow[row]] * (sets + assumedSets[row]) + unsampledSpread[row];
    }

    PackedSeedCounts newSeedCounts(int mostSeeds) {
        memory.grow(PersistenceMemory.seedCounts(mostSeeds, rows.blockCount()));
        return new PackedSeedCounts(rows);
    }

    /** Reserves memory for something that lives no longer than this table. */
    public void reserve(long bytes) {
        memory.grow(bytes);
    }

    /** Frees the memory of all states so far, which must not be used again. */
    public void releaseStates() {
        memory.release(memory.held() - ownBytes);
    }

    @Override
    public void close() {
        memory.close();
    }

    private static LayerRows[] select(SampledProblem problem, int[] layers, int[] free, int @Nullable [] picks) {
        BitSet included = new BitSet();
        Arrays.stream(problem.space().withRequired(free)).forEach(included::set);
        LayerRows[] parts = new LayerRows[layers.length];
        problem.execution().run(layers.length, () -> task -> {
            int layer = layers[task];
            PackedRrSets rrSets = problem.rrSets().get(layer);
            int[] nodes = IntStream.range(0, rrSets.network().nodeCount())
                    .filter(node -> included.get(rrSets.network().graphNode(node)))
                    .toArray();
            Surrogate surrogate = picks == null ? null : Surrogate.around(picks, problem, layer, nodes);
            parts[task] = new LayerRows(rrSets, problem.snapshot(layer), nodes, new int[nodes.length], surrogate);
        });
        return parts;
    }

    /** Gives each of the part's nodes its next row, and leaves that row's size in {@code entryCounts}, from index 1. */
    private void describeRows(LayerRows part, int[] nextRow, int[] entryCounts) {
        problem.execution().checkCancelled();
        PackedRrSets rrSets = part.rrSets;
        spreadPerSet[part.snapshot] = rrSets.spreadPerSet();
        baseSets[part.snapshot] = part.surrogate == null ? 0 : part.surrogate.base();
        for (int i = 0; i < part.nodes.length; i++) {
            int node = part.nodes[i];
            int row = nextRow[rrSets.network().graphNode(node)]++;
            part.rows[i] = row;
            snapshotOfRow[row] = part.snapshot;
            unsampledSpread[row] = rrSets.unsampledSelf(node)
                    - problem.goal().idleValue(rrSets.network().graphNode(node));
            if (part.surrogate == null) {
                entryCounts[row + 1] = rrSets.rows().entryCount(rrSets.rowOf(node));
            } else {
                assumedSets[row] = part.surrogate.setsOfNode()[i];
            }
        }
    }
}
