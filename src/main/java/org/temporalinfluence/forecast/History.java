package org.temporalinfluence.forecast;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.temporalinfluence.Internal;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Pulse;
import org.temporalinfluence.graph.Pairs;
import org.temporalinfluence.graph.Phases;
import org.temporalinfluence.graph.Recutting;
import org.temporalinfluence.graph.TemporalGraph;

/** What each pair and node did in each snapshot. */
@Internal
public final class History {
    // A pair's channels. The third counts an arc for more the more contacts it has, and the last the later in its
    // snapshot it ends.
    static final int PRESENT = 0;
    static final int CONTACTS = 1;
    static final int INTENSITY = 2;
    static final int LATE = 3;
    private static final int PAIR_CHANNELS = 4;
    // A node's: its arcs out, its arcs in, its part of its targets' arcs in, and the same three by lateness.
    static final int OUT = 0;
    static final int IN = 1;
    static final int SHARE = 2;
    static final int BY_LATENESS = 3;
    static final int FIRST_TIME_OUT = 6;
    static final int CONTACTS_OUT = 7;
    private static final int NODE_CHANNELS = 8;

    /** Older arcs hardly move a forecast, and would take most of its time and memory. */
    private static final int MOST_ARCS = 10_000_000;

    private static final int FEWEST_SNAPSHOTS = 10;
    private static final int BYTES_PER_ARC = 220;
    private static final int BYTES_PER_NODE = 160;
    /** The last contact seldom falls on the last moment, so a snapshot may lack this share and still count as whole. */
    private static final double NEGLIGIBLE = 0.1;

    final Pairs pairs;
    final Series ofPairs;
    final Series ofNodes;
    private final TemporalGraph projected;
    private final int firstRead;
    private final TemporalGraph graph;

    /**
     * Reads the latest snapshots that hold {@code mostArcs} between them, and {@link #FEWEST_SNAPSHOTS} in any case. If the last is
     * partial, all are cut anew to end where the data does. It would read as a collapse otherwise.
     */
    public History(TemporalGraph projected, int mostArcs, Execution execution) {
        execution.progress("Reading the history", 0);
        this.projected = projected;
        firstRead = firstWithin(projected, mostArcs);
        execution
                .memory()
                .grow(
                        firstRead == 0
                                ? 0
                                : projected.sizeInBytes()
                                        / projected.arcCount()
                                        * (projected.arcCount() - projected.firstArc(firstRead)));
        TemporalGraph recent = firstRead == 0 ? projected : projected.since(firstRead);
        boolean isPartial = endsInPartialSnapshot(recent);
        execution.memory().grow(bytesFor(recent) + (isPartial ? Recutting.bytesToAlign(recent) : 0));
        Runnable checkCancelled = execution::checkCancelled;
        graph = isPartial ? Recutting.alignedToEnd(recent, checkCancelled) : recent;
        pairs = new Pairs(graph, execution);
        Series.Builder arcs = pairEntries(checkCancelled);
        ofPairs = arcs.build(pairs.count(), firstRead, checkCancelled);
        ofNodes = nodeEntries(arcs, checkCancelled).build(graph.nodeCount(), firstRead, checkCancelled);
    }

    public History(TemporalGraph projected, Execution execution) {
        this(projected, MOST_ARCS, execution);
    }

    /** The arcs that a forecast of this graph reads. */
    public static int arcsRead(TemporalGraph graph) {
        return graph.arcCount() - graph.firstArc(firstWithin(graph, MOST_ARCS));
    }

    /** Which of these links no snapshot has had, not even one that was too old to be read. */
    public IntPredicate newAmong(int[] links, Forecast forecast) {
        IntToLongFunction key = link -> Forecast.keyOf(forecast.source(link), forecast.target(link));
        LongOpenHashSet unseen = LongOpenHashSet.toSet(Arrays.stream(links)
                .filter(link -> forecast.pair(link) == Forecast.NEW)
                .mapToLong(key));
        for (int arc = 0; arc < projected.firstArc(firstRead); arc++) {
            unseen.remove(Forecast.keyOf(projected.source(arc), projected.target(arc)));
        }
        return link -> unseen.contains(key.applyAsLong(link));
    }

    private static int firstWithin(TemporalGraph graph, int mostArcs) {
        int first = graph.snapshotCount();
        for (int withArcs = 0;
                first > 0
                        && (withArcs < FEWEST_SNAPSHOTS
                                || graph.arcCount() - graph.firstArc(first - 1) <= mostArcs); ) {
            withArcs += graph.arcCount(--first) > 0 ? 1 : 0;
        }
        return first;
    }

