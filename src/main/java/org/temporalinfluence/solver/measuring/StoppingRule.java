package org.temporalinfluence.solver.measuring;

import java.util.Locale;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.solver.Accuracy;

/**
 * Says how many more words of forward simulation a reported spread needs. It aims at a standard error of 0.3% of the
 * spread, and settles for more where that would take too long. The reported error is true either way.
 *
 * @param arcCount says how much work a word may be
 * @param shareOfCall what this spread is of all those that the call measures
 */
public record StoppingRule(Accuracy accuracy, int arcCount, double shareOfCall) {
    public static final int WORDS_FOR_A_VARIANCE = 2;

    // Tuning: the aim, and the words after which a rougher figure will do.
    static final double RELATIVE_ERROR = 0.003;
    public static final int MOST_WORDS = 8192;

    // Tuning: a figure that is rougher even than this goes on past those words, until the call has done the work of a
    // few seconds.
    private static final double ROUGH_ERROR = 0.03;
    private static final double WORK_FOR_ROUGH_FIGURES = 1 << 26;

    /** Tuning: who fixes the number of simulations expects a rougher figure, and is warned only beyond this. */
    private static final double ROUGH_ERROR_IF_FIXED = 0.1;

    // Guarantee: the first look has enough words for their variance to be trusted, and more where they are cheap. Later
    // looks lie far apart, so that few of them get the chance to be lucky.
    private static final int FEWEST_WORDS = 8;
    private static final int FEWEST_WORDS_IF_CHEAP = 32;
    private static final int CHEAP_ARC_VISITS = 1 << 20;
    private static final double LEAST_GROWTH = 1.25;

    /** Tuning: an unseen error of this share of the seen one adds 5% to it. */
    private static final double NEGLIGIBLE = 1.0 / 3;

    // Tuning: the work that may go into RR sets, as shares of the simulations' work, on top of what takes under a
    // millisecond.
    private static final double WORK_TO_POLISH = 1.0 / 16;
    private static final double WORK_TO_STOP = 1.0 / 3;
    private static final double UNNOTICED_WORK = 1 << 13;

    /** Tuning: an unseen error of so many times the rest may come from a hub that the seeds cannot reach. */
    private static final double WORTH_A_PASS = 3;

    /** The words to simulate before the first look. */
    public int firstWords() {
        Integer fixed = accuracy.simulations();
        if (fixed != null) {
            return Math.max(WORDS_FOR_A_VARIANCE, LiveEdgeWorlds.wordsFor(fixed));
        }
        int words = FEWEST_WORDS;
        while (words < FEWEST_WORDS_IF_CHEAP && 2L * words * arcCount <= CHEAP_ARC_VISITS) {
            words *= 2;
        }
        return words;
    }

    /** The words to have at the next look, which are those so far if they are enough. */
    public int wordsWanted(SpreadEstimate estimate, double spread) {
        lookForRareEvents(estimate, spread);
        int words = estimate.words();
        double allowed = words < MOST_WORDS
                ? RELATIVE_ERROR * Math.max(Double.MIN_NORMAL, spread)
                : ROUGH_ERROR * Math.max(estimate.meanValue(), spread);
        if (accuracy.simulations() != null
                || estimate.standardError() <= allowed
                || (words >= MOST_WORDS && estimate.work() > shareOfCall * WORK_FOR_ROUGH_FIGURES)) {
            return words;
        }
        int wanted = 2 * (int) Math.ceil(words * Math.max(LEAST_GROWTH, Math.min(2, growthTo(allowed, estimate))) / 2);
        return words < MOST_WORDS ? Math.min(MOST_WORDS, wanted) : wanted;
    }

    /** The work that the words still to come are likely to take, at least. */
    double workLeft(SpreadEstimate estimate) {
        double excess = estimate.seenError() / (RELATIVE_ERROR * estimate.spread());
        double growth = estimate.words() < firstWords()
                ? excess * excess
                : growthTo(RELATIVE_ERROR * estimate.spread(), estimate);
        double words = Math.max(firstWords(), Math.min(MOST_WORDS, estimate.words() * growth));
        return estimate.work() * (words / estimate.words() - 1);
    }

    /** The seen error falls with the root of the words, and the unseen one with their number. */
    private static double growthTo(double allowed, SpreadEstimate estimate) {
        double seen = estimate.seenError() / allowed;
        return seen * seen / 2 + Math.hypot(seen * seen / 2, estimate.unseenError() / allowed);
    }

    /**
     * A little work goes into making the unseen error negligible, and more if only that error stands in the way of
     * stopping.
     */
    private void lookForRareEvents(SpreadEstimate estimate, double spread) {
        double allowed = RELATIVE_ERROR * spread;
        double seen = estimate.seenError();
        if (Math.hypot(seen, estimate.unseenError()) <= allowed) {
            return;
        }
        do {
            estimate.lowerUnseenErrorTo(
                    NEGLIGIBLE * Math.max(seen, allowed),
                    WORK_TO_POLISH * estimate.work() + shareOfCall * UNNOTICED_WORK);
            if (seen < allowed) {
                estimate.lowerUnseenErrorTo(Math.sqrt(allowed * allowed - seen * seen), WORK_TO_STOP * estimate.work());
            }
        } while (estimate.unseenError() > WORTH_A_PASS * Math.max(seen, allowed) && estimate.ruleOutUnreachable());
    }

    /** Warns if a limit has left the figure rough. A time limit has its own warning. */
    public static void warnIfRough(
            double spread, double standardError, NodeWeights values, Accuracy accuracy, Execution execution) {
        boolean isFixed = accuracy.simulations() != null;
        if (standardError > (isFixed ? ROUGH_ERROR_IF_FIXED : ROUGH_ERROR) * Math.max(values.mean(), spread)
                && !execution.hasRunOutOfTime()) {
            execution.warn(String.format(
                    Locale.ROOT,
                    "The spread of %.2f is rough, with a standard error of %.2f: a rare large cascade is possible, and the simulations stopped before they could tell how rare. %s",
                    spread,
                    standardError,
                    isFixed
                            ? "Raise `monteCarloSimulations`, or leave it out."
                            : "`monteCarloSimulations` can ask for more."));
        }
    }
}
