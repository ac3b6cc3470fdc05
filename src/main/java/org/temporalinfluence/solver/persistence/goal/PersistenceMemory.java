package org.temporalinfluence.solver.persistence.goal;

import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.network.LiveArcTable;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.diffusion.network.WordSearch;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.sampling.packed.PackedRows;
import org.temporalinfluence.sampling.packed.PackedSeedCounts;
import org.temporalinfluence.solver.MemoryEstimate;

/**
 * The bytes of every large structure of {@code persistence}. Reservations and {@code estimate} call the same functions.
 * The two sums for choosing also decide how many RR sets fit, so a changed figure can change the seeds where memory is
 * short.
 */
public final class PersistenceMemory {
    private PersistenceMemory() {}

    /**
     * The whole estimate, given the bytes of the first RR sets and all that is held at the peak of choosing. Both are 0
     * if nothing is sampled.
     */
    public static MemoryEstimate estimate(TemporalGraph graph, Model model, int threads, long rrSets, long choosing) {
        long fixed = bookkeeping(graph, threads)
                + SnapshotNetworks.bytesFor(graph, model)
                + SnapshotNetworks.bytesToNumber(graph, threads);
        return new MemoryEstimate((fixed + rrSets) / 2, Math.max(fixed, choosing));
    }

    /**
     * One layer's part of the peak of choosing: its RR sets and their copy in a table, their index by node, the table's
     * rows, and the seed counts and remembered gains of each chain.
     */
    public static double toChooseInLayer(double entries, long blocks, int nodes, long rows, int seeds, int chains) {
        double chain = (double) seedCounts(seeds, blocks) + swapChain(rows, 0);
        return 2 * rrSetEntries(entries) + intPerNode(nodes) + tableRows(rows) + chains * chain;
    }

    /** The rest of that peak, which does not depend on the RR sets. */
    public static long toChooseBesideLayers(TemporalGraph graph, int chains) {
        return tableIndex(graph.nodeCount(), graph.snapshotCount()) + chains * swapChain(0, graph.snapshotCount());
    }

    /**
     * What {@code EXACT} adds: first its tree, with every thread down to the last pick and one further first depth to
     * list the branches, and then the spreads of the leading rivals and of the best one. The bounds may cut the tree
     * sooner, so this is estimated but not required in advance.
     */
    public static long toProve(SnapshotNetworks networks, int picks, int rivals, int threads) {
        int snapshots = networks.graph().snapshotCount();
        long rows = networks.layers().stream().mapToLong(Network::nodeCount).sum();
        long depth = searchDepth(rows, snapshots, networks.graph().nodeCount());
        long tree = (threads + 1) * branchBounds(rows, snapshots) + (1 + (long) threads * picks) * depth;
        return Math.max(tree, spreads(rivals + 1, snapshots));
    }

    /**
     * What every call holds: a forward search and a table for RR sets on each thread, sized for the largest snapshot,
     * and an allowance for the arrays over all snapshots and all nodes.
     */
    public static long bookkeeping(TemporalGraph graph, int threads) {
        int snapshots = graph.snapshotCount();
        long arcs = IntStream.range(0, snapshots).map(graph::arcCount).max().orElse(0);
        long nodes = Math.min(graph.nodeCount(), 2 * arcs);
        long simulator = WordSearch.bytesFor(nodes, arcs) + LiveArcTable.bytesFor(nodes, arcs);
        return simulator * Math.min(threads, snapshots) + 128L * snapshots + 32L * graph.nodeCount();
    }

    /** The group of each node of a layer and, where nodes are merged, the network of the groups. */
    public static long contraction(int nodes, int arcs, boolean mergesNodes) {
        return intPerNode(nodes) + (mergesNodes ? Network.bytesFor(nodes, arcs, Model.IC) : 0);
    }

    public static double rrSetEntries(double entries) {
        return PackedRows.BYTES_PER_ENTRY * entries;
    }

    /** A {@code SampleTable}'s three offsets for each node, and its two numbers for each snapshot. */
    public static long tableIndex(int nodes, int snapshots) {
        return 3 * intPerNode(nodes) + (long) (Double.BYTES + Long.BYTES) * snapshots;
    }

    /**
     * A {@code SampleTable}'s rows without their entries: 20 bytes that stay, and room for 16 more while it is built.
     */
    public static long tableRows(long rows) {
        return 36 * rows;
    }

    /** The counts of seeds in each RR set that a {@code SeedState} keeps. */
    public static long seedCounts(int mostSeeds, long blocks) {
        return PackedSeedCounts.bytesPerBlock(mostSeeds) * blocks;
    }

    /** A {@code SwapChain}'s remembered gain for each row, and room for twelve numbers for each snapshot. */
    public static long swapChain(long rows, int snapshots) {
        return Float.BYTES * rows + spreads(12, snapshots);
    }

    /** The largest gains of {@code BranchBounds}, one for a row at most, and room for six numbers for each snapshot. */
    public static long branchBounds(long rows, int snapshots) {
        return Double.BYTES * rows + spreads(6, snapshots);
    }

    /** One depth of {@code ExactSearch} on one thread: the gains, the spreads and two bounds for each candidate. */
    public static long searchDepth(long rows, int snapshots, int candidates) {
        return Double.BYTES * rows + spreads(1, snapshots) + 2 * intPerNode(candidates);
    }

    /** So many arrays with a double for each snapshot. */
    public static long spreads(int arrays, int snapshots) {
        return (long) Double.BYTES * arrays * snapshots;
    }

    private static long intPerNode(int nodes) {
        return (long) Integer.BYTES * nodes;
    }
}
