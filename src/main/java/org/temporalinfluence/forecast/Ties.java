package org.temporalinfluence.forecast;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.temporalinfluence.graph.Offsets;

/** For each node, everyone that it has a pair with in either direction, by their number. */
final class Ties {
    private static final int STRIDE = 4;

    private final int[] first;
    private final IntArrayList ties = new IntArrayList();

    Ties(History history) {
        int nodeCount = history.graph().nodeCount();
        int count = history.pairs.count();
        int[] bySource = Offsets.stablySorted(IntStream.range(0, count).toArray(), history::sourceOf, nodeCount);
        first = new int[nodeCount + 1];
        for (int node = 0, out = 0, in = 0; node < nodeCount; node++) {
            while (true) {
                int target = out < count && history.sourceOf(bySource[out]) == node
                        ? history.targetOf(bySource[out])
                        : nodeCount;
                int source = in < count && history.targetOf(in) == node ? history.sourceOf(in) : nodeCount;
                int other = Math.min(source, target);
                if (other == nodeCount) {
                    break;
                }
                int pairOut = target == other ? bySource[out++] : Forecast.NEW;
                int pairIn = source == other ? in++ : Forecast.NEW;
                ties.add(other);
                ties.add(pairOut);
                ties.add(pairIn);
                ties.add(Math.min(
                        pairOut < 0 ? Integer.MAX_VALUE : history.firstSnapshotOf(pairOut),
                        pairIn < 0 ? Integer.MAX_VALUE : history.firstSnapshotOf(pairIn)));
            }
            first[node + 1] = ties.size() / STRIDE;
        }
    }

    /** The node's ties run from here to the next node's first. */
    int first(int node) {
        return first[node];
    }

    int other(int tie) {
        return ties.getInt(STRIDE * tie);
    }

    int pairOut(int tie) {
        return ties.getInt(STRIDE * tie + 1);
    }

    int pairIn(int tie) {
        return ties.getInt(STRIDE * tie + 2);
    }

    int firstSnapshot(int tie) {
        return ties.getInt(STRIDE * tie + 3);
    }
}
