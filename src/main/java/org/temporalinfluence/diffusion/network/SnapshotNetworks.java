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

/** A {@link Network} for each snapshot that has an arc. These are called layers, and numbered from 0 without gaps. */
public final class SnapshotNetworks {
    private final TemporalGraph graph;
    private final boolean withLoneNodes;
    private final int[] snapshots;
    private final Network[] networks;

    private SnapshotNetworks(
            TemporalGraph graph, Diffusion diffusion, long randomSeed, boolean withLoneNodes, Execution execution) {
        this.graph = graph;
        this.withLoneNodes = withLoneNodes;
        snapshots = IntStream.range(0, graph.snapshotCount())
                .filter(snapshot -> withLoneNodes || graph.arcCount(snapshot) > 0)
                .toArray();
        networks = new Network[snapshots.length];
        ArcProbabilities probabilities = new ArcProbabilities(graph, diffusion, randomSeed);
        try (MemoryBudget.Reservation numberings = execution.memory().newPart()) {
            numberings.grow(bytesToNumber(graph, execution.concurrency()));
            execution.forEachWithScratch("Weighing arcs", networks.length, () -> {
                int[] numbering = new int[graph.nodeCount()];
                Arrays.fill(numbering, -1);
                return layer -> networks[layer] =
                        build(snapshots[layer], probabilities, diffusion.model(), numbering, execution::checkCancelled);
            });
        }
    }

    /** The layers of the graph, as a prepared model. */
    public static SnapshotNetworks of(TemporalGraph graph, Diffusion diffusion, long randomSeed, Execution execution) {
        return execution.prepared(
                graph, SnapshotNetworks.class, ArcProbabilities.settings(diffusion, randomSeed), () -> {
                    execution.memory().grow(bytesFor(graph, diffusion.model()));
                    return new SnapshotNetworks(graph, diffusion, randomSeed, false, execution);
                });
    }

    /**
     * One network for all snapshots together, as a prepared model. It holds every node, under its number in the graph.
     */
    public static Network ofUnion(TemporalGraph graph, Diffusion diffusion, long randomSeed, Execution execution) {
        TemporalGraph union = Recutting.union(graph, execution);
        return execution.prepared(union, Network.class, ArcProbabilities.settings(diffusion, randomSeed), () -> {
            execution.memory().grow(Network.bytesFor(union.nodeCount(), union.arcCount(), diffusion.model()));
            return new SnapshotNetworks(union, diffusion, randomSeed, true, execution).network(0);
        });
    }

    /** What the layers keep. */
    public static long bytesFor(TemporalGraph graph, Model model) {
        int[] activeNodes = graph.activeNodeCounts();
        long bytes = 0;
        for (int snapshot = 0; snapshot < activeNodes.length; snapshot++) {
            if (activeNodes[snapshot] > 0) {
                bytes += Network.bytesFor(activeNodes[snapshot], graph.arcCount(snapshot), model);
            }
        }
        return bytes;
    }

    /** What building them takes beside that. */
    public static long bytesToNumber(TemporalGraph graph, int concurrency) {
        return (long) Integer.BYTES * graph.nodeCount() * concurrency;
    }

    public TemporalGraph graph() {
        return graph;
    }

    public List<Network> layers() {
        return List.of(networks);
    }

    public int layerCount() {
        return networks.length;
    }

    public int snapshot(int layer) {
        return snapshots[layer];
    }

    public Network network(int layer) {
        return networks[layer];
    }

    private Network build(
            int snapshot, ArcProbabilities probabilities, Model model, int[] numbering, Runnable checkCancelled) {
        int firstArc = graph.firstArc(snapshot);
        int arcCount = graph.arcCount(snapshot);
        int[] nodes = numberNodes(firstArc, firstArc + arcCount, numbering);
        int[] firstInArc = new int[nodes.length + 1];
        int[] source = new int[arcCount];
        for (int arc = 0; arc < arcCount; arc++) {
            PeriodicCheck.at(arc, checkCancelled);
            source[arc] = numbering[graph.source(firstArc + arc)];
            firstInArc[numbering[graph.target(firstArc + arc)] + 1]++;
        }
        Offsets.accumulate(firstInArc);
        double[] probability = new double[arcCount];
        for (int node = 0; node < nodes.length; node++) {
            PeriodicCheck.at(node, checkCancelled);
            probabilities.fill(
                    firstArc + firstInArc[node], firstArc + firstInArc[node + 1], probability, firstInArc[node]);
            numbering[nodes[node]] = -1;
        }
        Adjacency incoming = Adjacency.of(firstInArc, source);
        return new Network(nodes, incoming, incoming.transposed(checkCancelled), probability, model);
    }

    private int[] numberNodes(int firstArc, int endArc, int[] numbering) {
        if (withLoneNodes) {
            Arrays.setAll(numbering, node -> node);
            return numbering.clone();
        }
        IntArrayList found = new IntArrayList();
        for (int end = 0; end < 2; end++) {
            for (int arc = firstArc; arc < endArc; arc++) {
                int node = end == 0 ? graph.source(arc) : graph.target(arc);
                if (numbering[node] < 0) {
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
