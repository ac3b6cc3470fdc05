package org.temporalinfluence.solver.cpsir;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
 * Improves seeds under {@code ORIGINAL} by swaps, each judged in the same simulated worlds. The result must then beat
 * the starting seeds clearly in fresh worlds, or those are kept.
 */
final class OriginalRuleSearch {
    private static final int MOST_PASSES = 4;
    private static final int FEWEST_TRIES = 24;
    private static final int SHORTLIST_SAMPLES = 1 << 14;
    /** The successes that one pass may simulate. */
    private static final double EVENTS_PER_PASS = 1.2e7;

    private static final int FEWEST_WORLDS = 32;
    private static final int MOST_WORLDS = 4096;
    private static final int WORLDS_PER_TASK = 16;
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
        return IntStream.concat(
                        Arrays.stream(space.freeAmong(start)),
                        Stream.of(new int[0], start).flatMapToInt(ends -> {
                            double[] gains = new RrSetStream(
                                            refresh,
                                            ends,
                                            RandomStream.derive(RandomStream.Branch.SHORTLIST.of(key), ends.length),
                                            execution)
                                    .loneSpreads(SHORTLIST_SAMPLES);
                            IntOpenHashSet taken = new IntOpenHashSet(start);
                            return Arrays.stream(space.rankedBy(node -> gains[node]))
                                    .filter(node -> !taken.contains(node))
                                    .limit(tries);
                        }))
                .distinct()
                .toArray();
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
            swaps.subList(Math.min(swaps.size(), 64 * tries), swaps.size()).clear();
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
                (worlds + WORLDS_PER_TASK - 1) / WORLDS_PER_TASK,
                () -> task -> cascades.use(cascade -> {
                    for (int world = task * WORLDS_PER_TASK;
                            world < Math.min(worlds, (task + 1) * WORLDS_PER_TASK);
                            world++) {
                        spreads[world] = cascade.spreadOf(seeds, RandomStream.derive(worldsKey, world));
                    }
                }));
        return spreads;
    }
}
