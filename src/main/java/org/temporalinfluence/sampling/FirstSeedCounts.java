package org.temporalinfluence.sampling;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.model.DrawnSets;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.execution.Execution;

/**
 * Counts fresh RR sets by the first of some seeds that each holds. A set that holds a seed, and none before it, stands
 * for what that seed adds to those before it. No set is stored.
 */
public final class FirstSeedCounts {
    private final RrSetStream stream;
    private final Execution execution;

    /** For each node, its rank among the seeds, or their number if it is none. */
    private final int[] rankOf;

    private final long[] counts;
    private int size;

    /** There is at least one seed. */
    public FirstSeedCounts(RrSetDistribution distribution, int[] seeds, long key, String phase, Execution execution) {
        // Only the first seed settles a set at once.
        stream = new RrSetStream(distribution, new int[] {seeds[0]}, key, execution).showing(phase);
        this.execution = execution;
        rankOf = new int[distribution.nodeCount()];
        Arrays.fill(rankOf, seeds.length);
        IntStream.range(0, seeds.length).forEach(rank -> rankOf[seeds[rank]] = rank);
        counts = new long[seeds.length];
    }

    /** Draws one batch. If time runs out, it keeps nothing of it, unless it is the first. */
    public void growTo(int newSize) {
        BooleanSupplier givesUp = size == 0 ? RrSetStream.NEVER : execution::outOfTime;
        int[][] ofChunk = new int[RrSetStream.chunksFor(newSize - size)][];
        RrSetStream.Sink sink = (chunk, sets) -> {
            if (ofChunk[chunk] == null) {
                ofChunk[chunk] = new int[counts.length + 1];
            }
            count(sets, ofChunk[chunk]);
        };
        stream.draw(size, newSize, sink, givesUp);
        if (size == 0 || !execution.hasRunOutOfTime()) {
            for (int[] more : ofChunk) {
                Arrays.setAll(counts, rank -> counts[rank] + more[rank]);
            }
            size = newSize;
        }
    }

    public int size() {
        return size;
    }

    /** The sets whose first seed has this rank. */
    public long setsOf(int rank) {
        return counts[rank];
    }

    public long coveredSets() {
        return Arrays.stream(counts).sum();
    }

    /** See {@link RrSetStream#work}. */
    public double work() {
        return stream.work();
    }

    private void count(DrawnSets sets, int[] byRank) {
        byRank[0] += sets.covered();
        int none = counts.length;
        int first = none;
        for (int i = 0; i < sets.entryCount(); i++) {
            int entry = sets.entries()[i];
            first = Math.min(first, rankOf[DrawnSets.nodeOf(entry)]);
            // Sets are short, so a branch at their ends could not be predicted.
            int ends = DrawnSets.setsEndedBy(entry);
            byRank[first] += ends;
            first += (none - first) & -ends;
        }
    }
}
