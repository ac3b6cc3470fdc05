package org.temporalinfluence.solver.timecritical;

import it.unimi.dsi.fastutil.doubles.DoubleHeapIndirectPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.temporalinfluence.diffusion.network.Network;

/**
 * Finds the region through which a node is taken to be influenced: the tree of likeliest paths to it (MIIA), or under
 * LT the acyclic graph that Find-LDAG grows. Nodes too weak for the threshold or too far for the deadline stay out. Not
 * thread-safe.
 */
final class RegionFinder {
    private static final int OUTSIDE = -1;

    private final LocalModel model;
    private final Network network;
    private final double[] negatedInfluence;
    private final double[] distance;
    private final int[] bestArc;
    private final int[] rank;
    private final DoubleHeapIndirectPriorityQueue strongest;
    private final IntArrayList touched = new IntArrayList();
    private final IntArrayList members = new IntArrayList();
    private final IntArrayList arcs = new IntArrayList();

    RegionFinder(LocalModel model) {
        this.model = model;
        network = model.network;
        negatedInfluence = new double[network.nodeCount()];
        distance = new double[network.nodeCount()];
        bestArc = new int[network.nodeCount()];
        rank = new int[network.nodeCount()];
        Arrays.fill(rank, OUTSIDE);
        strongest = new DoubleHeapIndirectPriorityQueue(negatedInfluence, 16);
    }

    /** The region's arcs, such that every arc out of a node comes before any arc into it. */
    int[] around(int root) {
        raise(root, 1);
        while (!strongest.isEmpty()) {
            join(strongest.dequeue());
        }
        distance[root] = 0;
        if (model.isLinear) {
            collectAcyclicArcs();
        } else {
            collectTreeArcs();
        }
        touched.forEach(node -> {
            negatedInfluence[node] = 0;
            rank[node] = OUTSIDE;
        });
        int[] region = arcs.toIntArray();
        touched.clear();
        members.clear();
        arcs.clear();
        return region;
    }

    private void join(int node) {
        rank[node] = members.size();
        members.add(node);
        distance[node] = Double.POSITIVE_INFINITY;
        double influence = -negatedInfluence[node];
        if (!model.isLinear && influence * model.highestInto(node) < model.threshold) {
            return;
        }
        for (int arc = network.firstInArc(node), end = network.firstInArc(node + 1); arc < end; arc++) {
            int source = network.source(arc);
            double known = -negatedInfluence[source];
            double through = influence * network.probability(arc) + (model.isLinear ? known : 0);
            if (through > known && rank[source] == OUTSIDE) {
                bestArc[source] = arc;
                raise(source, through);
            }
        }
    }

    private void raise(int node, double influence) {
        double known = -negatedInfluence[node];
        if (known == 0) {
            touched.add(node);
        }
        negatedInfluence[node] = -influence;
        if (known >= model.threshold) {
            strongest.changed(node);
        } else if (influence >= model.threshold) {
            strongest.enqueue(node);
        }
    }

    private void collectTreeArcs() {
        for (int i = 1; i < members.size(); i++) {
            int node = members.getInt(i);
            distance[node] = distance[model.targetOfArc[bestArc[node]]] + model.length(bestArc[node]);
            if (distance[node] <= model.deadline) {
                arcs.add(bestArc[node]);
            }
        }
    }

    /** An arc counts if its source joined after its target. */
    private void collectAcyclicArcs() {
        for (int i = 0; i < members.size(); i++) {
            int node = members.getInt(i);
            for (int arc = network.firstInArc(node);
                    arc < network.firstInArc(node + 1) && distance[node] <= model.deadline;
                    arc++) {
                int source = network.source(arc);
                if (rank[source] > i) {
                    distance[source] = Math.min(distance[source], distance[node] + model.length(arc));
                    arcs.add(arc);
                }
            }
        }
        arcs.removeIf(arc -> distance[network.source(arc)] > model.deadline);
    }
}
