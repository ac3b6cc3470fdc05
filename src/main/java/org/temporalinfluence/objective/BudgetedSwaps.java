package org.temporalinfluence.objective;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.temporalinfluence.execution.Execution;

/**
 * Local search under a budget or for a target, where one seed may take the place of several, or several that of one. A
 * try forces one node in or out. It then drops the poorest picks until the limits hold, adds the best nodes while they
 * allow, and leaves out what has become needless. It is undone unless the {@link Objective} prefers the result.
 */
public final class BudgetedSwaps {
    // Tuning: a pass tries so many of the poorest picks and of the best outsiders. Greedy seldom errs elsewhere.
    private static final int TRIES_OF_EACH_KIND = 24;
    private static final int MOST_PASSES = 3;

    /** Tuning: the work of looking at a node, where one of an RR set takes 1. */
    private static final double WORK_PER_SCAN = 0.5;

    private final ReversibleCoverage coverage;
    private final int[] shortlist;
    private final Objective objective;
    private final Execution execution;
    private final IntSet picked = new IntLinkedOpenHashSet();
    private double spent;

    /** The nodes that it has looked at. */
    private double scans;

    /** The coverage holds none of the {@code shortlist} yet, and knows the gain and the loss of each. */
    public BudgetedSwaps(ReversibleCoverage coverage, int[] shortlist, Objective objective, Execution execution) {
        this.coverage = coverage;
        this.shortlist = shortlist;
        this.objective = objective;
        this.execution = execution;
    }

    /** The picks are on the shortlist. No pick of the result is needless, even if time or work has run out. */
    public Picks improve(int[] start, double mostWork) {
        moveTo(start);
        dropNeedless(SeedSpace.NO_ONE);
        Picks best = present();
        Picks before = null;
        double workAtStart = work();
        for (int pass = 0; pass < MOST_PASSES && !best.equals(before); pass++) {
            before = best;
            for (int node : nodesToTry()) {
                if (work() - workAtStart > mostWork || execution.outOfTime()) {
                    return best;
                }
                force(node);
                Picks tried = present();
                if (objective.allows(picked.size(), spent) && objective.prefers(tried, best)) {
                    best = tried;
                } else {
                    moveTo(best.nodes());
                }
            }
        }
        return best;
    }

    private int[] nodesToTry() {
        int[] outsiders =
                Arrays.stream(shortlist).filter(node -> !picked.contains(node)).toArray();
        List<int[]> kinds = List.of(
                SeedSpace.ranked(picked.toIntArray(), seed -> -perCost(coverage.loss(seed), seed)),
                SeedSpace.ranked(outsiders, node -> perCost(coverage.gain(node), node)),
                SeedSpace.ranked(outsiders, coverage::gain));
        // The kinds take turns, since the work may not last for all.
        return IntStream.range(0, TRIES_OF_EACH_KIND)
                .flatMap(rank ->
                        kinds.stream().filter(kind -> rank < kind.length).mapToInt(kind -> kind[rank]))
                .distinct()
                .toArray();
    }

    private void force(int node) {
        if (picked.contains(node)) {
            remove(node);
        } else {
            add(node);
        }
        while (!objective.allows(picked.size(), spent) && picked.size() > 1) {
            boolean isOverBudget = spent > objective.budget();
            remove(SeedSpace.best(
                    picked.intStream().filter(seed -> seed != node),
                    seed -> isOverBudget ? -perCost(coverage.loss(seed), seed) : -coverage.loss(seed)));
        }
        dropNeedless(node);
        fill(node);
        dropNeedless(SeedSpace.NO_ONE);
    }

    private void fill(int barred) {
        while (coverage.value() < objective.target() && picked.size() < objective.mostSeeds()) {
            double missing = objective.target() - coverage.value();
            boolean isLastPlace = picked.size() + 1 == objective.mostSeeds() && !objective.hasTarget();
            int next = SeedSpace.best(
                    Arrays.stream(shortlist)
                            .filter(node -> objective.allows(picked.size() + 1, spent + costOf(node))
                                    && node != barred
                                    && !objective.isNegligible(coverage.gain(node), node)
                                    && !picked.contains(node)),
                    node -> isLastPlace ? coverage.gain(node) : perCost(Math.min(missing, coverage.gain(node)), node));
            if (next == SeedSpace.NO_ONE) {
                return;
            }
            add(next);
        }
    }

    /** Those that add nothing or that the target can spare, and first those that save most for what is lost. */
    private void dropNeedless(int kept) {
        int[] needless = picked.intStream()
                .filter(seed -> seed != kept && isNeedless(seed))
                .toArray();
        double least = objective.values().mean() * Objective.ROUNDING;
        for (int seed : SeedSpace.ranked(needless, node -> costOf(node) / Math.max(least, coverage.loss(node)))) {
            if (isNeedless(seed)) {
                remove(seed);
            }
        }
    }

    private boolean isNeedless(int seed) {
        return objective.canSpare(seed, coverage.loss(seed), coverage.value());
    }

    private void moveTo(int[] picks) {
        IntSet wanted = new IntOpenHashSet(picks);
        Arrays.stream(picked.toIntArray())
                .filter(seed -> !wanted.contains(seed))
                .forEach(this::remove);
        Arrays.stream(picks).filter(node -> !picked.contains(node)).forEach(this::add);
        spent = objective.costs().sumOf(picks);
    }

    private Picks present() {
        int[] nodes = picked.toIntArray();
        return new Picks(nodes, coverage.value(), objective.costs().sumOf(nodes));
    }

    private void add(int node) {
        scans += shortlist.length;
        coverage.add(node);
        picked.add(node);
        spent += costOf(node);
    }

    private void remove(int seed) {
        scans += shortlist.length;
        coverage.remove(seed);
        picked.remove(seed);
        spent -= costOf(seed);
    }

    private double work() {
        return coverage.work() + WORK_PER_SCAN * scans;
    }

    private double costOf(int node) {
        return objective.costs().of(node);
    }

    private double perCost(double spread, int node) {
        return Knapsack.perUnit(spread, costOf(node));
    }
}
