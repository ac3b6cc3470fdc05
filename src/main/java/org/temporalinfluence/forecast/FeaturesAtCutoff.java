package org.temporalinfluence.forecast;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.temporalinfluence.execution.PeriodicCheck;

/** The network as it stood before one snapshot: how strong each pair was, and each node's closest neighbours. Immutable. */
final class FeaturesAtCutoff {
    static final int CLOSEST = 12;
    static final HalfLife RECENT = new HalfLife(2);
    private static final int POPULAR = 128;
    /** Keeps a tie that has faded apart from none. */
    private static final float FADED = 1e-4f;

    private static final int BYTES_PER_NODE = 12;
    /** With the room that a growing list keeps free. */
    private static final int BYTES_PER_CLOSE_TIE = 12;

    final History history;
    final Ties ties;
    final int snapshot;
    /** The nodes with the most arcs in lately, from the top. */
    final int[] popular;

    private final float[] strengths;
    private final float[] outDegrees;
    private final float[] inDegrees;
    private final int[] firstClose;
    private final IntArrayList closeNodes = new IntArrayList();
    private final FloatArrayList closenesses = new FloatArrayList();

    FeaturesAtCutoff(History history, Ties ties, int snapshot, Runnable checkCancelled) {
        this.history = history;
        this.ties = ties;
        this.snapshot = snapshot;
        int nodeCount = history.graph().nodeCount();
        strengths = new float[history.pairs.count()];
        Series.Cursor pair = history.ofPairs.cursorBefore(snapshot);
        for (int i = 0; i < strengths.length; i++) {
            PeriodicCheck.at(i, checkCancelled);
            strengths[i] = pair.of(i).count() == 0 ? 0 : FADED + (float) pair.mean(RECENT, History.INTENSITY);
        }
        outDegrees = new float[nodeCount];
        inDegrees = new float[nodeCount];
        firstClose = new int[nodeCount + 1];
        Series.Cursor past = history.ofNodes.cursorBefore(snapshot);
        Leaders closest = new Leaders(CLOSEST);
        Leaders mostIn = new Leaders(POPULAR);
        for (int node = 0; node < nodeCount; node++) {
            PeriodicCheck.at(node, checkCancelled);
            outDegrees[node] = (float) past.of(node).mean(RECENT, History.OUT);
            inDegrees[node] = (float) past.mean(RECENT, History.IN);
            mostIn.offer(node, inDegrees[node]);
            closest.clear();
            for (int tie = ties.first(node); tie < ties.first(node + 1); tie++) {
                closest.offer(tie, closeness(tie));
            }
            for (int i = 0; i < closest.size(); i++) {
                closeNodes.add(ties.other(closest.get(i)));
                closenesses.add((float) closeness(closest.get(i)));
            }
            firstClose[node + 1] = closeNodes.size();
        }
        popular = IntStream.range(0, mostIn.size()).map(mostIn::get).toArray();
    }

    static long bytesFor(long pairs, long ties, int nodeCount) {
        return Float.BYTES * pairs
                + (long) BYTES_PER_NODE * nodeCount
                + BYTES_PER_CLOSE_TIE * Math.min(ties, (long) CLOSEST * nodeCount);
    }

    /** 0 for a pair that has not been seen yet. */
    double strength(int pair) {
        return pair < 0 ? 0 : strengths[pair];
    }

    private double closeness(int tie) {
        return strength(ties.pairOut(tie)) + strength(ties.pairIn(tie));
    }

    double outDegree(int node) {
        return outDegrees[node];
    }

    double inDegree(int node) {
        return inDegrees[node];
    }

    int closeCount(int node) {
        return firstClose[node + 1] - firstClose[node];
    }

    /** The node's neighbours, from the closest. */
    int closeNode(int node, int rank) {
        return closeNodes.getInt(firstClose[node] + rank);
    }

    float closeness(int node, int rank) {
        return closenesses.getFloat(firstClose[node] + rank);
    }

    /** A logarithm that is 0 at 0, scaled so that typical features lie near 1. Rough, but quick and the same on every machine. */
    static float squashed(double value, double unit) {
        int bits = Float.floatToRawIntBits((float) (1 + value / unit));
        float fraction = (bits & 0x7fffff) * 0x1p-23f;
        return 0.25f * ((bits >> 23) - 127 + fraction + 0.34f * fraction * (1 - fraction));
    }
}
