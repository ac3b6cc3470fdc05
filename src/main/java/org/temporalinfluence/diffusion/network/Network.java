package org.temporalinfluence.diffusion.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.execution.Execution;

/**
 * A static graph with a probability (IC) or weight (LT) on each arc. It is immutable and belongs to no job.
 *
 * <p>Arcs are numbered by target and then by source. The network of one snapshot numbers only the nodes that have an
 * arc in it, so that work on it follows the snapshot's size and not the whole graph's. {@link #graphNode} leads back.
 */
@SuppressWarnings("ArrayRecordComponent") // The cache of models wants arrays compared by identity.
public record Network(
        int[] graphNodes,
        Adjacency incoming,
        Adjacency outgoing,
        double[] probabilities,
        Model model,
        TriggeringModel triggering) {
    /** The headers of its objects and arrays, which matter where there are many tiny snapshots. */
    private static final int OBJECT_BYTES = 320;

    Network(int[] graphNodes, Adjacency incoming, Adjacency outgoing, double[] probabilities, Model model) {
        this(
                graphNodes,
                incoming,
                outgoing,
                probabilities,
                model,
                switch (model) {
                    case IC -> new IndependentCascade(probabilities);
                    case LT -> new LinearThreshold(incoming.start(), probabilities);
                });
    }

    /** A network with these arcs, each with its probability times a factor of at most 1. */
    public Network scaled(IntToDoubleFunction factorOfArc) {
        double[] scaled = new double[probabilities.length];
        Arrays.setAll(scaled, arc -> probabilities[arc] * factorOfArc.applyAsDouble(arc));
        return new Network(graphNodes, incoming, outgoing, scaled, model);
    }

    /** What is left once the cascade from the {@code active} nodes has ended: no arc into or out of them is live. */
    public Network after(BitSet active) {
        double[] left = new double[probabilities.length];
        IntPredicate spent = arc -> active.get(source(arc));
        for (int node = active.nextClearBit(0); node < nodeCount(); node = active.nextClearBit(node + 1)) {
            triggering.discount(spent, incoming.start()[node], incoming.start()[node + 1], left);
        }
        return new Network(graphNodes, incoming, outgoing, left, model);
    }

    public static long bytesFor(long nodeCount, long arcCount, Model model) {
        return OBJECT_BYTES
                + Integer.BYTES * nodeCount
                + 2 * Adjacency.bytesFor(nodeCount, arcCount)
                + bytesToReweigh(arcCount, model);
    }

    /** What {@link #scaled} or {@link #after} adds, since they share the arcs. */
    public static long bytesToReweigh(long arcCount, Model model) {
        return (Double.BYTES + (model == Model.LT ? LinearThreshold.BYTES_PER_ARC : 0)) * arcCount;
    }

    /** The most that {@link #inArcTable} and {@link #liveOutArcs} add between them. */
    public static long bytesOfTables(long nodeCount, long arcCount, Model model) {
        long table = LiveArcTable.bytesFor(nodeCount, arcCount);
        return table + (model == Model.IC ? table : LinearThreshold.BYTES_PER_OUT_ARC * arcCount);
    }

    public int nodeCount() {
        return graphNodes.length;
    }

    public int arcCount() {
        return probabilities.length;
    }

    /** The number that a node of this network has in the whole graph. */
    public int graphNode(int node) {
        return graphNodes[node];
    }

    /**
     * Translates nodes of the graph into this network's numbers, in the order given, and leaves out those that it
     * lacks.
     */
    public int[] nodesAmong(int[] nodesOfGraph) {
        return Arrays.stream(nodesOfGraph)
                .map(graphNode -> Arrays.binarySearch(graphNodes, graphNode))
                .filter(node -> node >= 0)
                .toArray();
    }

    /** The arcs into a node run from this one up to the next node's first, in the order of their sources. */
    public int firstInArc(int node) {
        return incoming.start()[node];
    }

    public int source(int arc) {
        return incoming.neighbour()[arc];
    }

    public double probability(int arc) {
        return probabilities[arc];
    }

    /** The arc from the source to the target, or a negative number if there is none. */
    public int arcBetween(int source, int target) {
        return Arrays.binarySearch(
                incoming.neighbour(), incoming.start()[target], incoming.start()[target + 1], source);
    }

    /** The arcs out of a node have the slots from here to the next node's first. */
    public int firstOutSlot(int node) {
        return outgoing.start()[node];
    }

    public int arcOfSlot(int slot) {
        return outgoing.arc()[slot];
    }

    public int targetOfSlot(int slot) {
        return outgoing.neighbour()[slot];
    }

    /** For drawing cascades one world at a time. Only the job's own thread may ask. */
    public LiveOutArcs liveOutArcs(Execution execution) {
        return triggering.liveOutArcs(this, execution);
    }

    /** A prepared table for searching backwards. */
    public LiveArcTable inArcTable(Execution execution) {
        return table(incoming, execution);
    }

    /** A prepared table for searching forwards. Only under IC are a node's out-arcs independent of all others. */
    public LiveArcTable outArcTable(Execution execution) {
        return table(outgoing, execution);
    }

    /** As {@link #inArcTable}, but any thread may call it. It is for this caller alone, who must have reserved room. */
    public LiveArcTable newInArcTable(Runnable checkCancelled) {
        return new LiveArcTable(incoming, probabilities, model, checkCancelled);
    }

    /** As {@link #newInArcTable}, forwards. */
    public LiveArcTable newOutArcTable(Runnable checkCancelled) {
        return new LiveArcTable(outgoing, probabilities, model, checkCancelled);
    }

    private LiveArcTable table(Adjacency arcs, Execution execution) {
        return execution.prepared(this, LiveArcTable.class, List.of(arcs.equals(incoming)), () -> {
            execution.memory().grow(LiveArcTable.bytesFor(nodeCount(), arcCount()));
            return new LiveArcTable(arcs, probabilities, model, execution::checkCancelled);
        });
    }

    /** A prepared table for drawing in-arcs one by one, as {@link #residualInArcs} must. */
    public LiveInArcs liveInArcs(Execution execution) {
        return execution.prepared(
                this,
                LiveInArcs.class,
                List.of(),
                () -> triggering.liveInArcs(incoming, execution.memory()::grow, execution::checkCancelled));
    }

    /**
     * Draws as {@code all} does, given that the arcs out of the {@code active} nodes have failed. That set may grow
     * between draws.
     */
    public LiveInArcs residualInArcs(LiveInArcs all, BitSet active) {
        return new ResidualInArcs(all, arc -> active.get(source(arc)), model == Model.LT);
    }

    public int outDegree(int node) {
        return outgoing.start()[node + 1] - outgoing.start()[node];
    }

    public void forEachOutNeighbour(int node, IntConsumer action) {
        Arrays.stream(outgoing.neighbour(), outgoing.start()[node], outgoing.start()[node + 1])
                .forEach(action);
    }

    public double meanProbability() {
        return Arrays.stream(probabilities).average().orElse(0);
    }

    /** Whether all worlds are the same. */
    public boolean isCertain() {
        return Arrays.stream(probabilities).allMatch(chance -> chance <= 0 || chance >= 1);
    }

    public boolean hasInArc(int node) {
        return incoming.start()[node] < incoming.start()[node + 1];
    }

    public int[] nodesWithInArcs() {
        return IntStream.range(0, nodeCount()).filter(this::hasInArc).toArray();
    }

    /** The expected number of nodes with a live in-arc: no seeds reach more others than that. */
    public double reachableCeiling() {
        double sum = 0;
        for (int node = 0; node < nodeCount(); node++) {
            sum += triggering.anyLive(incoming.start()[node], incoming.start()[node + 1]);
        }
        return sum;
    }
}
