package org.temporalinfluence.solver.persistence.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.persistence.samples.SampleTable;
import org.temporalinfluence.solver.persistence.samples.SampledProblem;
import org.temporalinfluence.solver.persistence.samples.SampledScore;
import org.temporalinfluence.solver.persistence.samples.SnapshotBounds;

/**
 * Finds about the least cost at which a persistence can be had. It bisects the budget, with a brief {@link Annealing} at
 * each, all on one table of rough RR sets.
 *
 * @param reaching the cheapest picks that it found to reach the aim, or those that it started from
 * @param promisingCost the budget at which a thorough search is most likely to gain something
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record CostBisection(int[] reaching, double promisingCost) {
    // Tuning: the most budgets that are tried, the share of the effort that each gets, and the ratio of costs that is
    // not worth telling apart.
    private static final int MOST_TRIES = 6;
    private static final double BRIEF_EFFORT = 0.06;
    private static final double RESOLUTION = 0.95;

    // Tuning: budgets fall by at least the first factor until one is too low. From then on they are interpolated, and
    // keep the second share of the range away from its ends.
    private static final double FIRST_CUT = 0.85;
    private static final double INSIDE = 0.25;

    /** Tuning: a brief search that comes within this share of the aim may well reach it with the full effort. */
    private static final double NEAR_MISS = 0.95;

    /** The {@code start} reaches the aim, and is in the order in which its picks should be kept. */
    public static CostBisection from(int[] start, int aim, SampledProblem whole, double effort) {
        NodeWeights costs = whole.space().objective().costs();
        SampledProblem problem = whole.spendingAtMost(costs.sumOf(start));
        SnapshotBounds bounds = new SnapshotBounds(problem);
        int[] layers = bounds.promisingLayers(problem);
        StartingSolutions starting = new StartingSolutions(problem, bounds);
        int[] pool = IntStream.concat(Arrays.stream(start), Arrays.stream(starting.pool))
                .distinct()
                .toArray();
        double unit = LocalSearch.typicalContribution(problem, layers, start);
        try (MemoryBudget.Reservation memory = problem.execution().memory().newPart();
                SampleTable table =
                        new SampleTable(LocalSearch.rough(problem, layers, unit, memory), layers, pool, null)) {
            List<int[]> starts = new ArrayList<>(starting.find(table));
            starts.add(0, start);
            int[] reaching = start;
            double tooLow = 0;
            int atTooLow = 0;
            int atReaching = aim;
            for (int tries = 0; tries < MOST_TRIES && !problem.execution().outOfTime(); tries++) {
                double cost = costs.sumOf(reaching);
                double guess = tooLow == 0
                        ? cost * Math.min(FIRST_CUT, Math.sqrt((double) aim / atReaching)) * (tries > 1 ? FIRST_CUT : 1)
                        : tooLow
                                + (cost - tooLow)
                                        * Math.max(
                                                INSIDE,
                                                Math.min(
                                                        1 - INSIDE,
                                                        (double) (aim - atTooLow) / (atReaching - atTooLow)));
                double budget = costs.areAllOne() ? Math.min(cost - 1, Math.max(tooLow + 1, Math.rint(guess))) : guess;
                if (budget <= tooLow || tooLow >= RESOLUTION * costs.sumOf(reaching)) {
                    break;
                }
                table.releaseStates();
                SampledScore best = bestWithin(budget, starts, table, pool, layers, unit, BRIEF_EFFORT * effort);
                if (best.persistence() >= aim) {
                    reaching = best.picks();
                    atReaching = best.persistence();
                    starts.set(0, reaching);
                } else {
                    tooLow = budget;
                    atTooLow = best.persistence();
                }
            }
            return new CostBisection(reaching, atTooLow >= NEAR_MISS * aim ? tooLow : costs.sumOf(reaching));
        }
    }

    private static SampledScore bestWithin(
            double budget,
            List<int[]> starts,
            SampleTable table,
            int[] pool,
            int[] layers,
            double unit,
            double effort) {
        SampledProblem problem = table.problem();
        SeedSpace space = problem.space().spendingAtMost(budget);
        List<SampledScore> cut =
                problem.bestFirst(starts.stream().map(space::firstOf).toList(), layers);
        Annealing annealing =
                new Annealing(table, space.freeAmong(pool), cut, space.objective(), LocalSearch.EXPLORE, unit);
        annealing.cool(effort);
        return problem.bestFirst(List.of(annealing.finish()), layers).get(0);
    }
}
