package org.temporalinfluence.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.temporalinfluence.Internal;

/** A graph's arcs, grouped by ordered pair. Pairs are sorted by target and source, and each one's arcs by time. */
@Internal
public final class Pairs {
    public static final int PEAK_BYTES_PER_ARC = 24;

    private final TemporalGraph graph;
    private final int[] snapshotOfArc;
    private final int[] pairOfArc;
    private final int[] arcs;
    private final int[] firstPosition;

    public Pairs(TemporalGraph graph, Runnable checkCancelled) {
        this.graph = graph;
        snapshotOfArc = new int[graph.arcCount()];
        for (int snapshot = 0; snapshot < graph.snapshotCount(); snapshot++) {
            Arrays.fill(snapshotOfArc, graph.firstArc(snapshot), graph.firstArc(snapshot + 1), snapshot);
        }
        int[] bySource =
                Offsets.stablySorted(IntStream.range(0, graph.arcCount()).toArray(), graph::source, graph.nodeCount());
        checkCancelled.run();
        arcs = Offsets.stablySorted(bySource, graph::target, graph.nodeCount());
        checkCancelled.run();
        pairOfArc = new int[arcs.length];
        IntArrayList starts = new IntArrayList();
        for (int position = 0; position < arcs.length; position++) {
            int arc = arcs[position];
            if (position == 0
                    || graph.source(arc) != graph.source(arcs[position - 1])
                    || graph.target(arc) != graph.target(arcs[position - 1])) {
                starts.add(position);
            }
            pairOfArc[arc] = starts.size() - 1;
        }
        starts.add(arcs.length);
        firstPosition = starts.toIntArray();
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
