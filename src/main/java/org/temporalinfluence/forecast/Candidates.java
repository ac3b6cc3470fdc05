package org.temporalinfluence.forecast;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Walks through the links that are scored: past pairs, their reverses, and for each node a few new pairs, two hops away or
 * lately popular. Their number follows the node's recent arcs and has a cap, so a hub adds no more than its own ties.
 * While a visitor runs, this object describes the candidate. Not thread-safe.
 */
final class Candidates {
    /** Against an arc out, as a sign that a node will write to someone new. */
    static final double WORTH_OF_AN_ARC_IN = 0.5;

    private static final int MOST_NEW = 48;
    private static final double NEW_FOR_EACH_ARC = 3;

    private final FeaturesAtCutoff past;
    private final Ties ties;
    private final float[] shared;
    private final int[] takenBy;
    private final IntArrayList twoHopsAway = new IntArrayList();
    private final Leaders best = new Leaders(MOST_NEW);
    int source;
    int target;
    /** Both may be {@link Forecast#NEW}. */
    int pair;

    int reverse;

    Candidates(FeaturesAtCutoff past) {
        this.past = past;
        ties = past.ties;
        shared = new float[past.history.graph().nodeCount()];
        takenBy = new int[shared.length];
        Arrays.fill(takenBy, -1);
    }

    /** The new pairs of a node that has had so many arcs in a snapshot lately. */
    static int mostNewFor(double recentArcs) {
        return twoHopsWanted(recentArcs) + popularWanted(twoHopsWanted(recentArcs));
    }

    private static int twoHopsWanted(double recentArcs) {
        return (int) Math.min(MOST_NEW, NEW_FOR_EACH_ARC * recentArcs + 0.5);
    }

    private static int popularWanted(int twoHopsWanted) {
        return twoHopsWanted / 2;
    }

    /** The paths of two hops between the ends that run through close ties, weighed by how close. */
    double commonNeighbours() {
        return shared[target];
    }

    /** Once for each source. */
    void forEachFrom(int node, Runnable visitor) {
        source = node;
        takenBy[node] = node;
        int wanted = twoHopsWanted(past.outDegree(node) + WORTH_OF_AN_ARC_IN * past.inDegree(node));
        if (wanted > 0) {
            countCommonNeighbours();
        }
        for (int tie = ties.first(node); tie < ties.first(node + 1); tie++) {
            if (ties.firstSnapshot(tie) < past.snapshot) {
                visit(ties.other(tie), seen(ties.pairOut(tie)), seen(ties.pairIn(tie)), visitor);
            }
        }
        best.clear();
        for (int i = 0; i < twoHopsAway.size(); i++) {
            int other = twoHopsAway.getInt(i);
            best.offer(other, takenBy[other] == node ? 0 : shared[other] * Math.sqrt(past.inDegree(other) + 0.1));
        }
        for (int rank = 0; rank < Math.min(wanted, best.size()); rank++) {
            visit(best.get(rank), Forecast.NEW, Forecast.NEW, visitor);
        }
        for (int rank = 0, left = popularWanted(wanted); rank < past.popular.length && left > 0; rank++) {
            if (takenBy[past.popular[rank]] != node) {
                left--;
                visit(past.popular[rank], Forecast.NEW, Forecast.NEW, visitor);
            }
        }
        twoHopsAway.forEach(other -> shared[other] = 0);
        twoHopsAway.clear();
    }

    private int seen(int anyPair) {
        return past.strength(anyPair) > 0 ? anyPair : Forecast.NEW;
    }

    private void visit(int other, int pairOut, int pairIn, Runnable visitor) {
        takenBy[other] = source;
        target = other;
        pair = pairOut;
        reverse = pairIn;
        visitor.run();
    }

    private void countCommonNeighbours() {
        for (int rank = 0; rank < past.closeCount(source); rank++) {
            int between = past.closeNode(source, rank);
            float closeness = past.closeness(source, rank);
            for (int next = 0; next < past.closeCount(between); next++) {
                int other = past.closeNode(between, next);
                if (shared[other] == 0) {
                    twoHopsAway.add(other);
                }
                shared[other] += Math.min(closeness, past.closeness(between, next));
            }
        }
    }
}
