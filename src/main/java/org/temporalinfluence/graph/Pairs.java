package org.temporalinfluence.graph;

import java.util.Arrays;
import org.temporalinfluence.Internal;
import org.temporalinfluence.execution.Execution;

/** A graph's arcs, grouped by ordered pair. Pairs are sorted by target and source, and each one's arcs by time. */
@Internal
public final class Pairs {
    public static final int PEAK_BYTES_PER_ARC = 24;

    private final TemporalGraph graph;
    private final int[] snapshotOfArc;
    private final int[] pairOfArc;
    private final int[] arcs;
    private final int[] firstPosition;

    public Pairs(TemporalGraph graph, Execution execution) {
        this.graph = graph;
        snapshotOfArc = new int[graph.arcCount()];
        for (int snapshot = 0; snapshot < graph.snapshotCount(); snapshot++) {
            Arrays.fill(snapshotOfArc, graph.firstArc(snapshot), graph.firstArc(snapshot + 1), snapshot);
        }
        PairOrder order = new PairOrder(graph, execution);
        arcs = new int[graph.arcCount()];
        pairOfArc = new int[arcs.length];
        firstPosition = new int[order.pairCount() + 1];
        order.forEach((position, arc, pair, source, target) -> {
            arcs[position] = arc;
            pairOfArc[arc] = pair;
            firstPosition[pair + 1] = position + 1;
        });
    }

    public TemporalGraph graph() {
        return graph;
    }

    public int count() {
        return firstPosition.length - 1;
    }

    public int pairOf(int arc) {
        return pairOfArc[arc];
    }

    public int snapshotOf(int arc) {
        return snapshotOfArc[arc];
    }

    /** The pair's arcs have the positions from here to the next pair's first. */
    public int firstPosition(int pair) {
        return firstPosition[pair];
    }

    public int arcAt(int position) {
        return arcs[position];
    }

    /** The position of the pair's first arc in this snapshot or later, or the one after its last. */
    public int positionFrom(int pair, int snapshot) {
        int low = firstPosition[pair];
        int high = firstPosition[pair + 1];
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (snapshotOfArc[arcs[middle]] < snapshot) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
