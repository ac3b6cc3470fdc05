package org.temporalinfluence.solver.choosing;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.temporalinfluence.objective.Coverage;

/**
 * Whom each of some nodes reaches as a lone seed, in a growing number of live-edge worlds that all of them share. What
 * a seed set reaches in a world is the union of its members' cascades, so this table is all that a {@link Race} needs.
 */
public interface LoneCascades {
    /**
     * Gets ready for the round's contenders, and returns false if a race between them would cost more than sampling on.
     */
    boolean startAfter(OpimRound round);

    /**
     * The most that a race after this round is expected to hold, where sampling on would take {@code samplingBytes}.
     */
    long expectedBytes(OpimRound round, long samplingBytes);

    /**
     * Simulates some more worlds on the way to the number wanted, for these nodes, none of which is new after the first
     * call. Returns false if so many worlds would cost more than sampling on, or not fit in memory.
     */
    boolean growTowards(double wantedWorlds, int[] nodes);

    int worlds();

    /** A coverage of the worlds so far, without seeds. */
    Coverage newCoverage();

    /** The variance of the seeds' spread from one world to the next, roughly. */
    double variance(int[] seeds);

    /** The nodes that could still take the place of one of the {@code picks}, for which each needs so much gain. */
    default IntPredicate mayStillWin(Coverage picks, IntToDoubleFunction gainNeeded) {
        return node -> true;
    }

    /** The picks after any further search that this table makes cheap. They all cost the same. */
    default int[] improved(int[] picks) {
        return picks;
    }

    /** Frees its memory. */
    void close();

    default Coverage coverageOf(int... seeds) {
        Coverage coverage = newCoverage();
        coverage.addAll(seeds);
        return coverage;
    }
}
