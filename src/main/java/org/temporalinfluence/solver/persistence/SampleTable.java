package org.temporalinfluence.solver.persistence;

import java.util.Arrays;
import java.util.BitSet;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.Offsets;
import org.temporalinfluence.sampling.Coverage;
import org.temporalinfluence.sampling.ReverseSamples;
import org.temporalinfluence.sampling.SampleRows;

/**
 * The samples of some nodes in some layers, with a row for each node in each layer where it has an arc. A node's rows lie
 * side by side in time order, so that trying it reads memory straight through. Outside these layers, seeds are taken to
 * reach no one. Closing the table frees its memory and that of its coverages.
 */
final class SampleTable implements AutoCloseable {
    static final int BYTES_PER_ROW = 13;

    private final Problem problem;
    private final Execution execution;
    private final int[] firstRow;
    private final int[] snapshotOfRow;
    private final byte[] unsampledSpread;
    private final double[] weight;
    private final SampleRows rows;
    private long reservedBytes;

    private interface RowVisitor {
        void visit(int row, int layer, int nodeInLayer);
    }

    /** The required seeds get rows as well as the {@code freeNodes}. */
    SampleTable(Problem problem, int[] layers, int[] freeNodes, Execution execution) {
        this.problem = problem;
        this.execution = execution;
        BitSet included = new BitSet();
        Arrays.stream(problem.space().withRequired(freeNodes)).forEach(included::set);
        reserve(8L * problem.nodeCount() + 8L * problem.goal().snapshotCount());
        firstRow = rowOffsets(layers, included);

        int rowCount = firstRow[problem.nodeCount()];
        reserve((long) BYTES_PER_ROW * rowCount);
        snapshotOfRow = new int[rowCount];
        unsampledSpread = new byte[rowCount];
        int[] firstEntry = new int[rowCount + 1];
        forEachRow(layers, included, (row, layer, node) -> {
            ReverseSamples samples = problem.samples().get(layer);
            snapshotOfRow[row] = problem.networks().snapshot(layer);
            unsampledSpread[row] =
                    (byte) (samples.unsampledSelf(node) - problem.goal().idleSeedWorth());
            firstEntry[row + 1] = samples.rows().entryCount(samples.rowOf(node));
        });

        weight = new double[problem.goal().snapshotCount()];
        int[] firstBlock = new int[problem.networks().layerCount()];
        long blockCount = 0;
        for (int layer : layers) {
            weight[problem.networks().snapshot(layer)] =
                    problem.samples().get(layer).weight();
            firstBlock[layer] = (int) blockCount;
            blockCount += problem.samples().get(layer).rows().blockCount();
        }
        long entryCount = Arrays.stream(firstEntry).asLongStream().sum();
        SampleRows.requireIndexable(Math.max(entryCount, blockCount));
        reserve(SampleRows.BYTES_PER_ENTRY * entryCount);
        Offsets.accumulate(firstEntry);
        rows = SampleRows.blank(firstEntry, (int) blockCount);
        forEachRow(layers, included, (row, layer, node) -> {
            ReverseSamples samples = problem.samples().get(layer);
            rows.copyRow(row, samples.rows(), samples.rowOf(node), firstBlock[layer]);
        });
    }

    Problem problem() {
        return problem;
    }

    int rowCount() {
        return snapshotOfRow.length;
    }

    int first(int node) {
        return firstRow[node];
    }

    int end(int node) {
        return firstRow[node + 1];
    }

    int snapshot(int row) {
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
        return weight[snapshotOfRow[row]] * samples + unsampledSpread[row];
    }

    Coverage newCoverage(int mostSeeds) {
        reserve(Coverage.bytesPerBlock(mostSeeds) * rows.blockCount());
        return new Coverage(rows);
    }

    /** Reserves memory for something that lives no longer than this table. */
    synchronized void reserve(long bytes) {
        execution.memory().grow(bytes);
        reservedBytes += bytes;
    }

    @Override
    public synchronized void close() {
        execution.memory().release(reservedBytes);
        reservedBytes = 0;
    }

    private int[] rowOffsets(int[] layers, BitSet included) {
        int[] offsets = new int[problem.nodeCount() + 1];
        for (int layer : layers) {
            var network = problem.networks().network(layer);
            for (int node = 0; node < network.nodeCount(); node++) {
                offsets[network.graphNode(node) + 1] += included.get(network.graphNode(node)) ? 1 : 0;
            }
        }
        Offsets.accumulate(offsets);
        return offsets;
    }

    private void forEachRow(int[] layers, BitSet included, RowVisitor visitor) {
        int[] nextRow = firstRow.clone();
        for (int layer : layers) {
            execution.checkCancelled();
            var network = problem.networks().network(layer);
            for (int node = 0; node < network.nodeCount(); node++) {
                if (included.get(network.graphNode(node))) {
                    visitor.visit(nextRow[network.graphNode(node)]++, layer, node);
                }
            }
        }
    }
}
