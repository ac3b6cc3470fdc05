package org.temporalinfluence.solver.cpsir;

import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.wake.LoneSeedTracer;
import org.temporalinfluence.diffusion.wake.WakeNetwork;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.choosing.OpimC;
import org.temporalinfluence.solver.choosing.OpimRound;

/**
 * Settles the choice among the best candidates in whole worlds, by greedy and then swaps. A reverse sample must walk back to
 * the very start before it meets a seed, so where cascades are dense, a world tells about every node for the cost of a few.
 */
record OriginChoice(WakeNetwork network, SeedSpace space, Accuracy accuracy, Execution execution)
        implements OpimC.Finish {
    private static final int MOST_ORIGINS = 4096;
    /** Beyond this, the table may take no more than the samples would. */
    private static final int SMALL_TABLE_BYTES = 32 << 20;

    private static final int PILOT_WORLDS = 8;
    private static final int FIRST_BLOCKS = 32;
    private static final int MOST_BLOCKS = 2048;
    private static final double ERROR_SHARE = 0.5;
    private static final int SWAP_PASSES = 3;
    private static final int SWAP_SHORTLIST = 32;
    /** A word of bits passed on costs about this share of a wake. */
    private static final double WORK_PER_WORD = 1.0 / 12;

    /** How large the table may grow before sampling on is cheaper. */
    private record Allowance(double blocks, double bytesPerBlock) {}

    @Override
    public int @Nullable [] after(OpimRound round) {
        int[] origins = space.withRequired(round.contenders());
        Allowance allowance = allowance(round, origins);
        if (allowance == null) {
            return null;
        }
        try (TracedCascades table = new TracedCascades(network, origins, key(), execution)) {
            int[] winners = choose(table, origins.length, allowance.blocks());
            return winners == null
                    ? null
                    : Arrays.stream(winners).map(position -> origins[position]).toArray();
        }
    }

    @Override
    public double expectedBytes(OpimRound round, double sampling) {
        Allowance allowance = allowance(round, space.withRequired(round.contenders()));
        return allowance == null ? sampling : Math.max(sampling, allowance.blocks() * allowance.bytesPerBlock());
    }

    /** Null if not even the first blocks would pay. */
    private @Nullable Allowance allowance(OpimRound round, int[] origins) {
        if (origins.length > MOST_ORIGINS) {
            return null;
        }
        LoneSeedTracer pilot = new LoneSeedTracer(network, origins);
        LongAdder rows = new LongAdder();
        double wakes = IntStream.range(0, PILOT_WORLDS)
                .map(world -> pilot.trace(RandomStream.derive(key(), world), row -> rows.increment()))
                .average()
                .orElseThrow();
        double rowsPerWorld = rows.doubleValue() / PILOT_WORLDS;
        double samplingWork = 2 * round.samplesWanted() * round.entriesPerSample() * wakes / rowsPerWorld;
        double bytesPerWorld = origins.length * (rowsPerWorld / Byte.SIZE + 2);
        double worlds = Math.min(
                2 * samplingWork / (wakes * (1 + WORK_PER_WORD * LiveEdgeWorlds.wordsFor(origins.length))),
                Math.min((double) execution.availableMemory() / 2, Math.max(SMALL_TABLE_BYTES, round.bytesWanted()))
                        / bytesPerWorld);
        double blocks = Math.min(MOST_BLOCKS, worlds / TracedCascades.WORLDS_PER_BLOCK);
        return blocks >= FIRST_BLOCKS ? new Allowance(blocks, bytesPerWorld * TracedCascades.WORLDS_PER_BLOCK) : null;
    }

    private long key() {
        return RandomStream.Purpose.REFINING.key(accuracy.randomSeed());
    }

    /** Null once it is clear that more than {@code mostBlocks} are needed. */
    private int @Nullable [] choose(TracedCascades table, int originCount, double mostBlocks) {
        int[] required = IntStream.range(0, space.required().length).toArray();
        int[] free = IntStream.range(required.length, originCount).toArray();
        int[] seeds = new int[0];
        for (double blocks = FIRST_BLOCKS; blocks <= mostBlocks; ) {
            int known = table.blocks();
            table.growTo((int) blocks);
            double[] earlier = table.coverOf(seeds).spreads();
            boolean heldUp = known > 0
                    && mean(earlier, 0, known) <= (1 + accuracy.epsilon()) * mean(earlier, known, earlier.length);
            seeds = greedy(table, required, free);
            double wanted = blocksWanted(table.coverOf(seeds).spreads());
            if ((heldUp && table.blocks() >= wanted) || execution.outOfTime()) {
                return greedy(table, required, swapped(table, seeds, free));
            }
            blocks = Math.max(1.5 * table.blocks(), 1.1 * wanted);
        }
        return null;
    }

    private int[] greedy(TracedCascades table, int[] required, int[] candidates) {
        return IntStream.concat(
                        Arrays.stream(required),
                        Arrays.stream(new LazyGreedy(candidates, table.coverOf(required))
                                .pick(space.picks(), Double.NEGATIVE_INFINITY)))
                .toArray();
    }

    /** The picks, after each has had to defend its place against the best lone seeds and the best additions. */
    private int[] swapped(TracedCascades table, int[] start, int[] free) {
        int[] seeds = start.clone();
        int firstPick = seeds.length - space.picks();
        int[] shortlist = Stream.of(table.coverOf(), table.coverOf(start))
                .flatMapToInt(cover -> {
                    double[] gains =
                            Arrays.stream(free).mapToDouble(cover::gain).toArray();
                    return Arrays.stream(free)
                            .boxed()
                            .sorted(Comparator.comparingDouble(origin -> -gains[origin - firstPick]))
                            .limit(SWAP_SHORTLIST)
                            .mapToInt(Integer::intValue);
                })
                .distinct()
                .toArray();
        boolean changed = true;
        for (int pass = 0; changed && pass < SWAP_PASSES; pass++) {
            changed = false;
            for (int rank = seeds.length - 1; rank >= firstPick && !execution.outOfTime(); rank--) {
                int leaving = seeds[rank];
                TracedCascades.Cover others = table.coverOf(
                        Arrays.stream(seeds).filter(seed -> seed != leaving).toArray());
                double best = others.gain(leaving);
                for (int rival : shortlist) {
                    double gain = others.gain(rival);
                    if (gain > best) {
                        best = gain;
                        seeds[rank] = rival;
                        changed = true;
                    }
                }
            }
        }
        return Arrays.copyOfRange(seeds, firstPick, seeds.length);
    }

    private double blocksWanted(double[] spreads) {
        double mean = mean(spreads, 0, spreads.length);
        double allowed = ERROR_SHARE * accuracy.epsilon() * mean;
        return Arrays.stream(spreads)
                        .map(spread -> (spread - mean) * (spread - mean))
                        .sum()
                / (spreads.length - 1)
                / (allowed * allowed);
    }

    private static double mean(double[] values, int from, int end) {
        return Arrays.stream(values, from, end).average().orElseThrow();
    }
}
