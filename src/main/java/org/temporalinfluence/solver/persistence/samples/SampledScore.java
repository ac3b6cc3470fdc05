package org.temporalinfluence.solver.persistence.samples;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.sampling.packed.PackedRrSets;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;

/** How some picks do on a problem's samples. Outside the layers that were judged, they are taken to reach no one. */
public final class SampledScore {
    private static final Comparator<SampledScore> BEST_FIRST = Comparator.<SampledScore>comparingInt(
                    verdict -> verdict.persistence)
            .thenComparingDouble(verdict -> verdict.closeness)
            .reversed();

    public final int[] picks;
    public final double[] spreads;
    final int persistence;
    public final double closeness;

    private SampledScore(int[] picks, double[] spreads, PersistenceGoal goal) {
        this.picks = picks;
        this.spreads = spreads;
        persistence = goal.persistence(spreads);
        closeness = goal.closeness(spreads);
    }

    /** One for each distinct answer. Of those that tie, the earlier leads. */
    public static List<SampledScore> bestFirst(
            List<int[]> answers, SampledProblem problem, int[] layers, Execution execution) {
        Set<IntSet> seen = new HashSet<>();
        List<int[]> distinct = answers.stream()
                .filter(picks -> seen.add(new IntOpenHashSet(picks)))
                .toList();
        List<double[]> spreads = spreadsOf(distinct, problem, layers, execution);
        return IntStream.range(0, distinct.size())
                .mapToObj(i -> new SampledScore(distinct.get(i), spreads.get(i), problem.goal()))
                .sorted(BEST_FIRST)
                .toList();
    }

    /** For each answer, its sampled spread in every snapshot. */
    public static List<double[]> spreadsOf(
            List<int[]> answers, SampledProblem problem, int[] layers, Execution execution) {
        List<int[]> seedSets =
                answers.stream().map(problem.space()::withRequired).toList();
        long bytes = (long) Double.BYTES * answers.size() * problem.goal().snapshotCount();
        execution.memory().require(bytes);
        List<double[]> spreads = seedSets.stream()
                .map(seeds -> problem.goal().idleSpreads(seeds.length))
                .toList();
        execution.run(layers.length, () -> task -> {
            PackedRrSets samples = problem.samples().get(layers[task]);
            for (int i = 0; i < seedSets.size(); i++) {
                int[] active = samples.network().nodesAmong(seedSets.get(i));
                spreads.get(i)[problem.networks().snapshot(layers[task])] +=
                        samples.spreadOf(active) - problem.goal().idleSeedWorth() * active.length;
            }
        });
        return spreads;
    }

    public static List<int[]> picksOf(List<SampledScore> verdicts) {
        return verdicts.stream().map(verdict -> verdict.picks).toList();
    }
}
