package org.temporalinfluence.solver.priority;

import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.objective.SubmodularFunction;
import org.temporalinfluence.sampling.RrSetCoverage;
import org.temporalinfluence.sampling.SwappableCoverage;
import org.temporalinfluence.solver.choosing.OpimRound;

/**
 * Greedy on spread + price × priority spread, at the lowest price that clears the goal. The best set seen, SAR's among
 * them, is then improved by swaps, which fill the gaps that no price reaches.
 */
final class BalancedSearch {
    private static final int PRICE_STEP = 4;
    private static final int BISECTIONS = 7;
    private static final int SHORTLIST_PER_SEED = 3;
    private static final int SHORTEST_LIST = 256;
    private static final int SWAP_PASSES = 4;
    /** At the highest price, the whole network is worth this share of one priority node. */
    private static final double NEGLIGIBLE = 0.01;

    private final PriorityProblem problem;
    private final SeedSpace space;
    private final OpimRound round;
    private final GroupRrSets group;
    private final Execution execution;
    private final int[] candidates;
    private final double[] loneSpread;
    private final double[] lonePriority;
    private final double highestPrice;

    /** A whole seed set, which starts with the round's given seeds. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Trial(int[] seeds, PriorityScore standing, double price) {}

    BalancedSearch(PriorityProblem problem, SeedSpace space, OpimRound round, GroupRrSets group, Execution execution) {
        this.problem = problem;
        this.round = round;
        this.group = group;
        this.execution = execution;
        this.space = space.after(space.freeAmong(round.sentinels()));
        candidates = this.space.freeNodes();
        loneSpread = Arrays.stream(candidates).mapToDouble(newSpread()::gain).toArray();
        lonePriority = Arrays.stream(candidates)
                .mapToDouble(group.startingFrom(round.sentinels())::gain)
                .toArray();
        highestPrice = problem.everyone().nodeCount() / NEGLIGIBLE;
    }

    Trial bestFor(PriorityTarget goal) {
        Trial best = measure(round.seeds(), 0, goal);
        if (best.standing().clears() || space.leavesNoChoice()) {
            return best;
        }
        double tooLow = 0;
        double enough = Double.POSITIVE_INFINITY;
        double price = 1;
        for (int bisections = 0; bisections <= BISECTIONS && tooLow < highestPrice; ) {
            execution.progress("Balancing", (double) bisections / (BISECTIONS + 1));
            Trial trial = greedyAt(price, goal);
            best = better(best, trial);
            if (trial.standing().clears()) {
                enough = price;
            } else {
                tooLow = price;
            }
            if (Double.isInfinite(enough)) {
                price = execution.outOfTime() ? highestPrice : Math.min(highestPrice, PRICE_STEP * price);
            } else {
                price = tooLow == 0 ? enough / PRICE_STEP : Math.sqrt(tooLow * enough);
                bisections += execution.outOfTime() ? BISECTIONS + 1 : 1;
            }
        }
        int[] replaced = group.replaceFromTheEnd(
                round.seeds(), PriorityTarget.overshooting(problem.threshold(), PrioritySettings.DEFAULT_GAMMA));
        int[] replacedPicks = space.freeAmong(replaced);
        if (replacedPicks.length == space.picks()) {
            best = better(best, measure(space.withRequired(replacedPicks), best.price(), goal));
        }
        if (!best.standing().clears()) {
            Trial incumbent = best;
            best = problem.sure()
                    .picksFor(problem.threshold(), space, newSpread()::gain)
                    .map(picks -> better(incumbent, measure(filledUp(picks), incumbent.price(), goal)))
                    .orElse(best);
        }
        return execution.outOfTime() ? best : swapped(best, goal);
    }

    private int[] filledUp(int[] picks) {
        SeedSpace rest = space.after(picks);
        RrSetCoverage spread = newSpread();
        spread.addAll(picks);
        return rest.withRequired(rest.greedyPicks(rest.freeNodes(), spread));
    }

    /** A coverage of all nodes that holds just the sentinels. */
    private RrSetCoverage newSpread() {
        return round.collection().newCoverage();
    }

    private Trial better(Trial incumbent, Trial rival) {
        return rival.standing().beats(incumbent.standing(), highestPrice) ? rival : incumbent;
    }

    private Trial greedyAt(double price, PriorityTarget goal) {
        RrSetCoverage spread = newSpread();
        RrSetCoverage priority = group.startingFrom(space.required());
        SubmodularFunction both = new SubmodularFunction() {
            @Override
            public double gain(int node) {
                return spread.gain(node) + price * priority.gain(node);
            }

            @Override
            public void add(int node) {
                execution.checkCancelled();
                spread.add(node);
                priority.add(node);
            }
        };
        double[] firstGains = new double[candidates.length];
        Arrays.setAll(firstGains, i -> loneSpread[i] + price * lonePriority[i]);
        int[] seeds = space.withRequired(new LazyGreedy(candidates, firstGains, both, space.objective()).pickAll());
        return trial(seeds, spread, priority, price, goal);
    }

    private Trial measure(int[] seeds, double price, PriorityTarget goal) {
        RrSetCoverage spread = newSpread();
        spread.addAll(space.freeAmong(seeds));
        return trial(seeds, spread, group.startingFrom(seeds), price, goal);
    }

    private Trial trial(int[] seeds, RrSetCoverage spread, RrSetCoverage priority, double price, PriorityTarget goal) {
        boolean clears =
                goal.isClearedBy(priority.value(), problem.sure().of(seeds).count());
        return new Trial(seeds, new PriorityScore(spread.value(), priority.value(), clears), price);
    }

    /** The picks come back in the order of the spread that they add. */
    private Trial swapped(Trial start, PriorityTarget goal) {
        int[] shortlist = Stream.of(
                        Arrays.stream(start.seeds()).filter(space::isFree),
                        leadersAt(0),
                        leadersAt(start.price()),
                        leadersAt(highestPrice))
                .flatMapToInt(nodes -> nodes)
                .distinct()
                .toArray();
        int[] seeds;
        try (SwappableCoverage spread = new SwappableCoverage(round.collection(), shortlist, execution);
                SwappableCoverage priority = group.newSwapCover(start.seeds(), shortlist)) {
            spread.addAll(space.freeAmong(start.seeds()));
            seeds = new PrioritySwaps(spread, priority, problem, goal, shortlist, highestPrice)
                    .improve(start.seeds(), space.required().length, SWAP_PASSES, execution);
        }
        return measure(space.withRequired(space.greedyPicks(space.freeAmong(seeds), newSpread())), start.price(), goal);
    }

    private IntStream leadersAt(double price) {
        int[] order = IntStream.range(0, candidates.length).toArray();
        IntHeapPriorityQueue queue = new IntHeapPriorityQueue(
                order,
                (a, b) -> Double.compare(
                        loneSpread[b] + price * lonePriority[b], loneSpread[a] + price * lonePriority[a]));
        return IntStream.generate(() -> candidates[queue.dequeueInt()])
                .limit(Math.min(candidates.length, SHORTEST_LIST + (long) SHORTLIST_PER_SEED * space.picks()));
    }
}
