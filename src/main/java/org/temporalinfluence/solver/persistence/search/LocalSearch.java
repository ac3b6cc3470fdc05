package org.temporalinfluence.solver.persistence.search;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.solver.persistence.samples.SampleTable;
import org.temporalinfluence.solver.persistence.samples.SampledProblem;
import org.temporalinfluence.solver.persistence.samples.SampledScore;
import org.temporalinfluence.solver.persistence.samples.SeedState;
import org.temporalinfluence.solver.persistence.samples.SnapshotBounds;
import org.temporalinfluence.solver.persistence.search.Annealing.Ramp;
import org.temporalinfluence.solver.persistence.search.Annealing.Schedule;

/**
 * Annealing by swaps, on a persistence that is softened at first and sharpened step by step.
 *
 * <p>The chains start from the best cheap answers, on coarse samples. Then the snapshots that ended near the threshold get
 * more samples, and the best sets met so far are judged again and polished on those.
 */
public final class LocalSearch {
    private static final Schedule EXPLORE = new Schedule("Searching", 1, 4, new Ramp(2, 0.2), new Ramp(0.2, 0.05));
    private static final Schedule POLISH = new Schedule("Polishing", 0.2, 2, new Ramp(0.2, 0.05), new Ramp(0.05, 0.03));

    private final Refiner refiner;
    private final double effort;
    private final long key;
    private final Execution execution;

    /** Gives a problem more samples in some layers. */
    public interface Refiner {
        SampledProblem refine(SampledProblem problem, int[] layers);
    }

    /** The picks, and the problem with the samples on which they were finally judged. */
    public static final class Found {
        public final int[] picks;
        public final SampledProblem problem;

        private Found(int[] picks, SampledProblem problem) {
            this.picks = picks;
            this.problem = problem;
        }
    }

    public LocalSearch(Refiner refiner, double effort, long randomSeed, Execution execution) {
        this.refiner = refiner;
        this.effort = effort;
        this.key = RandomStream.Purpose.SEARCHING.key(randomSeed);
        this.execution = execution;
    }

    public Found search(SampledProblem problem, SnapshotBounds outlook) {
        int[] layers = outlook.promisingLayers(problem);
        StartingSolutions cheap = new StartingSolutions(problem, outlook);
        int[] pool = cheap.pool();
        int[] mostInfluential = Arrays.copyOf(pool, problem.space().picks());
        List<int[]> finalists = new ArrayList<>();
        IntLinkedOpenHashSet finalPool = new IntLinkedOpenHashSet();
        double unit;
        try (SampleTable table = new SampleTable(problem, layers, pool, mostInfluential, execution)) {
            unit = typicalContribution(table, new SeedState(table, mostInfluential));
            List<int[]> starts = SampledScore.picksOf(
                    SampledScore.bestFirst(cheap.find(table, execution), problem, layers, execution));
            if (layers.length == 0) {
                return new Found(starts.get(0), problem);
            }
            Annealing annealing =
                    new Annealing(table, pool, starts, EXPLORE, unit, RandomStream.Branch.EXPLORING.of(key), execution);
            annealing.cool(effort);
            for (SwapChain chain : annealing.chains()) {
                finalists.addAll(chain.leaders().bestFirst());
                Arrays.stream(chain.picks()).forEach(finalPool::add);
                Arrays.stream(chain.shortlist()).forEach(finalPool::add);
            }
            finalists.add(starts.get(0));
        }
        finalists.forEach(picks -> Arrays.stream(picks).forEach(finalPool::add));
        // A surrogate may flatter a set that has come far from where it was made, so the samples have the last word.
        List<SampledScore> judged = SampledScore.bestFirst(finalists, problem, layers, execution);
        if (execution.outOfTime()) {
            return new Found(judged.get(0).picks, problem);
        }
        SampledProblem refined = refiner.refine(problem, layersNearThreshold(problem, layers, judged, unit));
        return new Found(polish(refined, layers, finalPool.toIntArray(), SampledScore.picksOf(judged), unit), refined);
    }

    private int[] polish(SampledProblem problem, int[] layers, int[] pool, List<int[]> finalists, double unit) {
        List<int[]> starts = SampledScore.picksOf(SampledScore.bestFirst(finalists, problem, layers, execution));
        try (SampleTable table = new SampleTable(problem, layers, pool, starts.get(0), execution)) {
            Annealing annealing =
                    new Annealing(table, pool, starts, POLISH, unit, RandomStream.Branch.POLISHING.of(key), execution);
            annealing.cool(effort);
            return SampledScore.bestFirst(List.of(annealing.finish(), starts.get(0)), problem, layers, execution)
                    .get(0)
                    .picks;
        }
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
            SampledProblem problem, int[] layers, List<SampledScore> answers, double unit) {
        return Arrays.stream(layers)
                .filter(layer -> {
                    int snapshot = problem.networks().snapshot(layer);
                    return answers.stream()
                            .mapToDouble(answer -> answer.spreads[snapshot])
                            .anyMatch(spread -> Math.abs(spread - problem.goal().needed(snapshot))
                                    < unit + 2 * problem.samples().get(layer).worstStandardError(spread));
                })
                .toArray();
    }
}
