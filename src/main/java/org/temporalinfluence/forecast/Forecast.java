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

/** The chance of each candidate link in one snapshot. Links are numbered from 0. */
@Internal
public final class Forecast {
    /** In place of the pair of a link that has never been seen. */
    public static final int NEW = -1;

    /** While growing lists are joined into one. */
    static final int PEAK_BYTES_PER_LINK = 40;
    /** In the set that {@link #linksIn} makes. */
    static final int BYTES_PER_TRUE_LINK = 22;

    private static final int BYTES_PER_LINK = 16;
    private static final int BYTES_PER_NODE = 12;

    private final IntArrayList sources;
    private final IntArrayList targets;
    private final IntArrayList pairs;
    private final FloatArrayList probabilities;
    private @Nullable Activity activity;

    /**
     * What each node is expected to do in all, links that no one can name included.
     *
     * @param share the sum, over its arcs out, of one over the target's arcs in
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    @Internal
    public record Activity(float[] out, float[] in, float[] share) {
        Activity(int nodeCount) {
            this(new float[nodeCount], new float[nodeCount], new float[nodeCount]);
        }

        /** By the channels of {@link History}. */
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

    /** Its number in the history, or {@link #NEW}. */
    public int pair(int link) {
        return pairs.getInt(link);
    }

    public double probability(int link) {
        return probabilities.getFloat(link);
    }

    /** At the precision of the probabilities, so that one that is shown can be given back as a threshold. */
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
     * Against all of a snapshot's arcs, so one that was no candidate counts as never found. Links that tie are taken together.
     * Null if it has no arcs.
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
