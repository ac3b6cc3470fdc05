package org.temporalinfluence.forecast;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.temporalinfluence.execution.PeriodicCheck;

/**
 * The network as it stood just before one snapshot, the cut-off: each pair's strength, and each node's recent degrees
 * and closest neighbours. Immutable, so threads share it.
 *
 * <p>A pair's strength is the decayed mean of its {@link History#INTENSITY}. The closeness of two nodes is the sum of
 * the strengths in both directions. Building it takes one pass over the pairs and one over the ties, and reads each
 * one's entries back to where {@link #RECENT} ends.
 */
final class FeaturesAtCutoff {
    /** Tuning: the neighbours kept for a node. Finding the nodes two hops away takes time in the square of this. */
    static final int CLOSEST = 12;
    /** Tuning: what "recent" means for strengths and degrees. Shorter follows change sooner, with more noise. */
    static final HalfLife RECENT = new HalfLife(2);
    /** Tuning: the popular nodes kept, which must be enough to leave a source some that it has no tie with. */
    private static final int POPULAR = 128;
    /** Tuning: the least strength of a pair that has been seen, which tells it from one that has not. */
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
        TopScores closest = new TopScores(CLOSEST);
        TopScores mostIn = new TopScores(POPULAR);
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

    /** The node's neighbour of this rank, where 0 is the closest. */
    int closeNode(int node, int rank) {
        return closeNodes.getInt(firstClose[node] + rank);
    }

    float closeness(int node, int rank) {
        return closenesses.getFloat(firstClose[node] + rank);
    }
}
