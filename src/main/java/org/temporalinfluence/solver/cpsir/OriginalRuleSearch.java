package org.temporalinfluence.solver.cpsir;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.wake.OriginalVariants;
import org.temporalinfluence.diffusion.wake.WakeModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Pool;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.Knapsack;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.RrSetStream;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.measuring.LoneSpreads;
import org.temporalinfluence.solver.measuring.Moments;

/**
 * Improves seeds under the rule {@code ORIGINAL}, which has no RR sets, by swaps that are judged by forward simulation.
 *
 * <p>A pass measures the seeds without each pick and with each node of a shortlist, and tries the swaps that those two
 * figures make most promising, all in the same worlds. The result must then beat the starting seeds clearly in fresh
 * worlds, or those are kept. Each pass has a fixed amount of work, so larger cascades get fewer worlds.
 */
final class OriginalRuleSearch {
    // Tuning: how widely to search. The shortlist has a node of each kind for each try, and most of the swaps that are
    // kept are ruled out by earlier ones.
    private static final int MOST_PASSES = 4;
    private static final int MOST_SWAPS_PER_PASS = 8;
    private static final int FEWEST_TRIES = 24;
    private static final int SWAPS_KEPT_PER_TRY = 64;
    private static final int SHORTLIST_SETS = 1 << 14;
    private static final double SHORTLIST_WORK = 1 << 24;

    // Tuning: the successes that one pass may simulate, as if no seed sets shared any, and the limits on the worlds
    // that this buys.
    private static final double EVENTS_PER_PASS = 3.6e7;
    private static final int FEWEST_WORLDS = 32;
    private static final int MOST_WORLDS = 4096;

    // Tuning: the last check has so many times the worlds of a pass, and asks for a lead of so many standard errors.
    private static final int FRESH_WORLDS_FACTOR = 8;
    private static final double CLEAR_LEAD = 2;

    private final Pool<OriginalVariants> cascades;

    private final SeedSpace space;
    private final Accuracy accuracy;
    private final Execution execution;
    private final long key;

    private record Swap(int rank, int newcomer, double promise) {
        int[] applyTo(int[] seeds) {
            int[] swapped = seeds.clone();
            swapped[rank] = newcomer;
            return swapped;
        }
    }

    OriginalRuleSearch(WakeModel network, SeedSpace space, Accuracy accuracy, Execution execution) {

        cascades = new Pool<>(() -> new OriginalVariants(network));

        this.space = space;
        this.accuracy = accuracy;
        this.execution = execution;
        key = RandomStream.Purpose.SEARCHING.key(accuracy.randomSeed());
    }

    /** {@code refresh} gives the RR sets under that rule, which suggest nodes to try. */
    int[] improve(int[] start, RrSetDistribution refresh) {
        if (space.leavesNoChoice() || execution.outOfTime()) {
            return start;
        }
        int[] shortlist = shortlist(start, refresh);
        int worlds = affordableWorlds(start, space.freeAmong(start).length + shortlist.length + triesFor(start));
        int[] seeds = start;
        for (int pass = 0; pass < MOST_PASSES && !execution.outOfTime(); pass++) {
            execution.progress("Swapping seeds", (double) pass / MOST_PASSES);
            int[] before = seeds;
            seeds = afterPass(before, shortlist, worlds, RandomStream.derive(key, pass));
            if (Arrays.equals(seeds, before)) {
                break;
            }
        }
        return !Arrays.equals(seeds, start) && leadsClearly(seeds, start, FRESH_WORLDS_FACTOR * worlds) ? seeds : start;
    }

