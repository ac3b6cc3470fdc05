package org.temporalinfluence.forecast;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Locale;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.Internal;
import org.temporalinfluence.execution.PeriodicCheck;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.graph.Pairs;
import org.temporalinfluence.graph.Recutting;
import org.temporalinfluence.graph.TemporalGraph;

/**
 * Estimates how large a graph's {@link History} and forecast will be, before either exists, so that a forecast that
 * would not fit can be refused at once.
 *
 * <p>Arcs and active nodes are counted in one pass over the snapshots that will be read. A second pass estimates the
 * distinct pairs and ties from a sample. Beyond the sample, it takes memory only in proportion to the nodes.
 */
@Internal
public final class ForecastSize {
    /**
     * Tuning: pairs are counted in a sample of about so many arcs. A larger one is more exact and takes more memory.
     */
    private static final double SAMPLED_ARCS = 1 << 14;
    /** Tables of candidates, and of what is known of a node, that each thread works in. */
    private static final int BYTES_PER_NODE_AND_THREAD = 12;
    /** The two forecasts of each node's activity, and the truth that they are weighed on. */
    private static final int BLENDING_BYTES_PER_NODE = 28;

    private final TemporalGraph projected;
    private final int firstRead;
    private final boolean isRecut;
    private final Predictor predictor;
    private long arcs;
    private long pairs;
    private long ties;
    private long activeNodes;
    private long newCandidates;
    private long mostArcsInSnapshot;
    private long arcsInLastSnapshot;

    /** The most arcs, active nodes and links that the arrays of a history and a forecast can hold. */
    record Limits(long arcs, long activeNodes, long links) {
        /** Leaves room in an array for the arcs that the solver adds for links outside the candidates. */
        private static final long MOST_LINKS = 1_500_000_000;

        static final Limits OF_ARRAYS = new Limits(History.MOST_PAIR_ENTRIES, History.MOST_NODE_ENTRIES, MOST_LINKS);
    }

    /** @throws InfluenceException if no heap could hold the forecast */
    public ForecastSize(TemporalGraph projected, Predictor wanted, Runnable checkCancelled) {
        this(projected, wanted, Limits.OF_ARRAYS, checkCancelled);
    }

    ForecastSize(TemporalGraph projected, Predictor wanted, Limits limits, Runnable checkCancelled) {
        this.projected = projected;
        predictor = Forecaster.lacksHistory(wanted, projected) ? Predictor.RECENCY : wanted;
        firstRead = History.firstRead(projected);
        requireAtMost(arcsBeforeRecutting(), limits.arcs(), "arcs");
        isRecut = History.endsInPartialSnapshot(projected, firstRead);
        countArcsAndNodes(checkCancelled);
        countPairs(checkCancelled);
        requireAtMost(arcs, limits.arcs(), "arcs");
        requireAtMost(activeNodes, limits.activeNodes(), "active nodes");
        requireAtMost(mostLinks(), limits.links(), "candidate links");
    }

    public long arcs() {
        return arcs;
    }

    public long mostArcsInSnapshot() {
        return mostArcsInSnapshot;
    }

    public long mostLinks() {
        return switch (predictor) {
            case LEARNED, SEAL -> ties + newCandidates;
            case RECENCY -> pairs;
            case LAST_SNAPSHOT -> arcsInLastSnapshot;
        };
    }

    /** The history and a forecast of so many links, which stay until the call ends. */
    public long keptBytes(long links) {
        return historyBytes() + Forecast.bytesFor(links, projected.nodeCount());
    }

    /** The most that is held at once, up to when the forecast is made. */
    public long peakBytes(int concurrency) {
        long reading = historyBytes() + Pairs.PEAK_BYTES_PER_ARC * arcs / 2;
        long recutting = isRecut ? copyBytes() + partRead(Recutting.bytesToAlign(projected)) : 0;
        return Math.max(Math.max(reading, recutting), keptBytes(0) + workingBytes(concurrency));
    }

