package org.temporalinfluence.forecast;

import it.unimi.dsi.fastutil.doubles.Double2IntAVLTreeMap;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.Internal;
import org.temporalinfluence.execution.PeriodicCheck;
import org.temporalinfluence.graph.TemporalGraph;

/**
 * The probability of each candidate link in one snapshot, and perhaps each node's activity. Links are numbered from 0.
 */
@Internal
public final class Forecast {
    /** In place of the pair of a link that has never been seen. */
    public static final int NEW = -1;

    /** What a link takes while the threads' growing lists are being joined into one. */
    static final int PEAK_BYTES_PER_LINK = 40;
    /** What a link takes in the set that {@link #linksIn} makes. */
    static final int BYTES_PER_TRUE_LINK = 22;

    private static final int BYTES_PER_LINK = 16;
    private static final int BYTES_PER_NODE = 12;

    private final IntArrayList sources;
    private final IntArrayList targets;
    private final IntArrayList pairs;
    private final FloatArrayList probabilities;
    private @Nullable Activity activity;

    /**
     * Each node's expected totals in the snapshot, which also count links that are not among the candidates.
     *
     * @param out its arcs out
     * @param in its arcs in
     * @param share the sum, over its arcs out, of one over the target's arcs in. Under weighted cascade, that is the
     *     expected number of nodes that it activates directly.
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    @Internal
    public record Activity(float[] out, float[] in, float[] share) {
        Activity(int nodeCount) {
            this(new float[nodeCount], new float[nodeCount], new float[nodeCount]);
        }

        /** The three arrays, indexed by {@link History#OUT}, {@link History#IN} and {@link History#SHARE}. */
        float[][] columns() {
            return new float[][] {out, in, share};
        }
    }

    Forecast(int expectedLinks) {
        sources = new IntArrayList(expectedLinks);
        targets = new IntArrayList(expectedLinks);
        pairs = new IntArrayList(expectedLinks);
        probabilities = new FloatArrayList(expectedLinks);
    }

    static long bytesFor(long links, int nodeCount) {
        return BYTES_PER_LINK * links + (long) BYTES_PER_NODE * nodeCount;
    }

    void add(int source, int target, int pair, double probability) {
        sources.add(source);
        targets.add(target);
        pairs.add(pair);
        probabilities.add((float) probability);
    }

    void addAll(Forecast other) {
        sources.addAll(other.sources);
        targets.addAll(other.targets);
        pairs.addAll(other.pairs);
        probabilities.addAll(other.probabilities);
    }

    /** Gives back the room that was kept for more links. */
    Forecast trimmed() {
        sources.trim();
        targets.trim();
        pairs.trim();
        probabilities.trim();
        return this;
    }

    Forecast with(Activity expected) {
        activity = expected;
        return this;
    }

    public int size() {
        return probabilities.size();
    }

    public int source(int link) {
        return sources.getInt(link);
    }

    public int target(int link) {
        return targets.getInt(link);
    }

    /** The number of the link's pair in the history, or {@link #NEW}. */
    public int pair(int link) {
        return pairs.getInt(link);
    }

    public double probability(int link) {
        return probabilities.getFloat(link);
    }

    /** Whether the link is at least so likely. It compares floats, so that a probability shown works as a threshold. */
    public boolean reaches(int link, double threshold) {
        return probabilities.getFloat(link) >= (float) threshold;
    }

    /** Null where the links are all that is known. */
    public @Nullable Activity activity() {
        return activity;
    }

    /** The links, most likely first. */
    public int[] ranked() {
        long[] keys = new long[size()];
        Arrays.setAll(keys, link -> (long) -Float.floatToIntBits(probabilities.getFloat(link)) << Integer.SIZE | link);
        LongArrays.radixSort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    /**
     * The mean, over the snapshot's arcs, of the precision among the links that are at least as likely as that arc. An
     * arc that is no candidate counts as 0. Null if the snapshot has no arcs.
     */
    public @Nullable Double averagePrecision(TemporalGraph graph, int snapshot, Runnable checkCancelled) {
        LongOpenHashSet truth = linksIn(graph, snapshot);
        // Only the ranks of the true links matter, so the others are counted between them and never sorted.
        Double2IntAVLTreeMap trueAt = new Double2IntAVLTreeMap();
        for (int link = 0; link < size(); link++) {
            PeriodicCheck.at(link, checkCancelled);
            if (truth.contains(keyOf(source(link), target(link)))) {
                trueAt.addTo(probability(link), 1);
            }
        }
        double[] levels = trueAt.keySet().toDoubleArray();
        int[] linksFrom = new int[levels.length];
        for (int link = 0; link < size(); link++) {
            PeriodicCheck.at(link, checkCancelled);
            int position = Arrays.binarySearch(levels, probability(link));
            int level = position >= 0 ? position : -position - 2;
            if (level >= 0) {
                linksFrom[level]++;
            }
        }
        double sum = 0;
        for (int level = levels.length - 1, found = 0, ranked = 0; level >= 0; level--) {
            found += trueAt.get(levels[level]);
            ranked += linksFrom[level];
            sum += (double) trueAt.get(levels[level]) * found / ranked;
        }
        return truth.isEmpty() ? null : sum / truth.size();
    }

    static long keyOf(int source, int target) {
        return (long) source << Integer.SIZE | target;
    }

    static LongOpenHashSet linksIn(TemporalGraph graph, int snapshot) {
        LongOpenHashSet links = new LongOpenHashSet(graph.arcCount(snapshot));
        for (int arc = graph.firstArc(snapshot); arc < graph.firstArc(snapshot + 1); arc++) {
            links.add(keyOf(graph.source(arc), graph.target(arc)));
        }
        return links;
    }
}
