package org.temporalinfluence.solver.persistence;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;

/**
 * Annealing by swaps, on a persistence that is softened at first and sharpened step by step.
 *
 * <p>A fixed number of chains start from the best cheap answers, and now and then the last moves to where the first is.
 * Then the snapshots that ended near the threshold get more samples, and the chains finish on those. The work is a fixed
 * number of steps, so the result does not depend on the machine or the number of threads.
 */
final class LocalSearch {
    static final int CHAINS = 4;

    private static final Stage EXPLORE = new Stage("Searching", 1, 4, 2, 0.2, 0.2, 0.05);
    private static final Stage POLISH = new Stage("Polishing", 0.2, 2, 0.2, 0.05, 0.05, 0.03);
    private static final int STEPS = 2000;
    private static final double FURTHER_STEPS_PER_SEED = 20;
    private static final int SWEEPS_PER_COOLING = 40;
    private static final double SMALL_SET = 11;
    private static final double HIGHEST_SWAP_SHARE = 0.8;
    private static final double ALL_BUT_HARD = 1e-12;

    private final Refiner refiner;
    private final double effort;
    private final long key;
    private final Execution execution;

    /** Gives a problem more samples in some layers. */
    interface Refiner {
        Problem refine(Problem problem, int[] layers);
    }

    /** The picks, and the problem with the samples on which they were finally judged. */
    static final class Found {
        final int[] picks;
        final Problem problem;

        private Found(int[] picks, Problem problem) {
            this.picks = picks;
            this.problem = problem;
        }
    }

    /** A schedule. Widths are in units of what a seed typically adds to a snapshot. */
    private record Stage(
            String name,
            double shareOfSteps,
            int rounds,
            double firstWidth,
            double lastWidth,
            double firstSwapShare,
            double lastSwapShare) {

        double width(double cooled) {
            return between(firstWidth, lastWidth, cooled);
        }

        /** Small sets must swap a larger share of their seeds to get anywhere else. */
        double swapShare(double cooled, int picks) {
            return Math.min(
                    HIGHEST_SWAP_SHARE,
                    between(firstSwapShare, lastSwapShare, cooled) * (1 + (SMALL_SET / picks) * (SMALL_SET / picks)));
        }
    }

    LocalSearch(Refiner refiner, double effort, long randomSeed, Execution execution) {
        this.refiner = refiner;
        this.effort = effort;
        this.key = RandomStream.Purpose.SEARCHING.key(randomSeed);
        this.execution = execution;
    }

    Found search(Problem problem, Outlook outlook) {
        int[] layers = outlook.promisingLayers(problem);
        CheapAnswers cheap = new CheapAnswers(problem, outlook);
        int[] pool = cheap.pool();
        List<int[]> finalists = new ArrayList<>();
        IntLinkedOpenHashSet finalPool = new IntLinkedOpenHashSet();
        double unit;
        int[] nearLayers;
        try (SampleTable table = new SampleTable(problem, layers, pool, execution)) {
            SeedState judge =
                    new SeedState(table, Arrays.copyOf(pool, problem.space().picks()));
            unit = typicalContribution(table, judge);
            List<int[]> starts = bestFirst(cheap.find(table, execution), judge, problem.goal());
            if (layers.length == 0 || execution.outOfTime()) {
                return new Found(starts.get(0), problem);
            }
            List<SwapChain> chains = anneal(table, pool, starts, EXPLORE, unit);
            for (SwapChain chain : chains) {
                finalists.addAll(chain.leaders().bestFirst());
                Arrays.stream(chain.picks()).forEach(finalPool::add);
                Arrays.stream(chain.shortlist()).forEach(finalPool::add);
            }
            finalists.forEach(picks -> Arrays.stream(picks).forEach(finalPool::add));
            finalists = bestFirst(finalists, judge, problem.goal());
            nearLayers = layersNearThreshold(problem, layers, finalists, judge, unit);
        }
        if (execution.outOfTime()) {
            return new Found(finalists.get(0), problem);
        }
        Problem refined = refiner.refine(problem, nearLayers);
        return new Found(polish(refined, layers, finalPool.toIntArray(), finalists, unit), refined);
    }

