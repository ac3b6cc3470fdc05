package org.temporalinfluence.graph;

import java.nio.DoubleBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.temporalinfluence.Internal;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.PeriodicCheck;

/** A graph's contacts in other snapshots. */
@Internal
public final class Recutting {
    private Recutting() {}

    /** The graph with all its contacts in one snapshot, as a prepared model. */
    public static TemporalGraph union(TemporalGraph graph, Execution execution) {
        return graph.snapshotCount() == 1
                ? graph
                : execution.prepared(graph, TemporalGraph.class, List.of(), () -> {
                    execution.memory().grow(bytesToUnite(graph));
                    TemporalGraph union = unite(graph, execution).withNodePropertiesOf(graph);
                    execution.memory().release(Math.max(0, bytesToUnite(graph) - union.sizeInBytes()));
                    return union;
                });
    }

    private static TemporalGraph unite(TemporalGraph graph, Execution execution) {
        PairOrder order = new PairOrder(graph, execution);
        int[] sources = new int[order.pairCount()];
        int[] targets = new int[sources.length];
        int[] firstContact = new int[sources.length + 1];
        order.forEach((position, arc, pair, source, target) -> {
            sources[pair] = source;
            targets[pair] = target;
            firstContact[pair + 1] += graph.contactCount(arc);
        });
        Offsets.accumulate(firstContact);
        Map<String, double[]> properties = new HashMap<>();
        for (String name : graph.contactPropertyNames()) {
            properties.put(name, inOrder(graph.contactProperty(name), order, graph));
        }
        return new TemporalGraph(
                graph.nodeCount(),
                new int[] {0, sources.length},
                sources,
                targets,
                firstContact,
                properties,
                Map.of(),
                Phases.UNKNOWN);
    }

    /** The most that {@link #union} holds at once. */
    public static long bytesToUnite(TemporalGraph graph) {
        return graph.snapshotCount() == 1 ? 0 : PairOrder.peakBytes(graph) + graph.sizeInBytes();
    }

    /** With every boundary moved back, so that the last snapshot ends where the data does. */
    public static TemporalGraph alignedToEnd(TemporalGraph graph, Runnable checkCancelled) {
        Phases phases = graph.phases();
        int shift = Phases.COUNT - 1 - phases.lastSeen();
        List<String> names = graph.contactPropertyNames();
        TemporalGraphBuilder builder = new TemporalGraphBuilder(
                graph.nodeCount(), graph.snapshotCount(), names, graph.firstContact(graph.arcCount()));
        double[] values = new double[names.size()];
        for (int arc = 0, snapshot = 0; arc < graph.arcCount(); arc++) {
            PeriodicCheck.at(arc, checkCancelled);
            while (arc >= graph.firstArc(snapshot + 1)) {
                snapshot++;
            }
            int firstUnseen = graph.firstContact(arc + 1) - phases.unseenContacts(arc);
            for (int contact = graph.firstContact(arc); contact < graph.firstContact(arc + 1); contact++) {
                for (int i = 0; i < values.length; i++) {
                    values[i] = graph.contactProperty(names.get(i))[contact];
                }
                int time = snapshot * Phases.COUNT
                        + shift
                        + (contact < firstUnseen ? phases.latestSeen(arc) : phases.latest(arc));
                builder.addAt(graph.source(arc), graph.target(arc), time / Phases.COUNT, time % Phases.COUNT, values);
            }
        }
        return builder.build(checkCancelled).withNodePropertiesOf(graph);
    }

    /** The most that {@link #alignedToEnd} holds at once. */
    public static long bytesToAlign(TemporalGraph graph) {
        return TemporalGraphBuilder.peakBytes(
                graph.nodeCount(),
                graph.snapshotCount(),
                graph.firstContact(graph.arcCount()),
                graph.contactPropertyNames().size());
    }

    private static double[] inOrder(double[] values, PairOrder order, TemporalGraph graph) {
        DoubleBuffer sorted = DoubleBuffer.allocate(values.length);
        order.forEach((position, arc, pair, source, target) ->
                sorted.put(values, graph.firstContact(arc), graph.contactCount(arc)));
        return sorted.array();
    }
}
