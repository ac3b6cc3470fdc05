package org.temporalinfluence.solver.cpsir;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.graph.Pairs;
import org.temporalinfluence.graph.TemporalGraph;

/**
 * The temporal sampling of Zahoor, Gillani and Bashir: it keeps the snapshots whose pairs are least like the others',
 * by the mean of the Jaccard and Kulczynski similarities. Each snapshot is compared with at most 64 random ones, so the
 * cost is linear in the arcs.
 */
final class SnapshotSampling {
    private SnapshotSampling() {}

    /** At least one, and of two that are equally unlike the rest, the earlier. */
    static BitSet choose(Pairs pairs, double fraction, long randomSeed) {
        TemporalGraph graph = pairs.graph();
        int[] nonEmpty = IntStream.range(0, graph.snapshotCount())
                .filter(snapshot -> graph.arcCount(snapshot) > 0)
                .toArray();
        // One word for each pair says which of the references hold it.
        int[] references = Arrays.copyOf(
                new RandomStream(RandomStream.Purpose.COMPRESSION.key(randomSeed)).shuffled(nonEmpty),
                Math.min(Long.SIZE, nonEmpty.length));
        long[] heldBy = new long[pairs.count()];
        for (int i = 0; i < references.length; i++) {
            for (int arc = graph.firstArc(references[i]); arc < graph.firstArc(references[i] + 1); arc++) {
                heldBy[pairs.pairOf(arc)] |= 1L << i;
            }
        }
        double[] likeness = Arrays.stream(nonEmpty)
                .mapToDouble(snapshot -> meanLikeness(snapshot, references, heldBy, pairs))
                .toArray();
        int[] order = IntStream.range(0, nonEmpty.length).toArray();
        IntArrays.stableSort(order, (a, b) -> Double.compare(likeness[a], likeness[b]));
        BitSet kept = new BitSet();
        Arrays.stream(order)
                .limit(Math.max(1, Math.round(fraction * nonEmpty.length)))
                .forEach(i -> kept.set(nonEmpty[i]));
        return kept;
    }

    private static double meanLikeness(int snapshot, int[] references, long[] heldBy, Pairs pairs) {
        TemporalGraph graph = pairs.graph();
        int[] shared = new int[references.length];
        for (int arc = graph.firstArc(snapshot); arc < graph.firstArc(snapshot + 1); arc++) {
            for (long bits = heldBy[pairs.pairOf(arc)]; bits != 0; bits &= bits - 1) {
                shared[Long.numberOfTrailingZeros(bits)]++;
            }
        }
        double sum = 0;
        int others = 0;
        for (int i = 0; i < references.length; i++) {
            if (references[i] != snapshot) {
                double own = graph.arcCount(snapshot);
                double theirs = graph.arcCount(references[i]);
                double jaccard = shared[i] / (own + theirs - shared[i]);
                double kulczynski = (shared[i] / own + shared[i] / theirs) / 2;
                sum += (jaccard + kulczynski) / 2;
                others++;
            }
        }
        return sum / Math.max(1, others);
    }
}