    private long workingBytes(int concurrency) {
        long scoring = Forecast.PEAK_BYTES_PER_LINK * mostLinks() + Forecast.BYTES_PER_TRUE_LINK * mostArcsInSnapshot;
        if (!Forecaster.trains(predictor)) {
            return scoring;
        }
        int nodeCount = projected.nodeCount();
        long past = FeaturesAtCutoff.bytesFor(pairs, ties, nodeCount);
        int stepsAtOnce = Math.min(concurrency, projected.snapshotCount() - firstRead);
        long gathering = stepsAtOnce * (past + Forecast.BYTES_PER_TRUE_LINK * mostArcsInSnapshot);
        return Ties.bytesFor(ties, nodeCount)
                + TrainedLinks.bytesOfExamples(predictor, arcs)
                + TrainedActivity.bytesOfExamples(arcs)
                + (long) BLENDING_BYTES_PER_NODE * nodeCount
                + (long) BYTES_PER_NODE_AND_THREAD * nodeCount * concurrency
                + Math.max(gathering, past + scoring);
    }

    private long historyBytes() {
        return copyBytes() + History.bytesFor(arcs, pairs, activeNodes, projected.nodeCount());
    }

    /** The graph is copied to leave out its older snapshots, or to cut it anew. */
    private long copyBytes() {
        return firstRead > 0 || isRecut ? partRead(projected.sizeInBytes()) : 0;
    }

    private long partRead(long bytes) {
        return (long) ((double) bytes * arcs / projected.arcCount());
    }

    private int arcsBeforeRecutting() {
        return projected.arcCount() - projected.firstArc(firstRead);
    }

    /** Cutting anew moves the late contacts of an arc into the next snapshot, so it may count in two. */
    private void countArcsAndNodes(Runnable checkCancelled) {
        int end = projected.snapshotCount();
        int[] countedUntil = new int[projected.nodeCount()];
        float[] recentArcs = new float[projected.nodeCount()];
        for (int snapshot = firstRead; snapshot < end; snapshot++) {
            int age = end - 1 - snapshot;
            double weight = age < FeaturesAtCutoff.RECENT.length()
                    ? FeaturesAtCutoff.RECENT.weight(age) / FeaturesAtCutoff.RECENT.sumOver(end - firstRead)
                    : 0;
            int firstOwn = projected.firstArc(snapshot);
            int first = isRecut && snapshot > firstRead ? projected.firstArc(snapshot - 1) : firstOwn;
            arcsInLastSnapshot = 0;
            for (int arc = first; arc < projected.firstArc(snapshot + 1); arc++) {
                PeriodicCheck.at(arc, checkCancelled);
                int moved = isRecut ? projected.phases().unseenContacts(arc) : 0;
                if (arc < firstOwn ? moved > 0 : moved < projected.contactCount(arc)) {
                    arcsInLastSnapshot++;
                    countActive(projected.source(arc), snapshot, countedUntil);
                    countActive(projected.target(arc), snapshot, countedUntil);
                    recentArcs[projected.source(arc)] += (float) weight;
                    recentArcs[projected.target(arc)] += (float) (CandidateLinks.WEIGHT_OF_AN_ARC_IN * weight);
                }
            }
            arcs += arcsInLastSnapshot;
            mostArcsInSnapshot = Math.max(mostArcsInSnapshot, arcsInLastSnapshot);
        }
        for (float ofNode : recentArcs) {
            newCandidates += CandidateLinks.mostNewFor(ofNode);
        }
    }

    private void countActive(int node, int snapshot, int[] countedUntil) {
        if (countedUntil[node] <= snapshot) {
            countedUntil[node] = snapshot + 1;
            activeNodes++;
        }
    }

    /** A hash of its two ends picks a pair, so that all its arcs are in the sample or none, in either direction. */
    private void countPairs(Runnable checkCancelled) {
        double share = Math.min(1, SAMPLED_ARCS / arcsBeforeRecutting());
        LongOpenHashSet ordered = new LongOpenHashSet();
        LongOpenHashSet unordered = new LongOpenHashSet();
        for (int arc = projected.firstArc(firstRead); arc < projected.arcCount(); arc++) {
            PeriodicCheck.at(arc, checkCancelled);
            int source = projected.source(arc);
            int target = projected.target(arc);
            long ends = Forecast.keyOf(Math.min(source, target), Math.max(source, target));
            if (RandomStream.fraction(RandomStream.derive(0, ends)) < share) {
                ordered.add(Forecast.keyOf(source, target));
                unordered.add(ends);
            }
        }
        pairs = (long) (ordered.size() / share);
        ties = (long) (2 * unordered.size() / share);
    }

    private static void requireAtMost(long count, long most, String what) {
        if (count > most) {
            throw new InfluenceException(String.format(
                    Locale.ROOT,
                    "The snapshots that the forecast reads have %,d %s between them, and it can hold %,d. %s",
                    count,
                    what,
                    most,
                    History.HOW_TO_READ_LESS));
        }
    }
}
