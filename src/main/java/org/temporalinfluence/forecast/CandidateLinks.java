package org.temporalinfluence.forecast;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Enumerates the links that a trained predictor scores, since it cannot score all n² of them.
 *
 * <p>A node's candidates are everyone that it has had a tie with, and a few new targets: nodes two hops away through
 * close neighbours, and nodes that were popular lately. The number of new ones follows the node's recent arcs and has a
 * cap, so a hub adds little more than its own ties. A node takes time in its ties plus the square of
 * {@link FeaturesAtCutoff#CLOSEST}.
 *
 * <p>While a visitor runs, the fields of this object describe the candidate. Not thread-safe.
 */
final class CandidateLinks {
    /** Tuning: how much an arc in counts, beside 1 for an arc out, as a sign that a node will reach someone new. */
    static final double WEIGHT_OF_AN_ARC_IN = 0.5;

    // Tuning: the targets two hops away that a node gets at most, and for each recent arc. Half as many popular ones
    // are added. More find more of the true links, and cost time and memory.
    private static final int MOST_NEW = 48;
    private static final double NEW_FOR_EACH_ARC = 3;

    /** Tuning: added to a target's recent arcs in, so that one without any can still be a candidate. */
    private static final double LEAST_POPULARITY = 0.1;

    private final FeaturesAtCutoff past;
    private final Ties ties;
    private final float[] shared;
    private final int[] takenBy;
    private final IntArrayList twoHopsAway = new IntArrayList();
    private final TopScores best = new TopScores(MOST_NEW);
    private int[] seenPairsOut = {};
    int source;
    int target;
    /** The numbers of the pair and of its reverse. Each is {@link Forecast#NEW} if it had no arc before the cut-off. */
    int pair;

    int reverse;

    CandidateLinks(FeaturesAtCutoff past) {
        this.past = past;
        ties = past.ties;
        shared = new float[past.history.graph().nodeCount()];
        takenBy = new int[shared.length];
        Arrays.fill(takenBy, -1);
    }

    /** The most new targets that a node with this weighted number of recent arcs gets. */
    static int mostNewFor(double recentArcs) {
        return twoHopsWanted(recentArcs) + popularWanted(twoHopsWanted(recentArcs));
    }

    private static int twoHopsWanted(double recentArcs) {
        return (int) Math.min(MOST_NEW, NEW_FOR_EACH_ARC * recentArcs + 0.5);
    }

    private static int popularWanted(int twoHopsWanted) {
        return twoHopsWanted / 2;
    }

    /** The sum, over the paths of two hops through close neighbours, of the lesser closeness on the path. */
    double commonNeighbours() {
        return shared[target];
    }

    /** Visits each candidate from this node. Call it at most once for each node. */
    void forEachFrom(int node, Runnable visitor) {
        source = node;
        takenBy[node] = node;
        int wanted = twoHopsWanted(past.outDegree(node) + WEIGHT_OF_AN_ARC_IN * past.inDegree(node));
        if (wanted > 0) {
            countCommonNeighbours();
        }
        visitTies(visitor);
        best.clear();
        for (int i = 0; i < twoHopsAway.size(); i++) {
            int other = twoHopsAway.getInt(i);
            best.offer(
                    other,
                    takenBy[other] == node ? 0 : shared[other] * Math.sqrt(past.inDegree(other) + LEAST_POPULARITY));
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

    private void visitTies(Runnable visitor) {
        int first = ties.first(source);
        int count = ties.first(source + 1) - first;
        seenPairsOut = IntArrays.grow(seenPairsOut, count, 0);
        // The pairs out lie all over memory, so they are looked up in a loop whose waits overlap.
        for (int i = 0; i < count; i++) {
            seenPairsOut[i] = seen(ties.pairOut(first + i));
        }
        for (int i = 0; i < count; i++) {
            if (ties.firstSnapshot(first + i) < past.snapshot) {
                visit(ties.other(first + i), seenPairsOut[i], seen(ties.pairIn(first + i)), visitor);
            }
        }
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
