package org.temporalinfluence.solver.persistence.search;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.execution.RandomStream.Branch;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.solver.persistence.samples.SampleTable;
import org.temporalinfluence.solver.persistence.samples.SampledScore;

/**
 * Simulated annealing of several {@link SwapChain}s side by side. As a cooling goes on, the objective gets sharper and
 * fewer steps end in a swap. The chains and steps are counted, never timed, so that the result does not depend on the
 * machine or the number of threads. Where all steps go into a single cooling, the worst chain moves to the picks of the
 * best after each round but the last. Otherwise the chains stay apart, and the coolings end early once they all agree.
 */
public final class Annealing {
    /** Tuning: more chains escape more local optima, and each takes time and memory of its own. */
    public static final int CHAINS = 4;

    /** Tuning: the steps of each chain at an effort of 1, which trade time for persistence. */
    private static final int STEPS = 2000;

    private static final double FURTHER_STEPS_PER_SEED = 20;

    /** Tuning: the length of a cooling at an effort of 1, which trades slow coolings against many. */
    private static final int SWEEPS_PER_COOLING = 40;

    /**
     * Tuning: this many picks swap twice as often as the schedule says, and fewer still more often, up to the highest
     * share. That trades settling down for getting elsewhere.
     */
    private static final double SMALL_SET = 11;

    private static final double HIGHEST_SWAP_SHARE = 0.8;

    /**
     * Tuning: chains agree if their mean persistence is within this share of the best, where that is a snapshot or
     * more.
     */
    private static final double AGREEMENT = 0.004;

    /** Tuning: a width at which soft persistence is all but the true one, for a last sweep that costs little. */
    private static final double ALL_BUT_HARD = 1e-12;

    private final Schedule schedule;
    private final double unit;
    private final double meanValue;
    private final int picks;
    private final SwapChain[] chains = new SwapChain[CHAINS];
    private final Execution execution;

    /** A value that moves geometrically from its first to its last. */
    record Ramp(double first, double last) {
        double at(double share) {
            return first * StrictMath.pow(last / first, share);
        }
    }

    /**
     * The course of a cooling. {@link SwapChain#sweep} defines the width and the swap share.
     *
     * @param phase the name under which progress is shown
     * @param width in units of what a seed typically adds to a snapshot
     */
    record Schedule(String phase, Branch stream, double shareOfSteps, int rounds, Ramp width, Ramp swapShare) {}

    /** The chains take the starts in turn. {@code unit} is what a seed typically adds to a snapshot. */
    Annealing(
            SampleTable table,
            int[] pool,
            List<SampledScore> starts,
            Objective objective,
            Schedule schedule,
            double unit) {
        this.schedule = schedule;
        this.unit = unit;
        meanValue = objective.values().mean();
        execution = table.problem().execution();
        picks = Math.max(1, starts.get(0).picks().length);
        long randomSeed = table.problem().base().accuracy().randomSeed();
        long key = schedule.stream().of(RandomStream.Purpose.SEARCHING.key(randomSeed));
        execution.run(CHAINS, () -> task -> {
            int[] start = starts.get(task % starts.size()).picks();
            chains[task] = new SwapChain(table, pool, start, objective, RandomStream.derive(key, task));
        });
    }

    List<SwapChain> chains() {
        return List.of(chains);
    }

    /** Returns whether it ended early, because the chains agreed on their best picks. */
    boolean cool(double effort) {
        double sweeps = effort * schedule.shareOfSteps() * (STEPS + FURTHER_STEPS_PER_SEED * picks) / picks;
        // A few seeds settle in a few sweeps, so their steps are better spent on several coolings than on a slow one.
        long coolings = (long) Math.max(1, sweeps / SWEEPS_PER_COOLING / Math.sqrt(Math.max(1, effort)));
        long sweepsPerRound = (long) Math.ceil(sweeps / coolings / schedule.rounds());
        for (long cooling = 0; cooling < coolings && !execution.outOfTime(); cooling++) {
            for (int round = 0; round < schedule.rounds(); round++) {
                execution.progress(schedule.phase(), (cooling + (double) round / schedule.rounds()) / coolings);
                runRound(round, sweepsPerRound);
                if (coolings == 1 && round + 1 < schedule.rounds()) {
                    SwapChain best = Collections.max(chains(), bySoftPersistence());
                    Collections.min(chains(), bySoftPersistence()).moveTo(best.picks());
                }
            }
            // Who asks for more effort than usual wants all of it.
            if (effort <= 1 && cooling + 1 < coolings && chainsAgree()) {
                return true;
            }
        }
        return false;
    }

    private boolean chainsAgree() {
        IntSummaryStatistics best = chains().stream()
                .mapToInt(chain -> chain.leaders().get(0).persistence())
                .summaryStatistics();
        double tolerance = AGREEMENT * best.getMax();
        if (tolerance >= 1) {
            return best.getMax() - best.getAverage() <= tolerance;
        }
        // Many seed sets tie at a low persistence, so there the chains must have found the very same one.
        long distinct = chains().stream()
                .map(chain -> new IntOpenHashSet(chain.leaders().get(0).picks()))
                .distinct()
                .count();
        return best.getMax() > 0 && distinct == 1;
    }

    /** Takes the improvements that are left, and returns the best picks that any chain has met. */
    int[] finish() {

        execution.run(CHAINS, () -> task -> {
            SwapChain chain = chains[task];
            chain.sweep(unit * schedule.width.last, 0);
            chain.moveTo(chain.leaders().get(0).picks());
            // A spread exactly at the threshold passes, which no soft objective sees.
            chain.sweep(ALL_BUT_HARD * meanValue, 0);
            chain.moveTo(chain.leaders().get(0).picks());
        });
        Comparator<SwapChain> byPersistence =
                Comparator.comparingInt(chain -> chain.leaders().get(0).persistence());
        SwapChain best = Collections.max(chains(), byPersistence.thenComparing(bySoftPersistence()));
        return best.leaders().get(0).picks();
    }

    private void runRound(int round, long sweeps) {
        // Small sets must swap a larger share of their seeds to get anywhere else.
        double smallSetFactor = 1 + (SMALL_SET / picks) * (SMALL_SET / picks);
        execution.run(CHAINS, () -> task -> {
            for (long sweep = 1; sweep <= sweeps && !execution.outOfTime(); sweep++) {
                double cooled = (round + (double) sweep / sweeps) / schedule.rounds();
                double swapShare = smallSetFactor * schedule.swapShare().at(cooled);
                chains[task].sweep(unit * schedule.width().at(cooled), Math.min(HIGHEST_SWAP_SHARE, swapShare));
            }
        });
    }

    private Comparator<SwapChain> bySoftPersistence() {
        return Comparator.comparingDouble(chain -> chain.soften(unit * schedule.width.last));
    }
}