    /** Under this rule a seed can even do harm. Picks go one at a time, since two may each make the other needless. */
    int[] neededAmong(int[] picks) {
        int[] seeds = space.withRequired(picks);
        int worlds = Math.max(FEWEST_WORLDS, affordableWorlds(seeds, picks.length + 1) / FRESH_WORLDS_FACTOR);
        int[] doubtful = picks;
        boolean hasAskedAll = true;
        while (doubtful.length > 0) {
            int[] before = seeds;
            double[] spreads = totals(
                    Stream.concat(Stream.of(before), Arrays.stream(doubtful).mapToObj(pick -> without(before, pick)))
                            .toList(),
                    worlds,
                    key);
            int[] tried = doubtful;
            int[] needless = IntStream.range(0, tried.length)
                    .filter(i -> spreads[i + 1] >= spreads[0])
                    .map(i -> tried[i])
                    .toArray();
            if ((needless.length == 0 && hasAskedAll) || execution.outOfTime()) {
                break;
            }
            seeds = needless.length == 0 ? before : without(before, needless[needless.length - 1]);
            // A pick that was needed may have been so only to undo the harm of one that has gone.
            hasAskedAll = needless.length <= 1;
            doubtful = hasAskedAll ? space.freeAmong(seeds) : Arrays.copyOf(needless, needless.length - 1);
        }
        return space.freeAmong(seeds);
    }

    private static int[] without(int[] seeds, int leaving) {
        return Arrays.stream(seeds).filter(seed -> seed != leaving).toArray();
    }

    private int triesFor(int[] seeds) {
        return Math.max(FEWEST_TRIES, space.freeAmong(seeds).length);
    }

    private boolean isAffordable(int[] seeds) {
        int[] picks = space.freeAmong(seeds);
        return space.objective().allows(picks.length, space.objective().costs().sumOf(picks));
    }

    /** The starting picks, the best lone seeds under {@code REFRESH}, and the best additions to the start under it. */
    private int[] shortlist(int[] start, RrSetDistribution refresh) {
        IntSet shortlist = new IntLinkedOpenHashSet(space.freeAmong(start));
        SeedSpace others = space.after(shortlist.toIntArray());
        for (int[] sentinels : List.of(new int[0], start)) {
            long setsKey = RandomStream.derive(RandomStream.Branch.SHORTLIST.of(key), sentinels.length);
            double[] gains = new RrSetStream(refresh, sentinels, setsKey, execution)
                    .showing(LoneSpreads.PHASE)
                    .loneSpreads(SHORTLIST_SETS, accuracy.scaled(SHORTLIST_WORK))
                    .spreads();
            Arrays.stream(others.rankedBy(node -> Knapsack.perUnit(
                            gains[node], space.objective().costs().of(node))))
                    .limit(triesFor(start))
                    .forEach(shortlist::add);
        }
        return shortlist.toIntArray();
    }

    private int affordableWorlds(int[] seeds, int trials) {
        double eventsPerWorld = cascades.apply(cascade -> {
            long before = cascade.events();
            OriginalVariants.Seeds one = OriginalVariants.Seeds.of(List.of(seeds));
            int world = 0;
            do {
                cascade.spreads(
                        one,
                        space.objective().values(),
                        RandomStream.derive(RandomStream.Branch.PILOT.of(key), world++));
            } while (world < FEWEST_WORLDS && !execution.outOfTime());
            return (1.0 + cascade.events() - before) / world;
        });
        return (int) Math.max(
                FEWEST_WORLDS, Math.min(MOST_WORLDS, accuracy.scaled(EVENTS_PER_PASS) / trials / eventsPerWorld));
    }

    /** Each pass has worlds of its own, so that a lucky swap is undone by the next. */
    private int[] afterPass(int[] start, int[] shortlist, int worlds, long passKey) {
        List<Swap> swaps = promisingSwaps(start, shortlist, worlds, passKey);
        int[] seeds = start;
        for (int made = 0; made < MOST_SWAPS_PER_PASS && !swaps.isEmpty() && !execution.outOfTime(); made++) {
            List<Swap> tried = swaps.subList(0, Math.min(swaps.size(), OriginalVariants.MOST_VARIANTS - 1));
            int[] before = seeds;
            List<int[]> sets = Stream.concat(Stream.of(before), tried.stream().map(swap -> swap.applyTo(before)))
                    .toList();
            double[] spreads = totals(sets, worlds, passKey);
            int best = SeedSpace.best(IntStream.range(0, spreads.length), set -> spreads[set]);
            if (best == 0 || execution.outOfTime()) {
                break;
            }
            seeds = sets.get(best);
            // Those that helped get another try beside the swap that was made, and fresh ones take the other places.
            Swap winner = tried.get(best - 1);
            List<Swap> all = swaps;
            swaps = IntStream.range(0, all.size())
                    .filter(i -> i >= tried.size() || spreads[i + 1] > spreads[0])
                    .mapToObj(all::get)
                    .filter(swap -> swap.rank() != winner.rank() && swap.newcomer() != winner.newcomer())
                    .filter(swap -> isAffordable(swap.applyTo(sets.get(best))))
                    .toList();
        }
        return seeds;
    }

