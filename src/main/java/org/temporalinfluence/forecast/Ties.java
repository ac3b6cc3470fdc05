package org.temporalinfluence.forecast;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.PeriodicCheck;
import org.temporalinfluence.graph.Offsets;
import org.temporalinfluence.graph.TemporalGraph;

/**
 * For each node, the nodes that it has a pair with in either direction, in the order of their numbers. A tie is listed
 * at both its ends, with the pair out and the pair in, either of which may be {@link Forecast#NEW}.
 *
 * <p>It covers the whole history, so readers check {@link #firstSnapshot} against their cut-off. It is built in linear
 * time, by merging the pairs in the order of their sources with the pairs in the order of their targets.
 */
final class Ties {
    private static final int BYTES_PER_TIE = 16;

    private final int[] first;
    private final IntArrayList others = new IntArrayList();
    private final IntArrayList pairsOut = new IntArrayList();
    private final IntArrayList pairsIn = new IntArrayList();
    private final IntArrayList firstMet = new IntArrayList();

    Ties(History history, Execution execution) {
        int nodeCount = history.graph().nodeCount();
        int count = history.pairs.count();
        Runnable checkCancelled = execution::checkCancelled;
        int[] sources = new int[count];
        int[] targets = new int[count];
        int[] firstSnapshots = new int[count];
        TemporalGraph graph = history.graph();
        // In the order of the arcs, only the writes jump about in memory, and nothing waits for those.
        for (int arc = graph.arcCount() - 1; arc >= 0; arc--) {
            PeriodicCheck.at(arc, checkCancelled);
            int pair = history.pairs.pairOf(arc);
            sources[pair] = graph.source(arc);
            targets[pair] = graph.target(arc);
            firstSnapshots[pair] = history.pairs.snapshotOf(arc);
        }
        int[] bySource = Offsets.stablySorted(IntStream.range(0, count).toArray(), pair -> sources[pair], nodeCount);
        first = new int[nodeCount + 1];
        for (int node = 0, out = 0, in = 0; node < nodeCount; node++) {
            while (true) {
                int target = out < count && sources[bySource[out]] == node ? targets[bySource[out]] : nodeCount;
                int source = in < count && targets[in] == node ? sources[in] : nodeCount;
                int other = Math.min(source, target);
                if (other == nodeCount) {
                    break;
                }
                int pairOut = target == other ? bySource[out++] : Forecast.NEW;
                int pairIn = source == other ? in++ : Forecast.NEW;
                PeriodicCheck.at(others.size(), checkCancelled);
                others.add(other);
                pairsOut.add(pairOut);
                pairsIn.add(pairIn);
                firstMet.add(Math.min(
                        pairOut < 0 ? Integer.MAX_VALUE : firstSnapshots[pairOut],
                        pairIn < 0 ? Integer.MAX_VALUE : firstSnapshots[pairIn]));
            }
            first[node + 1] = others.size();
        }
        List.of(others, pairsOut, pairsIn, firstMet).forEach(IntArrayList::trim);
    }

    static long bytesFor(long ties, int nodeCount) {
        return BYTES_PER_TIE * ties + (long) Integer.BYTES * nodeCount;
    }

    /** The node's ties run from here to the next node's first. */
    int first(int node) {
        return first[node];
    }

    int other(int tie) {
        return others.getInt(tie);
    }

    int pairOut(int tie) {
        return pairsOut.getInt(tie);
    }

    int pairIn(int tie) {
        return pairsIn.getInt(tie);
    }

    int firstSnapshot(int tie) {
        return firstMet.getInt(tie);
    }
}
