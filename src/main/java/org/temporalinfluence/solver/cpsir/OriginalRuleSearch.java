package org.temporalinfluence.solver.cpsir;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.wake.OriginalCascade;
import org.temporalinfluence.diffusion.wake.WakeModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Pool;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.RrSetStream;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.measuring.Moments;

/**
 * Improves seeds under the rule {@code ORIGINAL}, which has no RR sets, by swaps that are judged by forward simulation.
 *
 * <p>A pass measures the seeds without each pick and with each node of a shortlist, and tries the swaps that those two
 * figures make most promising, all in the same worlds. The result must then beat the starting seeds clearly in fresh
 * worlds, or those are kept. Each pass has a fixed amount of work, so larger cascades get fewer worlds.
 */
final class OriginalRuleSearch {
    // Tuning: how widely to search. A try is one swap that is simulated, and most of those kept for it are ruled out by
    // earlier swaps.
    private static final int MOST_PASSES = 4;
    private static final int FEWEST_TRIES = 24;
    private static final int SWAPS_KEPT_PER_TRY = 64;
    private static final int SHORTLIST_SETS = 1 << 14;

    // Tuning: the successes that one pass may simulate, about a second's work, and the limits on the worlds that this
    // buys.
    private static final double EVENTS_PER_PASS = 1.2e7;
    private static final int FEWEST_WORLDS = 32;
    private static final int MOST_WORLDS = 4096;
    private static final int WORLDS_PER_TASK = 16;

    // Tuning: the last check has so many times the worlds of a pass, and asks for a lead of so many standard errors.
    private static final int FRESH_WORLDS_FACTOR = 8;
    private static final double CLEAR_LEAD = 2;

    private final Pool<OriginalCascade> cascades;
    private final RrSetDistribution refresh;
    private final SeedSpace space;
    private final Accuracy accuracy;
    private final Execution execution;
    private final long key;
    private final int tries;

    private record Swap(int rank, int newcomer, double promise) {}

    OriginalRuleSearch(
            WakeModel network, RrSetDistribution refresh, SeedSpace space, Accuracy accuracy, Execution execution) {
        space.objective().requireClassic("The rule ORIGINAL");
        cascades = new Pool<>(() -> new OriginalCascade(network));
        this.refresh = refresh;
        this.space = space;
        this.accuracy = accuracy;
        this.execution = execution;
        key = RandomStream.Purpose.SEARCHING.key(accuracy.randomSeed());
        tries = Math.max(FEWEST_TRIES, space.picks());
    }

    int[] improve(int[] start) {
        if (space.leavesNoChoice() || execution.outOfTime()) {
            return start;
        }
        int[] shortlist = shortlist(start);
        int worlds = affordableWorlds(start, space.picks() + shortlist.length + tries);
        int[] seeds = start;
        for (int pass = 0; pass < MOST_PASSES && !execution.outOfTime(); pass++) {
            execution.progress("Swapping seeds", (double) pass / MOST_PASSES);
            int[] before = seeds;
            seeds = afterPass(before, shortlist, worlds, RandomStream.derive(key, pass));
            if (Arrays.equals(seeds, before)) {
                break;
            }
        }
        return !Arrays.equals(seeds, start)
                        && leadsClearly(seeds, start, (execution.outOfTime() ? 1 : FRESH_WORLDS_FACTOR) * worlds)
                ? seeds
                : start;
    }

    /** The starting picks, the best lone seeds under {@code REFRESH}, and the best additions to the start under it. */
    private int[] shortlist(int[] start) {
        IntSet shortlist = new IntLinkedOpenHashSet(space.freeAmong(start));
        SeedSpace others = space.after(shortlist.toIntArray());
        for (int[] sentinels : List.of(new int[0], start)) {
            long setsKey = RandomStream.derive(RandomStream.Branch.SHORTLIST.of(key), sentinels.length);
            double[] gains = new RrSetStream(refresh, sentinels, setsKey, execution).loneSpreads(SHORTLIST_SETS);
            Arrays.stream(others.rankedBy(node -> gains[node])).limit(tries).forEach(shortlist::add);
        }
        return shortlist.toIntArray();
    }

