package org.temporalinfluence.solver.future;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.NodeWeights;

/** The nodes that were new lately. A node that no one can name yet is taken to be worth what they are. */
final class Newcomers {
    /** Tuning: "lately" is so many snapshots with arcs. More give a steadier mean, and follow a change more slowly. */
    private static final int LATEST_SNAPSHOTS = 5;

    private Newcomers() {}

    /** The values of a forecast's nodes, of which those beyond the projection's are stand-ins. */
    static NodeWeights withStandIns(NodeWeights values, TemporalGraph past, int forecastNodes) {
        if (values.areAllOne()) {
            return values;
        }
        double ofStandIn = of(past).mapToDouble(values::of)
                .average()
                .orElse(values.total(past.nodeCount()) / Math.max(1, past.nodeCount()));
        return NodeWeights.from(forecastNodes, node -> node < past.nodeCount() ? values.of(node) : ofStandIn);
    }

    /** In the first snapshot with arcs everyone is new, so it does not count. */
    private static IntStream of(TemporalGraph past) {
        int[] withArcs = IntStream.range(0, past.snapshotCount())
                .filter(snapshot -> past.arcCount(snapshot) > 0)
                .toArray();
        if (withArcs.length < 2) {
            return IntStream.empty();
        }
        int firstLateArc = past.firstArc(withArcs[Math.max(1, withArcs.length - LATEST_SNAPSHOTS)]);
        BitSet isNew = new BitSet();
        for (int arc = past.arcCount() - 1; arc >= 0; arc--) {
            isNew.set(past.source(arc), arc >= firstLateArc);
            isNew.set(past.target(arc), arc >= firstLateArc);
        }
        return isNew.stream();
    }
}