    private int[] polish(Problem problem, int[] layers, int[] pool, List<int[]> finalists, double unit) {
        try (SampleTable table = new SampleTable(problem, layers, pool, execution)) {
            List<int[]> starts = bestFirst(finalists, new SeedState(table), problem.goal());
            List<SwapChain> chains = anneal(table, pool, starts, POLISH, unit);
            execution.run(chains.size(), () -> task -> {
                SwapChain chain = chains.get(task);
                chain.sweep(POLISH.lastWidth() * unit, 0);
                chain.moveTo(chain.leaders().best());
                // A spread exactly at the threshold passes, which no soft objective sees.
                chain.sweep(ALL_BUT_HARD, 0);
                chain.moveTo(chain.leaders().best());
            });
            return Collections.max(
                            chains,
                            Comparator.comparingInt(
                                            (SwapChain chain) -> chain.leaders().bestPersistence())
                                    .thenComparingDouble(chain -> chain.soften(POLISH.lastWidth() * unit)))
                    .leaders()
                    .best();
        }
    }

    private List<SwapChain> anneal(SampleTable table, int[] pool, List<int[]> starts, Stage stage, double unit) {
        long stageKey = RandomStream.derive(key, stage.name().hashCode());
        SwapChain[] made = new SwapChain[CHAINS];
        execution.run(
                CHAINS,
                () -> task -> made[task] = new SwapChain(
                        table, pool, starts.get(task % starts.size()), RandomStream.derive(stageKey, task), execution));
        List<SwapChain> chains = new ArrayList<>(List.of(made));

        int picks = table.problem().space().picks();
        double sweeps = effort * stage.shareOfSteps() * (STEPS + FURTHER_STEPS_PER_SEED * picks) / picks;
        // A few seeds settle in a few sweeps, so their steps are better spent on several coolings than on a slow one.
        long coolings = (long) Math.max(1, sweeps / SWEEPS_PER_COOLING / Math.sqrt(Math.max(1, effort)));
        long sweepsPerRound = (long) Math.ceil(sweeps / coolings / stage.rounds());
        Comparator<SwapChain> byValue = Comparator.comparingDouble(chain -> chain.soften(unit * stage.lastWidth()));
        for (long cooling = 0; cooling < coolings && !execution.outOfTime(); cooling++) {
            for (int round = 0; round < stage.rounds(); round++) {
                execution.progress(stage.name(), (cooling + (double) round / stage.rounds()) / coolings);
                int roundsDone = round;
                execution.run(CHAINS, () -> task -> {
                    for (long sweep = 1; sweep <= sweepsPerRound && !execution.outOfTime(); sweep++) {
                        double cooled = (roundsDone + (double) sweep / sweepsPerRound) / stage.rounds();
                        chains.get(task).sweep(unit * stage.width(cooled), stage.swapShare(cooled, picks));
                    }
                });
                if (round + 1 < stage.rounds() && coolings == 1) {
                    Collections.min(chains, byValue)
                            .moveTo(Collections.max(chains, byValue).picks());
                }
            }
        }
        return chains;
    }

    private static double between(double first, double last, double share) {
        return first * StrictMath.pow(last / first, share);
    }

    private static List<int[]> bestFirst(List<int[]> answers, SeedState judge, Goal goal) {
        record Judged(int index, int persistence, double closeness) {}
        List<Judged> judged = new ArrayList<>();
        Set<IntSet> seen = new HashSet<>();
        for (int i = 0; i < answers.size(); i++) {
            if (!seen.add(new IntOpenHashSet(answers.get(i)))) {
                continue;
            }
            judge.moveTo(answers.get(i));
            judged.add(new Judged(i, judge.persistence(), goal.closeness(judge.spreads())));
        }
        return judged.stream()
                .sorted(Comparator.comparingInt(Judged::persistence)
                        .thenComparingDouble(Judged::closeness)
                        .reversed())
                .map(answer -> answers.get(answer.index()))
                .toList();
    }

    /** The root mean square of what a seed adds to a snapshot in which it has an arc. */
    private static double typicalContribution(SampleTable table, SeedState state) {
        double squares = 1;
        int count = 1;
        for (int seed : state.picks()) {
            for (int row = table.first(seed); row < table.end(seed); row++, count++) {
                squares += state.loss(row) * state.loss(row);
            }
        }
        return Math.sqrt(squares / count);
    }

    private static int[] layersNearThreshold(
            Problem problem, int[] layers, List<int[]> answers, SeedState judge, double unit) {
        boolean[] near = new boolean[problem.networks().layerCount()];
        for (int[] answer : answers) {
            judge.moveTo(answer);
            for (int layer : layers) {
                int snapshot = problem.networks().snapshot(layer);
                double needed = problem.goal().needed(snapshot);
                double doubt = unit + 2 * problem.samples().get(layer).worstStandardError(judge.spread(snapshot));
                near[layer] |= Math.abs(judge.spread(snapshot) - needed) < doubt;
            }
        }
        return Arrays.stream(layers).filter(layer -> near[layer]).toArray();
    }
}