    private List<Swap> promisingSwaps(int[] start, int[] shortlist, int worlds, long passKey) {
        IntOpenHashSet taken = new IntOpenHashSet(start);
        int[] outsiders =
                Arrays.stream(shortlist).filter(node -> !taken.contains(node)).toArray();
        int[] picks = space.freeAmong(start);
        double[] with = totals(
                Arrays.stream(outsiders)
                        .mapToObj(node -> IntStream.concat(Arrays.stream(start), IntStream.of(node))
                                .toArray())
                        .toList(),
                worlds,
                passKey);
        double[] without = totals(
                Arrays.stream(picks)
                        .mapToObj(leaving -> without(start, leaving))
                        .toList(),
                worlds,
                passKey);
        NodeWeights costs = space.objective().costs();
        double left = space.objective().after(picks).budget();
        List<Swap> swaps = new ArrayList<>();
        for (int pick = 0; pick < picks.length && !execution.outOfTime(); pick++) {
            for (int i = 0; i < outsiders.length; i++) {
                if (costs.of(outsiders[i]) <= left + costs.of(picks[pick])) {
                    swaps.add(new Swap(start.length - picks.length + pick, outsiders[i], without[pick] + with[i]));
                }
            }
            swaps.sort(Comparator.comparingDouble(swap -> -swap.promise()));
            swaps.subList(Math.min(swaps.size(), SWAPS_KEPT_PER_TRY * triesFor(start)), swaps.size())
                    .clear();
        }
        return swaps;
    }

    /** If time runs out, the worlds so far decide. */
    private boolean leadsClearly(int[] seeds, int[] rivals, int worlds) {
        Moments leads = new Moments();
        long[][] spreads = new long[worlds][];
        OriginalVariants.Seeds both = OriginalVariants.Seeds.of(List.of(seeds, rivals));
        long freshKey = RandomStream.Branch.CHECK.of(key);
        execution.run(
                worlds,
                () -> world -> spreads[world] = execution.outOfTime()
                        ? new long[2]
                        : cascades.apply(cascade -> cascade.spreads(
                                both, space.objective().values(), RandomStream.derive(freshKey, world))));
        Arrays.stream(spreads).forEach(pair -> leads.add((double) (pair[0] - pair[1])));
        return leads.mean() > CLEAR_LEAD * leads.standardError();
    }

    /** Each set's spread, summed over the worlds. It means nothing if time runs out. */
    private double[] totals(List<int[]> sets, int worlds, long worldsKey) {
        List<OriginalVariants.Seeds> groups = OriginalVariants.Seeds.inGroups(sets);
        double[] totals = new double[sets.size()];
        execution.run(groups.size() * worlds, () -> task -> {
            if (!execution.outOfTime()) {
                int group = task / worlds;
                long worldKey = RandomStream.derive(worldsKey, task % worlds);
                long[] spreads = cascades.apply(cascade ->
                        cascade.spreads(groups.get(group), space.objective().values(), worldKey));
                synchronized (totals) {
                    for (int variant = 0; variant < spreads.length; variant++) {
                        totals[group * OriginalVariants.MOST_VARIANTS + variant] += (double) spreads[variant];
                    }
                }
            }
        });
        return totals;
    }
}
