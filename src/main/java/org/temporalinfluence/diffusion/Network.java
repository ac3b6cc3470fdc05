package org.temporalinfluence.diffusion;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.temporalinfluence.Internal;

/**
 * A static graph under a diffusion model. That of a snapshot numbers only the nodes with an arc, so that work on it
 * follows the snapshot's size and not the whole graph's.
 */
@Internal
public final class Network {
    private final int[] graphNodes;
    final Adjacency incoming;
    final Adjacency outgoing;
    final double[] probability;
    final Triggering triggering;

    Network(int[] graphNodes, int[] firstInArc, int[] source, double[] probability, Model model) {
        this.graphNodes = graphNodes;
        this.probability = probability;
        incoming = Adjacency.of(firstInArc, source);
        outgoing = incoming.transposed();
        triggering = switch (model) {
            case IC -> new IndependentCascade(probability);
            case LT -> new LinearThreshold(firstInArc, probability);
        };
    }

    public static long bytesFor(long nodeCount, long arcCount, Model model) {
        return 320 + 12 * nodeCount + (model == Model.LT ? 36 : 24) * arcCount;
    }

    public int nodeCount() {
        return graphNodes.length;
    }

    public int arcCount() {
        return probability.length;
    }

    /** The number that a node of this network has in the whole graph. */
    public int graphNode(int node) {
        return graphNodes[node];
    }

    /** The numbers here of those of the graph's nodes that have an arc here, in the order given. */
    public int[] nodesAmong(int[] nodesOfGraph) {
        return Arrays.stream(nodesOfGraph)
                .map(graphNode -> Arrays.binarySearch(graphNodes, graphNode))
                .filter(node -> node >= 0)
                .toArray();
    }

    public int outDegree(int node) {
        return outgoing.start[node + 1] - outgoing.start[node];
    }

    public void forEachOutNeighbour(int node, IntConsumer action) {
        Arrays.stream(outgoing.neighbour, outgoing.start[node], outgoing.start[node + 1])
                .forEach(action);
    }

    public double meanProbability() {
        return Arrays.stream(probability).average().orElse(0);
    }

    public boolean hasInArc(int node) {
        return incoming.start[node] < incoming.start[node + 1];
    }

    public int[] nodesWithInArcs() {
        return IntStream.range(0, nodeCount()).filter(this::hasInArc).toArray();
    }

    /** The expected number of nodes with a live in-arc: no seeds reach more others than that. */
    public double reachableCeiling() {
        double sum = 0;
        for (int node = 0; node < nodeCount(); node++) {
            sum += triggering.anyLive(incoming.start[node], incoming.start[node + 1]);
        }
        return sum;
    }
}
