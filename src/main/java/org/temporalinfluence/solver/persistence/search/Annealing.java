package org.temporalinfluence.solver.persistence.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.solver.persistence.samples.SampleTable;

/**
 * Cools a fixed number of {@link SwapChain}s side by side, for a fixed number of steps, so that the result does not depend
 * on the machine or the number of threads. In a single long cooling, the last chain now and then moves to where the first
 * is.
 */
public final class Annealing {
    public static final int CHAINS = 4;

    private static final int STEPS = 2000;
    private static final double FURTHER_STEPS_PER_SEED = 20;
    private static final int SWEEPS_PER_COOLING = 40;
    private static final double SMALL_SET = 11;
    private static final double HIGHEST_SWAP_SHARE = 0.8;
    private static final double ALL_BUT_HARD = 1e-12;

    private final Schedule schedule;
    private final double unit;
    private final int picks;
    private final List<SwapChain> chains;
    private final Execution execution;

    /** A value that moves geometrically from its first to its last. */
    record Ramp(double first, double last) {
        double at(double share) {
            return first * StrictMath.pow(last / first, share);
        }
    }

    /** See {@link SwapChain#sweep}. Widths are in units of what a seed typically adds to a snapshot. */
    record Schedule(String phase, double shareOfSteps, int rounds, Ramp width, Ramp swapShare) {}

    /** The chains take the starts in turn. */
    Annealing(
            SampleTable table,
            int[] pool,
            List<int[]> starts,
            Schedule schedule,
            double unit,
            long key,
            Execution execution) {
        this.schedule = schedule;
        this.unit = unit;
        this.execution = execution;
        picks = table.problem().space().picks();
        SwapChain[] made = new SwapChain[CHAINS];
        execution.run(
                CHAINS,
                () -> task -> made[task] = new SwapChain(
                        table, pool, starts.get(task % starts.size()), RandomStream.derive(key, task), execution));
        chains = List.of(made);
    }

    List<SwapChain> chains() {
        return chains;
    }

    void cool(double effort) {
        double sweeps = effort * schedule.shareOfSteps() * (STEPS + FURTHER_STEPS_PER_SEED * picks) / picks;
        // A few seeds settle in a few sweeps, so their steps are better spent on several coolings than on a slow one.
        long coolings = (long) Math.max(1, sweeps / SWEEPS_PER_COOLING / Math.sqrt(Math.max(1, effort)));
        long sweepsPerRound = (long) Math.ceil(sweeps / coolings / schedule.rounds());
        for (long cooling = 0; cooling < coolings && !execution.outOfTime(); cooling++) {
            for (int round = 0; round < schedule.rounds(); round++) {
                execution.progress(schedule.phase(), (cooling + (double) round / schedule.rounds()) / coolings);
                runRound(round, sweepsPerRound);
                if (coolings == 1 && round + 1 < schedule.rounds()) {
                    Collections.min(chains, bySoftValue())
                            .moveTo(Collections.max(chains, bySoftValue()).picks());
                }
            }
        }
    }

    /** Takes the improvements that are left, and returns the best picks that any chain has met. */
    int[] finish() {
        execution.run(CHAINS, () -> task -> {
            SwapChain chain = chains.get(task);
            chain.sweep(schedule.width().last() * unit, 0);
            chain.moveTo(chain.leaders().best());
            // A spread exactly at the threshold passes, which no soft objective sees.
            chain.sweep(ALL_BUT_HARD, 0);
            chain.moveTo(chain.leaders().best());
        });
        Comparator<SwapChain> byPersistence =
                Comparator.comparingInt(chain -> chain.leaders().bestPersistence());
        return Collections.max(chains, byPersistence.thenComparing(bySoftValue()))
                .leaders()
                .best();
    }

    private void runRound(int round, long sweeps) {
        // Small sets must swap a larger share of their seeds to get anywhere else.
        double restlessness = 1 + (SMALL_SET / picks) * (SMALL_SET / picks);
        execution.run(CHAINS, () -> task -> {
            for (long sweep = 1; sweep <= sweeps && !execution.outOfTime(); sweep++) {
                double cooled = (round + (double) sweep / sweeps) / schedule.rounds();
                double swapShare = Math.min(
                        HIGHEST_SWAP_SHARE, restlessness * schedule.swapShare().at(cooled));
                chains.get(task).sweep(unit * schedule.width().at(cooled), swapShare);
            }
        });
    }

    private Comparator<SwapChain> bySoftValue() {
        return Comparator.comparingDouble(
                chain -> chain.soften(unit * schedule.width().last()));
    }
}
