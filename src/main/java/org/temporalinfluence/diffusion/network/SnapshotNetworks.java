package org.temporalinfluence.diffusion.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.PeriodicCheck;
import org.temporalinfluence.graph.Offsets;
import org.temporalinfluence.graph.Recutting;
import org.temporalinfluence.graph.TemporalGraph;

/**
 * A {@link Network} for each snapshot that has an arc. These are called layers, and numbered from 0 without gaps. A
 * layer holds only the nodes that have an arc in it, so building all layers takes time in proportion to the contacts,
 * plus a sort of each layer's nodes.
 *
 * @param snapshots the snapshot of each layer, in rising order
 */
@SuppressWarnings("ArrayRecordComponent") // The cache of models wants arrays compared by identity.
public record SnapshotNetworks(TemporalGraph graph, int[] snapshots, List<Network> layers) {
    private static final String PHASE = "Weighing arcs";
    private static final int UNNUMBERED = -1;

    /** The layers of the graph, as a prepared model. */
    public static SnapshotNetworks of(TemporalGraph graph, Diffusion diffusion, long randomSeed, Execution execution) {
        List<?> settings = ArcProbabilities.cacheKey(diffusion, randomSeed);
        return execution.prepared(graph, SnapshotNetworks.class, settings, () -> {
            execution.memory().grow(bytesFor(graph, diffusion.model()));
            return buildLayers(graph, new ArcProbabilities(graph, diffusion, randomSeed), execution);
        });
    }

    /**
     * One network for all snapshots together, as a prepared model. It holds every node, under its number in the graph.
     */
    public static Network ofUnion(TemporalGraph graph, Diffusion diffusion, long randomSeed, Execution execution) {
        TemporalGraph union = Recutting.union(graph, execution);
        return execution.prepared(union, Network.class, ArcProbabilities.cacheKey(diffusion, randomSeed), () -> {
            execution.memory().grow(Network.bytesFor(union.nodeCount(), union.arcCount(), diffusion.model()));
            execution.progress(PHASE, 0);
            int[] nodes = IntStream.range(0, union.nodeCount()).toArray();
            return build(new ArcProbabilities(union, diffusion, randomSeed), 0, nodes, nodes, execution);
        });
    }

    /** The memory that the layers keep. */
    public static long bytesFor(TemporalGraph graph, Model model) {
        int[] activeNodes = graph.activeNodeCounts();
        return IntStream.range(0, activeNodes.length)
                .filter(snapshot -> activeNodes[snapshot] > 0)
                .mapToLong(snapshot -> Network.bytesFor(activeNodes[snapshot], graph.arcCount(snapshot), model))
                .sum();
    }

    /** The further memory that building the layers takes: an array over the graph's nodes for each thread. */
    public static long bytesToNumber(TemporalGraph graph, int concurrency) {
        return (long) Integer.BYTES * graph.nodeCount() * concurrency;
    }

    public int layerCount() {
        return snapshots.length;
    }

    public int snapshot(int layer) {
        return snapshots[layer];
    }

    public Network network(int layer) {
        return layers.get(layer);
    }

    private static SnapshotNetworks buildLayers(
            TemporalGraph graph, ArcProbabilities probabilities, Execution execution) {
        int[] snapshots = IntStream.range(0, graph.snapshotCount())
                .filter(snapshot -> graph.arcCount(snapshot) > 0)
                .toArray();
        Network[] layers = new Network[snapshots.length];
        try (MemoryBudget.Reservation numberings = execution.memory().newPart()) {
            numberings.grow(bytesToNumber(graph, execution.concurrency()));
            execution.forEachWithScratch(PHASE, layers.length, () -> {
                int[] numbering = new int[graph.nodeCount()];
                Arrays.fill(numbering, UNNUMBERED);
                return layer -> {
                    int[] nodes = numberNodes(graph, snapshots[layer], numbering);
                    layers[layer] = build(probabilities, snapshots[layer], nodes, numbering, execution);
                    for (int node : nodes) {
                        numbering[node] = UNNUMBERED;
                    }
                };
            });
        }
        return new SnapshotNetworks(graph, snapshots, List.of(layers));
    }

    /**
     * The network of one snapshot on the given nodes of the graph. {@code numbering} holds each one's index among them.
     */
    private static Network build(
            ArcProbabilities probabilities, int snapshot, int[] nodes, int[] numbering, Execution execution) {
        TemporalGraph graph = probabilities.graph();
        Runnable checkCancelled = execution::checkCancelled;
        int firstArc = graph.firstArc(snapshot);
        int[] firstInArc = new int[nodes.length + 1];
        int[] source = new int[graph.arcCount(snapshot)];
        for (int arc = 0; arc < source.length; arc++) {
            PeriodicCheck.at(arc, checkCancelled);
            source[arc] = numbering[graph.source(firstArc + arc)];
            firstInArc[numbering[graph.target(firstArc + arc)] + 1]++;
        }
        Offsets.accumulate(firstInArc);
        double[] probability = new double[source.length];
        for (int node = 0; node < nodes.length; node++) {
            PeriodicCheck.at(node, checkCancelled);
            probabilities.fill(
                    firstArc + firstInArc[node], firstArc + firstInArc[node + 1], probability, firstInArc[node]);
        }
        Adjacency incoming = Adjacency.of(firstInArc, source);
        Model model = probabilities.diffusion().model();
        return new Network(nodes, incoming, incoming.transposed(checkCancelled), probability, model);
    }

    /**
     * Returns the nodes that have an arc in the snapshot, in rising order, and enters their indexes in
     * {@code numbering}.
     */
    private static int[] numberNodes(TemporalGraph graph, int snapshot, int[] numbering) {
        IntArrayList found = new IntArrayList();
        for (int side = 0; side < 2; side++) {
            for (int arc = graph.firstArc(snapshot), end = graph.firstArc(snapshot + 1); arc < end; arc++) {
                int node = side == 0 ? graph.source(arc) : graph.target(arc);
                if (numbering[node] == UNNUMBERED) {
                    numbering[node] = 0;
                    found.add(node);
                }
            }
        }
        int[] nodes = found.toIntArray();
        Arrays.sort(nodes);
        for (int i = 0; i < nodes.length; i++) {
            numbering[nodes[i]] = i;
        }
        return nodes;
    }
}
