package org.temporalinfluence.solver.persistence;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.solver.persistence.Annealing.Ramp;
import org.temporalinfluence.solver.persistence.Annealing.Schedule;

/**
 * Annealing by swaps, on a persistence that is softened at first and sharpened step by step.
 *
 * <p>The chains start from the best cheap answers, on coarse samples. Then the snapshots that ended near the threshold get
 * more samples, and the best sets met so far are judged again and polished on those.
 */
final class LocalSearch {
    private static final Schedule EXPLORE = new Schedule("Searching", 1, 4, new Ramp(2, 0.2), new Ramp(0.2, 0.05));
    private static final Schedule POLISH = new Schedule("Polishing", 0.2, 2, new Ramp(0.2, 0.05), new Ramp(0.05, 0.03));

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
        int[] mostInfluential = Arrays.copyOf(pool, problem.space().picks());
        List<int[]> finalists = new ArrayList<>(List.of(mostInfluential));
        IntLinkedOpenHashSet finalPool = new IntLinkedOpenHashSet();
        double unit;
        try (SampleTable table = new SampleTable(problem, layers, pool, mostInfluential, execution)) {
            SeedState judge = new SeedState(table, mostInfluential);
            unit = typicalContribution(table, judge);
            List<int[]> starts = bestFirst(cheap.find(table, execution), judge, problem.goal());
            if (layers.length == 0) {
                return new Found(starts.get(0), problem);
            }
            Annealing annealing = new Annealing(table, pool, starts, EXPLORE, unit, key, execution);
            annealing.cool(effort);
            for (SwapChain chain : annealing.chains()) {
                finalists.addAll(chain.leaders().bestFirst());
                Arrays.stream(chain.picks()).forEach(finalPool::add);
                Arrays.stream(chain.shortlist()).forEach(finalPool::add);
            }
        }
        finalists.forEach(picks -> Arrays.stream(picks).forEach(finalPool::add));
        int[] nearLayers;
        try (SampleTable table = exactTable(problem, layers, finalists)) {
            SeedState judge = new SeedState(table);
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
        List<int[]> beforeAndAfter;
        try (SampleTable table = new SampleTable(problem, layers, pool, finalists.get(0), execution)) {
            List<int[]> starts = bestFirst(finalists, new SeedState(table), problem.goal());
            Annealing annealing = new Annealing(table, pool, starts, POLISH, unit, key, execution);
            annealing.cool(effort);
            beforeAndAfter = List.of(finalists.get(0), annealing.finish());
        }
        try (SampleTable table = exactTable(problem, layers, beforeAndAfter)) {
            SeedState judge = new SeedState(table, beforeAndAfter.get(0));
            int before = judge.persistence();
            judge.moveTo(beforeAndAfter.get(1));
            return beforeAndAfter.get(judge.persistence() < before ? 0 : 1);
        }
    }

    /** A {@link Surrogate} may flatter a set that has come far from where it was made, so the last word is with the samples. */
    private SampleTable exactTable(Problem problem, int[] layers, List<int[]> answers) {
        return new SampleTable(
                problem, layers, answers.stream().flatMapToInt(Arrays::stream).toArray(), execution);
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