    private static long bytesFor(TemporalGraph graph) {
        return (long) BYTES_PER_ARC * graph.arcCount() + (long) BYTES_PER_NODE * graph.nodeCount();
    }

    public TemporalGraph graph() {
        return graph;
    }

    /** The pair's arc in the latest snapshot that has one. */
    public int latestArcOf(int pair) {
        return pairs.arcAt(pairs.firstPosition(pair + 1) - 1);
    }

    /** In a snapshot that has the pair at all, with recent ones weighing more. */
    public double expectedContacts(int pair) {
        Series.Cursor past =
                ofPairs.cursorBefore(pairs.snapshotOf(latestArcOf(pair)) + 1).of(pair);
        return past.mean(Past.RECENT, CONTACTS) / past.mean(Past.RECENT, PRESENT);
    }

    int sourceOf(int pair) {
        return graph.source(latestArcOf(pair));
    }

    int targetOf(int pair) {
        return graph.target(latestArcOf(pair));
    }

    int firstSnapshotOf(int pair) {
        return pairs.snapshotOf(pairs.arcAt(pairs.firstPosition(pair)));
    }

    /** From near 0 for most of the snapshot up to 1 at its end. */
    private double lateness(int arc) {
        double share = (double) graph.phases().latest(arc) / Phases.COUNT;
        return share * share * share * share;
    }

    /** Judged by when the earlier snapshots had their contacts: times that all fall on a boundary leave nothing unseen. */
    private static boolean endsInPartialSnapshot(TemporalGraph graph) {
        int earlierArcs = graph.firstArc(Math.max(0, graph.snapshotCount() - 1));
        return IntStream.range(0, earlierArcs)
                        .map(graph.phases()::unseenContacts)
                        .sum()
                > NEGLIGIBLE * graph.firstContact(earlierArcs);
    }

    private Series.Builder pairEntries(Runnable checkCancelled) {
        Series.Builder entries = new Series.Builder(PAIR_CHANNELS);
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            Pulse.at(arc, checkCancelled);
            int entry = entries.open(pairs.pairOf(arc), pairs.snapshotOf(arc));
            double contacts = graph.contactCount(arc);
            entries.add(entry, PRESENT, 1);
            entries.add(entry, CONTACTS, contacts);
            entries.add(entry, INTENSITY, contacts / (contacts + 1));
            entries.add(entry, LATE, lateness(arc));
        }
        return entries;
    }

    private Series.Builder nodeEntries(Series.Builder arcs, Runnable checkCancelled) {
        Series.Builder nodes = new Series.Builder(NODE_CHANNELS);
        int[] entryOf = new int[graph.nodeCount()];
        int[] arcsIn = new int[graph.nodeCount()];
        int[] openIn = new int[graph.nodeCount()];
        for (int snapshot = 0; snapshot < graph.snapshotCount(); snapshot++) {
            for (int arc = graph.firstArc(snapshot); arc < graph.firstArc(snapshot + 1); arc++) {
                for (int node : new int[] {graph.source(arc), graph.target(arc)}) {
                    if (openIn[node] <= snapshot) {
                        openIn[node] = snapshot + 1;
                        entryOf[node] = nodes.open(node, snapshot);
                        arcsIn[node] = 0;
                    }
                }
                arcsIn[graph.target(arc)]++;
            }
            for (int arc = graph.firstArc(snapshot); arc < graph.firstArc(snapshot + 1); arc++) {
                Pulse.at(arc, checkCancelled);
                int sender = entryOf[graph.source(arc)];
                for (int offset = 0; offset <= BY_LATENESS; offset += BY_LATENESS) {
                    double weight = offset == 0 ? 1 : arcs.get(arc, LATE);
                    nodes.add(sender, offset + OUT, weight);
                    nodes.add(entryOf[graph.target(arc)], offset + IN, weight);
                    nodes.add(sender, offset + SHARE, weight / arcsIn[graph.target(arc)]);
                }
                nodes.add(sender, FIRST_TIME_OUT, firstSnapshotOf(pairs.pairOf(arc)) == snapshot ? 1 : 0);
                nodes.add(sender, CONTACTS_OUT, graph.contactCount(arc));
            }
        }
        return nodes;
    }
}
