package org.temporalinfluence.solver.measuring;

import java.util.function.ToDoubleFunction;
import org.temporalinfluence.diffusion.model.WordOutcome;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.sampling.ConfidenceBounds;

/**
 * A spread as forward simulation has measured it so far, and how far off that may be.
 *
 * <p>The variance of the worlds seen says nothing of a cascade that none of them had. So each error has a second part,
 * for events too rare to have shown their weight: n worlds can miss a few that they should have had, and each one moves
 * the mean by at most {@link Leverage} / n. Not thread-safe.
 */
public final class SpreadEstimate {
    /**
     * Guarantee: the truth lies within so many standard errors in all but 1 of 1,000 runs. The next four constants
     * protect that.
     */
    static final double STANDARD_ERRORS = 4;
    /**
     * A normal variable is so far off in 1 of 4,600 runs, which leaves room for skew and for stopping at a lucky
     * moment.
     */
    private static final double NORMAL_DEVIATIONS = 3.7;
    /** Whatever the mean of a Poisson count k, it exceeds k + 4 × √(k + 2.5²) in under 1 of 3,000 runs. */
    static final double MISSED_EVENTS = 2.5;

    /** The variance between fewer words could be 0 by chance. */
    private static final int FEWEST_WORDS_TRUSTED = 8;

    /**
     * The bound on the leverage fails with e^−this, and even then the error is too small only if a rare event was
     * missed as well.
     */
    private static final double LEVERAGE_LOG_RISK = 3;
    /**
     * Tuning: what RR sets may add to the work of the simulations, to settle which side of a threshold a spread is on.
     */
    private static final double SHARE_OF_WORK = 1.0 / 8;
    /** Tuning: what a word costs if it reaches no one. */
    private static final double WORK_PER_WORD = 8;

    /** Tuning: a margin within this factor of its seen part gains little from further RR sets. */
    private static final double NEARLY_ALL_SEEN = 1.1;

    private final Leverage leverage;
    private final double unit;
    private final double largestValue;
    private final double meanValue;
    private final Moments ofWords = new Moments();
    private final Moments ofGroups = new Moments();
    private long reached;
    private int words;
    private double worlds;
    private double work;
    private double vouchedError = Double.POSITIVE_INFINITY;

    public SpreadEstimate(Leverage leverage, NodeWeights values) {
        unit = values.unit();
        largestValue = values.largest();
        meanValue = values.mean();
        this.leverage = leverage;
    }

    /** The standard error of a mean of whole cascades, each from a world of its own. It needs two. */
    public static double standardErrorOf(Moments cascades, double leverage) {
        return Math.hypot(seenErrorOf(cascades), MISSED_EVENTS * leverage / cascades.count());
    }

    public void add(WordOutcome word) {
        long total = 0;
        for (int group = 0; group < WordOutcome.GROUPS; group++) {
            total += word.reachedIn(group);
            if (word.worlds() >= (group + 1) * WordOutcome.WORLDS_PER_GROUP) {
                ofGroups.add(unit * word.reachedIn(group) / WordOutcome.WORLDS_PER_GROUP);
            }
        }
        if (word.worlds() == LiveEdgeWorlds.PER_WORD) {
            ofWords.add(unit * total / LiveEdgeWorlds.PER_WORD);
        }
        worlds += word.worlds();
        reached += total;
        work += WORK_PER_WORD + word.work();
        words++;
    }

    /** See {@link NodeWeights#mean}. */
    double meanValue() {
        return meanValue;
    }

    public int words() {
        return words;
    }

    public double worlds() {
        return worlds;
    }

    /** What the words have taken, where a node in an RR set takes 1. */
    public double work() {
        return work;
    }

    public double spread() {
        return unit * reached / worlds;
    }

    /** The two parts together, or what a {@link BackwardCheck} has vouched for. It needs two words. */
    public double standardError() {
        return Math.min(vouchedError, Math.hypot(seenError(), unseenError()));
    }

    /** No word may be added after this. */
    void vouchFor(double standardError) {
        vouchedError = standardError;
    }

    /**
     * The part of the standard error that the worlds so far show. If a time limit has left too few to show it, it is
     * the most that any cascades could have, and Hoeffding's inequality holds the truth to it.
     */
    public double seenError() {
        return ofGroups.count() < WordOutcome.GROUPS
                ? largestValue * leverage.width() / 2 / Math.sqrt(worlds)
                : lower(SpreadEstimate::seenErrorOf);
    }

    /** The part that stands for cascades which they may have missed. */
    public double unseenError() {
        return MISSED_EVENTS * leverage.atMost(room(STANDARD_ERRORS * MISSED_EVENTS), LEVERAGE_LOG_RISK) / worlds;
    }

    /**
     * Whether the spread could lie so far above or below the estimate. A no is wrong with a probability of about
     * e^−logRisk for each side, after Bernstein's inequality.
     */
    public boolean mayBeOffBy(double distance, double logRisk) {
        double z = ConfidenceBounds.standardErrors(logRisk);
        double seen = lower(values -> values.margin(z));
        if (distance <= seen) {
            return true;
        }
        // The margin m solves m² = seen² + 4/3 × logRisk × m × leverage / worlds.
        double harmless = (distance - seen * seen / distance) * worlds / (4 * logRisk / 3);
        boolean isHarmless;
        do {
            leverage.tighten(harmless, room(logRisk), logRisk, SHARE_OF_WORK * work);
            isHarmless = leverage.atMost(room(logRisk), logRisk) < harmless;
        } while (!isHarmless && leverage.ruleOutUnreachable());
        return !isHarmless;
    }

    /**
     * The least distance for which {@link #mayBeOffBy} says no. It draws RR sets only as far as that might bring it down
     * to the {@code aim}.
     */
    double margin(double aim, double logRisk) {
        double seen = lower(values -> values.margin(ConfidenceBounds.standardErrors(logRisk)));
        mayBeOffBy(Math.max(aim, NEARLY_ALL_SEEN * seen), logRisk);
        double halfUnseen = 2 * logRisk / 3 * leverage.atMost(room(logRisk), logRisk) / worlds;
        return halfUnseen + Math.hypot(halfUnseen, seen);
    }

    /** Draws RR sets until the unseen error is at most this, if they can do that with so much work in all. */
    public void lowerUnseenErrorTo(double error, double mostWork) {
        leverage.tighten(
                error * worlds / MISSED_EVENTS, room(STANDARD_ERRORS * MISSED_EVENTS), LEVERAGE_LOG_RISK, mostWork);
    }

    /** See {@link Leverage#ruleOutUnreachable}. */
    public boolean ruleOutUnreachable() {
        return leverage.ruleOutUnreachable();
    }

    /**
     * The {@code room} of {@link Leverage#atMost}, given that an event which was due so many times would have been
     * seen.
     */
    private double room(double timesDue) {
        return spread() * worlds / timesDue;
    }

    /**
     * The worlds of a word are drawn to balance each other. So groups of them overstate the error, while whole words
     * show it truly but are few.
     */
    private double lower(ToDoubleFunction<Moments> error) {
        double byGroups = error.applyAsDouble(ofGroups);
        return ofWords.count() < FEWEST_WORDS_TRUSTED ? byGroups : Math.min(byGroups, error.applyAsDouble(ofWords));
    }

    private static double seenErrorOf(Moments values) {
        return Math.max(values.standardError(), values.margin(NORMAL_DEVIATIONS) / STANDARD_ERRORS);
    }
}
