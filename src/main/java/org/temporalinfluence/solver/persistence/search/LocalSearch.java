package org.temporalinfluence.solver.persistence.search;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.RandomStream.Branch;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.persistence.samples.SampleTable;
import org.temporalinfluence.solver.persistence.samples.SampledProblem;
import org.temporalinfluence.solver.persistence.samples.SampledScore;
import org.temporalinfluence.solver.persistence.samples.SeedState;
import org.temporalinfluence.solver.persistence.samples.SnapshotBounds;
import org.temporalinfluence.solver.persistence.search.Annealing.Ramp;
import org.temporalinfluence.solver.persistence.search.Annealing.Schedule;

/**
 * {@code LOCAL_SEARCH}: annealing by swaps, on a persistence that is softened at first and sharpened step by step.
 *
 * <p>It runs in two phases. The first explores from the {@link StartingSolutions}, on the problem's own RR sets. Then
 * the layers that ended near their threshold get more RR sets, and the second phase judges the best sets again and
 * polishes them on those. The number of steps is proportional to the effort, and {@link SwapChain} gives the cost of
 * one.
 *
 * @param refiner gives a problem more RR sets in some layers
 */
public record LocalSearch(
        SnapshotBounds bounds, BiFunction<SampledProblem, int[], SampledProblem> refiner, double effort) {
    /**
     * Tuning: exploring takes most of the steps, from a wide and restless start. Polishing goes on from where that
     * ends, with a fifth as many. Both trade time for persistence.
     */
    static final Schedule EXPLORE =
            new Schedule("Searching", Branch.EXPLORING, 1, 4, new Ramp(2, 0.2), new Ramp(0.2, 0.05));

    private static final Schedule POLISH =
            new Schedule("Polishing", Branch.POLISHING, 0.2, 2, new Ramp(0.2, 0.05), new Ramp(0.05, 0.03));

    /**
     * Tuning: a layer is refined if a finalist's spread lies within a typical seed's contribution and so many standard
     * errors of its threshold. More refines more layers, which takes longer.
     */
    private static final int STANDARD_ERRORS = 2;

    /**
     * Tuning: exploring blurs the thresholds by a fifth of a typical seed's contribution or more, so it makes do with
     * the RR sets for a standard error of this share of that contribution. So do the layers far from their thresholds
     * later.
     */
    private static final double ROUGH_ERROR = 0.3;

    /**
     * Tuning: where the exploring chains agreed early, little is left to find, and polishing gets this share of its
     * steps.
     */
    private static final double EFFORT_IF_AGREED = 0.3;

    /** The picks, and the problem with the RR sets on which they were finally judged. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record JudgedPicks(int[] picks, SampledProblem problem) {}

    public JudgedPicks search(SampledProblem problem) {
        int[] layers = bounds.promisingLayers(problem);
        StartingSolutions starting = new StartingSolutions(problem, bounds);
        List<int[]> finalists = new ArrayList<>();
        IntLinkedOpenHashSet finalPool = new IntLinkedOpenHashSet();
        double polishingEffort;
        double unit = typicalContribution(problem, layers, starting.mostInfluential);
        try (MemoryBudget.Reservation memory = problem.execution().memory().newPart();
                SampleTable table = new SampleTable(
                        rough(problem, layers, unit, memory), layers, starting.pool, starting.mostInfluential)) {
            List<SampledScore> starts = problem.bestFirst(starting.find(table), layers);
            table.releaseStates();
            // A budget may be far more than it takes, and then no swap could gain anything.
            boolean isAtBound = problem.space().objective().isThrifty()
                    && starts.get(0).persistence()
                            == bounds.bestCase(problem.goal()).persistence();
            if (layers.length == 0 || isAtBound) {
                return new JudgedPicks(starts.get(0).picks(), problem);
            }
            Annealing annealing =
                    new Annealing(table, starting.pool, starts, problem.space().objective(), EXPLORE, unit);
            polishingEffort = annealing.cool(effort) ? EFFORT_IF_AGREED * effort : effort;
            for (SwapChain chain : annealing.chains()) {
                chain.leaders().forEach(leader -> finalists.add(leader.picks()));
                Arrays.stream(chain.picks()).forEach(finalPool::add);
                Arrays.stream(chain.shortlist()).forEach(finalPool::add);
            }
            finalists.add(starts.get(0).picks());
        }
        finalists.forEach(picks -> Arrays.stream(picks).forEach(finalPool::add));
        // A surrogate may flatter a set that has come far from where it was made, so the RR sets have the last word.
        List<SampledScore> judged = problem.bestFirst(finalists, layers);
        if (problem.execution().outOfTime()) {
            return new JudgedPicks(judged.get(0).picks(), problem);
        }
        IntPredicate isNear = layer -> isNearThreshold(problem, layer, judged, unit);
        SampledProblem refined =
                refiner.apply(problem, Arrays.stream(layers).filter(isNear).toArray());
        int[] far = Arrays.stream(layers).filter(isNear.negate()).toArray();
        LocalSearch polisher = new LocalSearch(bounds, refiner, polishingEffort);
        return new JudgedPicks(polisher.polish(refined, layers, far, finalPool.toIntArray(), judged, unit), refined);
    }

    private int[] polish(
            SampledProblem problem, int[] layers, int[] far, int[] pool, List<SampledScore> finalists, double unit) {
        List<SampledScore> starts =
                problem.bestFirst(finalists.stream().map(SampledScore::picks).toList(), layers);
        int[] leading = starts.get(0).picks();
        try (MemoryBudget.Reservation memory = problem.execution().memory().newPart();
                SampleTable table = new SampleTable(rough(problem, far, unit, memory), layers, pool, leading)) {
            Annealing annealing =
                    new Annealing(table, pool, starts, problem.space().objective(), POLISH, unit);
            annealing.cool(effort);
            List<SampledScore> judged = problem.bestFirst(List.of(annealing.finish(), leading), layers);
            return judged.get(0).picks();
        }
    }

    static SampledProblem rough(SampledProblem problem, int[] layers, double unit, MemoryBudget.Reservation memory) {
        Accuracy accuracy = problem.base().accuracy();
        return accuracy.samples() != null
                ? problem
                : problem.thinnedTo(ROUGH_ERROR * unit / Math.sqrt(accuracy.scaled(1)), layers, memory);
    }

    /**
     * The root mean square of what a seed adds to a snapshot in which it has an arc. One further node keeps it above 0.
     */
    static double typicalContribution(SampledProblem problem, int[] layers, int[] picks) {
        double squares =
                problem.goal().values().mean() * problem.goal().values().mean();
        int count = 1;
        try (SampleTable table = new SampleTable(problem, layers, picks, null)) {
            SeedState state = new SeedState(table, picks);
            for (int seed : picks) {
                for (int row = table.first(seed); row < table.end(seed); row++, count++) {
                    squares += state.loss(row) * state.loss(row);
                }
            }
        }
        return Math.sqrt(squares / count);
    }

    private static boolean isNearThreshold(SampledProblem problem, int layer, List<SampledScore> scores, double unit) {
        int snapshot = problem.snapshot(layer);
        return scores.stream()
                .mapToDouble(score -> score.spreads()[snapshot])
                .anyMatch(spread -> Math.abs(spread - problem.goal().needed(snapshot))
                        < unit + STANDARD_ERRORS * problem.rrSets().get(layer).worstStandardError(spread));
    }
}
