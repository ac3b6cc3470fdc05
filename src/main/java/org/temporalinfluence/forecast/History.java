package org.temporalinfluence.forecast;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.temporalinfluence.Internal;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.PeriodicCheck;
import org.temporalinfluence.graph.Offsets;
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

    static final int MOST_PAIR_ENTRIES = Series.mostEntries(PAIR_CHANNELS);
    static final int MOST_NODE_ENTRIES = Series.mostEntries(NODE_CHANNELS);

    /** Older arcs hardly move a forecast, and would take most of its time and memory. */
    private static final int MOST_ARCS = 10_000_000;

    private static final int FEWEST_SNAPSHOTS = 10;
    public static final String HOW_TO_READ_LESS = "It reads the latest " + FEWEST_SNAPSHOTS
            + " snapshots whatever their size, so project shorter snapshots or fewer of them.";
    /** Of {@link Pairs}, which also has a number for each pair. */
    private static final int INDEX_BYTES_PER_ARC = 12;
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
        Runnable checkCancelled = execution::checkCancelled;
        graph = read(projected, firstRead, checkCancelled);
        pairs = new Pairs(graph, execution);
        ofPairs = pairEntries(checkCancelled).build(firstRead);
        ofNodes = nodeEntries(checkCancelled).build(firstRead);
    }

    public History(TemporalGraph projected, Execution execution) {
        this(projected, MOST_ARCS, execution);
    }

    static int firstRead(TemporalGraph graph) {
        return firstWithin(graph, MOST_ARCS);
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

    private static TemporalGraph read(TemporalGraph projected, int firstRead, Runnable checkCancelled) {
        TemporalGraph recent = firstRead == 0 ? projected : projected.since(firstRead);
        return endsInPartialSnapshot(recent, firstRead) ? Recutting.alignedToEnd(recent, checkCancelled) : recent;
    }

    /** Without its graph. A node counts among the {@code activeNodes} once for each snapshot in which it has an arc. */
    static long bytesFor(long arcs, long pairs, long activeNodes, int nodeCount) {
        return INDEX_BYTES_PER_ARC * arcs
                + Integer.BYTES * pairs
                + Series.bytesFor(arcs, PAIR_CHANNELS, pairs)
                + Series.bytesFor(activeNodes, NODE_CHANNELS, nodeCount);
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
        return past.mean(FeaturesAtCutoff.RECENT, CONTACTS) / past.mean(FeaturesAtCutoff.RECENT, PRESENT);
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
    static boolean endsInPartialSnapshot(TemporalGraph graph, int firstRead) {
        int first = graph.firstArc(firstRead);
        int end = graph.firstArc(Math.max(firstRead, graph.snapshotCount() - 1));
        return IntStream.range(first, end).map(graph.phases()::unseenContacts).sum()
                > NEGLIGIBLE * (graph.firstContact(end) - graph.firstContact(first));
    }

    private Series.Builder pairEntries(Runnable checkCancelled) {
        int[] first = new int[pairs.count() + 1];
        Arrays.setAll(first, pairs::firstPosition);
        Series.Builder entries = new Series.Builder(PAIR_CHANNELS, first);
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            PeriodicCheck.at(arc, checkCancelled);
            int entry = entries.open(pairs.pairOf(arc), pairs.snapshotOf(arc));
            double contacts = graph.contactCount(arc);
            entries.add(entry, PRESENT, 1);
            entries.add(entry, CONTACTS, contacts);
            entries.add(entry, INTENSITY, contacts / (contacts + 1));
            entries.add(entry, LATE, lateness(arc));
        }
        return entries;
    }

    private Series.Builder nodeEntries(Runnable checkCancelled) {
        int[] first = new int[graph.nodeCount() + 1];
        graph.forEachActiveNode((snapshot, node) -> first[node + 1]++);
        Offsets.accumulate(first);
        Series.Builder nodes = new Series.Builder(NODE_CHANNELS, first);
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
                PeriodicCheck.at(arc, checkCancelled);
                int sender = entryOf[graph.source(arc)];
                for (int offset = 0; offset <= BY_LATENESS; offset += BY_LATENESS) {
                    double weight = offset == 0 ? 1 : (float) lateness(arc);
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
