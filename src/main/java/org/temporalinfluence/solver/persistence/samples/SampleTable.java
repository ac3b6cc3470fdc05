package org.temporalinfluence.solver.persistence.samples;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.graph.Offsets;
import org.temporalinfluence.sampling.RrSetIndex;
import org.temporalinfluence.sampling.packed.PackedRows;
import org.temporalinfluence.sampling.packed.PackedRrSets;
import org.temporalinfluence.sampling.packed.PackedSeedCounts;

/**
 * The samples of some nodes in some layers, with a row for each node in each layer where it has an arc. A node's rows
 * lie side by side, those with samples first and in time order, so that trying it reads memory straight through.
 * Outside these layers, seeds are taken to reach no one. Closing the table frees its memory and that of its coverages.
 */
public final class SampleTable implements AutoCloseable {
    public static final int BYTES_PER_ROW = 29;

    private final SampledProblem problem;
    private final Execution execution;
    private final MemoryBudget.Reservation memory;
    private final int[] firstRow;
    private final int[] endOfSampled;
    private final int[] snapshotOfRow;
    private final byte[] unsampledSpread;
    private final int[] assumedSamples;
    private final long[] baseSamples;
    private final double[] weight;
    private final PackedRows rows;

    /** The required seeds get rows as well as the {@code freeNodes}. */
    public SampleTable(SampledProblem problem, int[] layers, int[] freeNodes, Execution execution) {
        this(problem, layers, freeNodes, null, execution);
    }

    /** The layers that the {@code typicalPicks} pass easily get a {@link Surrogate} in place of their samples. */
    public SampleTable(
            SampledProblem problem, int[] layers, int[] freeNodes, int @Nullable [] typicalPicks, Execution execution) {
        this.problem = problem;
        this.execution = execution;
        memory = execution.memory().newPart();
        BitSet included = new BitSet();
        Arrays.stream(problem.space().withRequired(freeNodes)).forEach(included::set);
        reserve(12L * problem.nodeCount() + 16L * problem.goal().snapshotCount());
        Part[] parts = new Part[layers.length];
        execution.run(
                layers.length, () -> task -> parts[task] = new Part(problem, layers[task], included, typicalPicks));
        firstRow = new int[problem.nodeCount() + 1];
        for (Part part : parts) {
            Arrays.stream(part.nodes)
                    .forEach(node -> firstRow[part.samples.network().graphNode(node) + 1]++);
        }
        Offsets.accumulate(firstRow);
        int rowCount = firstRow[problem.nodeCount()];
        reserve((long) BYTES_PER_ROW * rowCount);
        snapshotOfRow = new int[rowCount];
        unsampledSpread = new byte[rowCount];
        assumedSamples = new int[rowCount];
        baseSamples = new long[problem.goal().snapshotCount()];
        weight = new double[baseSamples.length];
        int[] firstEntry = new int[rowCount + 1];
        int[] nextRow = firstRow.clone();
        long blockCount = 0;
        for (Part part : parts) {
            if (part.surrogate == null) {
                describeRows(part, nextRow, firstEntry);
                part.firstBlock = (int) blockCount;
                blockCount += part.samples.rows().blockCount();
            }
        }
        endOfSampled = nextRow.clone();
        Arrays.stream(parts)
                .filter(part -> part.surrogate != null)
                .forEach(part -> describeRows(part, nextRow, firstEntry));
        long entryCount = Arrays.stream(firstEntry).asLongStream().sum();
        RrSetIndex.requireIndexable(Math.max(entryCount, blockCount));
        reserve(PackedRows.BYTES_PER_ENTRY * entryCount);
        Offsets.accumulate(firstEntry);
        rows = PackedRows.blank(firstEntry, (int) blockCount);
        execution.run(parts.length, () -> task -> parts[task].copyInto(rows));
    }

    /** What one layer brings to the table. */
    private static final class Part {
        final PackedRrSets samples;
        final int snapshot;
        final int[] nodes;
        final int[] rowOfEach;
        final @Nullable Surrogate surrogate;
        int firstBlock;

        Part(SampledProblem problem, int layer, BitSet included, int @Nullable [] typicalPicks) {
            samples = problem.samples().get(layer);
            snapshot = problem.networks().snapshot(layer);
            Network network = samples.network();
            nodes = IntStream.range(0, network.nodeCount())
                    .filter(node -> included.get(network.graphNode(node)))
                    .toArray();
            rowOfEach = new int[nodes.length];
            surrogate = typicalPicks == null ? null : Surrogate.around(typicalPicks, problem, layer, nodes);
        }

        void copyInto(PackedRows rows) {
            for (int i = 0; i < nodes.length; i++) {
                rows.copyRow(rowOfEach[i], samples.rows(), samples.rowOf(nodes[i]), firstBlock);
            }
        }
    }

    public SampledProblem problem() {
        return problem;
    }

    public int rowCount() {
        return snapshotOfRow.length;
    }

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

    /** The spread that one of the snapshot's samples stands for. */
    double weight(int snapshot) {
        return weight[snapshot];
    }

    /** What the row's node adds as a seed that no sample shows, less what a seed without arcs adds. */
    int unsampledSpread(int row) {
        return unsampledSpread[row];
    }

    double spreadOf(int row, long samples) {
        return weight[snapshotOfRow[row]] * (samples + assumedSamples[row]) + unsampledSpread[row];
    }

    /** The row's worth where a surrogate stands in for its samples, and otherwise 0. */
    int assumedSamples(int row) {
        return assumedSamples[row];
    }

    /** The samples that count as covered without any seed. */
    long baseSamples(int snapshot) {
        return baseSamples[snapshot];
    }

    PackedSeedCounts newCoverage(int mostSeeds) {
        reserve(PackedSeedCounts.bytesPerBlock(mostSeeds) * rows.blockCount());
        return new PackedSeedCounts(rows);
    }

    /** Reserves memory for something that lives no longer than this table. */
    public void reserve(long bytes) {
        memory.grow(bytes);
    }

    @Override
    public void close() {
        memory.close();
    }

    /** Gives each of the part's nodes its next row, and leaves that row's size in {@code entryCounts}, from index 1. */
    private void describeRows(Part part, int[] nextRow, int[] entryCounts) {
        execution.checkCancelled();
        PackedRrSets samples = part.samples;
        weight[part.snapshot] = samples.weight();
        baseSamples[part.snapshot] = part.surrogate == null ? 0 : part.surrogate.base();
        for (int i = 0; i < part.nodes.length; i++) {
            int node = part.nodes[i];
            int row = nextRow[samples.network().graphNode(node)]++;
            part.rowOfEach[i] = row;
            snapshotOfRow[row] = part.snapshot;
            unsampledSpread[row] =
                    (byte) (samples.unsampledSelf(node) - problem.goal().idleSeedWorth());
            if (part.surrogate == null) {
                entryCounts[row + 1] = samples.rows().entryCount(samples.rowOf(node));
            } else {
                assumedSamples[row] = part.surrogate.worth(i);
            }
        }
    }
}