    private int affordableWorlds(int[] seeds, int trials) {
        double eventsPerWorld = cascades.apply(cascade -> {
            long before = cascade.events();
            IntStream.range(0, FEWEST_WORLDS)
                    .forEach(world ->
                            cascade.spreadOf(seeds, RandomStream.derive(RandomStream.Branch.PILOT.of(key), world)));
            return (double) (cascade.events() - before) / FEWEST_WORLDS;
        });
        return (int) Math.max(
                FEWEST_WORLDS, Math.min(MOST_WORLDS, accuracy.scaled(EVENTS_PER_PASS) / trials / eventsPerWorld));
    }

    /** Each pass has worlds of its own, so that a lucky swap is undone by the next. */
    private int[] afterPass(int[] start, int[] shortlist, int worlds, long passKey) {
        ToDoubleFunction<int[]> spreadOf = seeds -> execution.outOfTime()
                ? 0
                : Arrays.stream(spreads(seeds, worlds, passKey)).sum();
        IntOpenHashSet taken = new IntOpenHashSet(start);
        int[] outsiders =
                Arrays.stream(shortlist).filter(node -> !taken.contains(node)).toArray();
        double[] with = Arrays.stream(outsiders)
                .mapToDouble(node -> spreadOf.applyAsDouble(IntStream.concat(Arrays.stream(start), IntStream.of(node))
                        .toArray()))
                .toArray();
        List<Swap> swaps = new ArrayList<>();
        for (int rank = start.length - space.picks(); rank < start.length && !execution.outOfTime(); rank++) {
            int leaving = start[rank];
            double without = spreadOf.applyAsDouble(
                    Arrays.stream(start).filter(seed -> seed != leaving).toArray());
            for (int i = 0; i < outsiders.length; i++) {
                swaps.add(new Swap(rank, outsiders[i], without + with[i]));
            }
            swaps.sort(Comparator.comparingDouble(swap -> -swap.promise()));
            swaps.subList(Math.min(swaps.size(), SWAPS_KEPT_PER_TRY * tries), swaps.size())
                    .clear();
        }
        int[] seeds = start;
        double best = spreadOf.applyAsDouble(start);
        int tried = 0;
        for (Swap swap : swaps) {
            if (tried < tries && seeds[swap.rank()] == start[swap.rank()] && !taken.contains(swap.newcomer())) {
                tried++;
                int[] trial = seeds.clone();
                trial[swap.rank()] = swap.newcomer();
                double spread = spreadOf.applyAsDouble(trial);
                if (spread > best) {
                    best = spread;
                    seeds = trial;
                    taken.add(swap.newcomer());
                }
            }
        }
        return seeds;
    }

    private boolean leadsClearly(int[] seeds, int[] rivals, int worlds) {
        long freshKey = RandomStream.Branch.CHECK.of(key);
        double[] ours = spreads(seeds, worlds, freshKey);
        double[] theirs = spreads(rivals, worlds, freshKey);
        Moments leads = new Moments();
        IntStream.range(0, worlds).forEach(world -> leads.add(ours[world] - theirs[world]));
        return leads.mean() > CLEAR_LEAD * leads.standardError();
    }

    private double[] spreads(int[] seeds, int worlds, long worldsKey) {
        double[] spreads = new double[worlds];
        execution.run(
                (worlds - 1) / WORLDS_PER_TASK + 1,
                () -> task -> cascades.use(cascade -> IntStream.range(
                                task * WORLDS_PER_TASK, Math.min(worlds, (task + 1) * WORLDS_PER_TASK))
                        .forEach(world ->
                                spreads[world] = cascade.spreadOf(seeds, RandomStream.derive(worldsKey, world)))));
        return spreads;
    }
}
