package org.temporalinfluence.forecast;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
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

/**
 * What each pair and each node did in each snapshot, as two {@link Series} that every predictor reads.
 *
 * <p>A long history is read only in part. If the last snapshot is partial, all snapshots are cut anew to end where the
 * data does, as it would otherwise read as a collapse. Apart from sorting the arcs into {@link Pairs}, time and memory
 * are linear in the arcs read. Immutable.
 */
@Internal
public final class History {
    // A pair's channels in a snapshot where it has an arc with c contacts: 1, c, c / (c + 1), and the arc's lateness.
    static final int PRESENT = 0;
    static final int CONTACTS = 1;
    static final int INTENSITY = 2;
    static final int LATE = 3;
    private static final int PAIR_CHANNELS = 4;
    // A node's channels: its arcs out, arcs in and share (see Forecast.Activity); from BY_LATENESS on, those three with
    // each arc weighted by its lateness; its arcs out to first-time targets; and its contacts out.
    static final int OUT = 0;
    static final int IN = 1;
    static final int SHARE = 2;
    static final int BY_LATENESS = 3;
    static final int FIRST_TIME_OUT = 6;
    static final int CONTACTS_OUT = 7;
    private static final int NODE_CHANNELS = 8;

    static final int MOST_PAIR_ENTRIES = Series.mostEntries(PAIR_CHANNELS);
    static final int MOST_NODE_ENTRIES = Series.mostEntries(NODE_CHANNELS);

    /**
     * Tuning: the latest snapshots are read up to this many arcs, and at least {@link #FEWEST_SNAPSHOTS} that have
     * arcs. Older arcs hardly move a forecast, and would take most of its time and memory.
     */
    private static final int MOST_ARCS = 10_000_000;

    private static final int FEWEST_SNAPSHOTS = 10;
    public static final String HOW_TO_READ_LESS = "It reads the latest " + FEWEST_SNAPSHOTS
            + " snapshots whatever their size, so project shorter snapshots or fewer of them.";
    /** What {@link Pairs} keeps for an arc. */
    private static final int INDEX_BYTES_PER_ARC = 12;
    /**
     * Tuning: the share of its contacts that the last snapshot may be expected to lack and still count as whole. The
     * last contact seldom falls on the last moment, and cutting anew takes a copy of the graph.
     */
    private static final double NEGLIGIBLE = 0.1;

    final Pairs pairs;
    final Series ofPairs;
    final Series ofNodes;
    private final TemporalGraph projected;
    private final int firstRead;
    private final TemporalGraph graph;

    /** Reads the latest snapshots that hold up to {@code mostArcs}, and {@link #FEWEST_SNAPSHOTS} in any case. */
    public History(TemporalGraph projected, int mostArcs, Execution execution) {
        execution.progress("Reading the history", 0);
        this.projected = projected;
        firstRead = firstWithin(projected, mostArcs);
        Runnable checkCancelled = execution::checkCancelled;
        TemporalGraph recent = firstRead == 0 ? projected : projected.since(firstRead);
        graph = endsInPartialSnapshot(recent, firstRead) ? Recutting.alignedToEnd(recent, checkCancelled) : recent;
        pairs = new Pairs(graph, execution);
        Series[] both = new Series[2];
        execution.runAll(
                List.of(() -> both[0] = pairSeries(checkCancelled), () -> both[1] = nodeSeries(checkCancelled)));
        ofPairs = both[0];
        ofNodes = both[1];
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

    /** The size without the graph. {@code activeNodes} counts a node once for each snapshot in which it has an arc. */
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

    /** The pair's mean number of contacts in the snapshots where it has any, with recent ones weighing more. */
    public double expectedContacts(int pair) {
        Series.Cursor past =
                ofPairs.cursorBefore(pairs.snapshotOf(latestArcOf(pair)) + 1).of(pair);
        return past.mean(FeaturesAtCutoff.RECENT, CONTACTS) / past.mean(FeaturesAtCutoff.RECENT, PRESENT);
    }

    /** Each node's {@link #SHARE} in a snapshot, or 0 for a node with no earlier arc, which no one could forecast. */
    float[] trueShares(int snapshot) {
        Series.Cursor before = ofNodes.cursorBefore(snapshot);
        Series.Cursor after = ofNodes.cursorBefore(snapshot + 1);
        float[] shares = new float[graph.nodeCount()];
        for (int node = 0; node < shares.length; node++) {
            shares[node] =
                    before.of(node).count() == 0 ? 0 : (float) after.of(node).ago(1, SHARE);
        }
        return shares;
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

    /** How late the arc's last contact fell: near 0 for most of the snapshot, and rising steeply to 1 at its end. */
    private double lateness(int arc) {
        double share = (double) graph.phases().latest(arc) / Phases.COUNT;
        return share * share * share * share;
    }

    /**
     * Whether the earlier snapshots had more than a negligible share of their contacts in the part that the last one
     * lacks. Judging by contacts keeps times that all fall on a boundary, such as dates, from looking partial.
     */
    static boolean endsInPartialSnapshot(TemporalGraph graph, int firstRead) {
        int first = graph.firstArc(firstRead);
        int end = graph.firstArc(Math.max(firstRead, graph.snapshotCount() - 1));
        return IntStream.range(first, end).map(graph.phases()::unseenContacts).sum()
                > NEGLIGIBLE * (graph.firstContact(end) - graph.firstContact(first));
    }

    private Series pairSeries(Runnable checkCancelled) {
        int[] first = new int[pairs.count() + 1];
        Arrays.setAll(first, pairs::firstPosition);
        Series entries = new Series(PAIR_CHANNELS, first, firstRead);
        int[] next = first.clone();
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            PeriodicCheck.at(arc, checkCancelled);
            int entry = next[pairs.pairOf(arc)]++;
            entries.setSnapshot(entry, pairs.snapshotOf(arc));
            double contacts = graph.contactCount(arc);
            entries.add(entry, PRESENT, 1);
            entries.add(entry, CONTACTS, contacts);
            entries.add(entry, INTENSITY, contacts / (contacts + 1));
            entries.add(entry, LATE, lateness(arc));
        }
        return entries;
    }

    private Series nodeSeries(Runnable checkCancelled) {
        int[] first = new int[graph.nodeCount() + 1];
        graph.forEachActiveNode((snapshot, node) -> first[node + 1]++);
        Offsets.accumulate(first);
        Series nodes = new Series(NODE_CHANNELS, first, firstRead);
        // Each node's latest entry, which starts just before its first.
        int[] entryOf = Arrays.stream(first).map(entry -> entry - 1).toArray();
        int[] arcsIn = new int[graph.nodeCount()];
        int[] openIn = new int[graph.nodeCount()];
        BitSet seenPairs = new BitSet(pairs.count());
        for (int snapshot = 0; snapshot < graph.snapshotCount(); snapshot++) {
            for (int arc = graph.firstArc(snapshot); arc < graph.firstArc(snapshot + 1); arc++) {
                for (int node : new int[] {graph.source(arc), graph.target(arc)}) {
                    if (openIn[node] <= snapshot) {
                        openIn[node] = snapshot + 1;
                        nodes.setSnapshot(++entryOf[node], snapshot);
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
                nodes.add(sender, FIRST_TIME_OUT, seenPairs.get(pairs.pairOf(arc)) ? 0 : 1);
                seenPairs.set(pairs.pairOf(arc));
                nodes.add(sender, CONTACTS_OUT, graph.contactCount(arc));
            }
        }
        return nodes;
    }
}
