package org.temporalinfluence.solver.spread;

import it.unimi.dsi.fastutil.doubles.DoubleHeapIndirectPriorityQueue;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.Execution;

/**
 * The k-shell index: the largest k for which a node lies in a subgraph whose nodes all have an out-degree of at least
 * k.
 */
final class Coreness {
    private Coreness() {}

    /** Each out-arc of a node adds the node's {@code arcWeight} to its degree. */
    static double[] of(Network network, double[] arcWeight, Execution execution) {
        double[] degree = new double[network.nodeCount()];
        Arrays.setAll(degree, node -> arcWeight[node] * network.outDegree(node));
        DoubleHeapIndirectPriorityQueue left = new DoubleHeapIndirectPriorityQueue(
                degree, IntStream.range(0, degree.length).toArray());
        double[] coreness = new double[degree.length];
        double shell = 0;
        while (!left.isEmpty()) {
            execution.checkCancelled();
            int node = left.dequeue();
            shell = Math.max(shell, degree[node]);
            coreness[node] = shell;
            for (int arc = network.firstInArc(node); arc < network.firstInArc(node + 1); arc++) {
                int source = network.source(arc);
                if (left.contains(source)) {
                    degree[source] -= arcWeight[source];
                    left.changed(source);
                }
            }
        }
        return coreness;
    }
}
