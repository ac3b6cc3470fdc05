package org.temporalinfluence.solver.measuring;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.solver.Accuracy;

/**
 * How many worlds go into the figures for each node: its chance of being reached by some seeds, and its spread as a
 * lone seed. They come without an error, so the number follows from the size of the graph and the work that a world
 * takes, and never from what the worlds show. Worlds are summed in whole numbers, so the order of the threads cannot
 * matter.
 */
public record NodeFigures(int nodeCount, int arcCount, Accuracy accuracy, Execution execution) {
    // Tuning: the words of a reach fall with the arcs, but never so low that a chance of 1% goes unseen.
    private static final long ARC_VISITS = 1L << 26;
    private static final int FEWEST_WORDS = 16;
    private static final int MOST_WORDS = 1024;

    // Tuning: they fall further where they would take more work than this, which is a few seconds' for most graphs.
    private static final double WORK = 1 << 26;
    private static final double FURTHER_WORK_PER_ARC = 64;

    /** The words for a reach, if each takes so much work. */
    int wordsToReach(DoubleSupplier workPerWord) {
        return accuracy.simulations() != null || words() == FEWEST_WORDS
                ? words()
                : (int) Math.max(FEWEST_WORDS, Math.min(words(), mostWork() / workPerWord.getAsDouble()));
    }

    /** Fewer, because here each world is searched from every node. They may be cut short at {@link #mostWork}. */
    public int wordsForLoneSeeds() {
        return words() / (accuracy.simulations() != null ? 1 : FEWEST_WORDS);
    }

    /** A number of simulations that the user has fixed is never cut short. */
    public double mostWork() {
        return accuracy.simulations() != null ? Double.POSITIVE_INFINITY : WORK + FURTHER_WORK_PER_ARC * arcCount;
    }

    /** Tells the user if lone spreads rest on less than a word. A time limit has its own warning. */
    public void warnIfRough(double worlds) {
        if (worlds < LiveEdgeWorlds.PER_WORD - 1 && !execution.hasRunOutOfTime()) {
            execution.warn(String.format(
                    Locale.ROOT,
                    "The spreads for `spreadProperty` are rough, because cascades here are very large: they rest on the equal of %s simulations. `monteCarloSimulations` can ask for more.",
                    new BigDecimal(worlds, new MathContext(2)).toPlainString()));
        }
    }

    long key(int layer) {
        return RandomStream.Purpose.REPORTING.key(accuracy.randomSeed(), layer);
    }

    public long loneKey(int layer) {
        return RandomStream.Branch.LONE_SPREADS.of(key(layer));
    }

    private int words() {
        Integer fixed = accuracy.simulations();
        return fixed != null
                ? LiveEdgeWorlds.wordsFor(fixed)
                : (int) Math.max(FEWEST_WORDS, Math.min(MOST_WORDS, ARC_VISITS / Math.max(1, arcCount)));
    }
}
