package org.temporalinfluence.solver.cpsir;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.wake.LoneSeedTracer;
import org.temporalinfluence.diffusion.wake.WakeModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.Coverage;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.objective.SwapSearch;
import org.temporalinfluence.sampling.RrSetCollection;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.choosing.LoneCascades;
import org.temporalinfluence.solver.choosing.OpimRound;
import org.temporalinfluence.solver.choosing.Race;
import org.temporalinfluence.solver.measuring.Moments;

/**
 * Lone cascades under {@code REFRESH}, as a table with a bit for each contender and each node that any of them reaches
 * in a world. A {@link LoneSeedTracer} fills a world for all contenders at little more than the cost of one cascade.
 *
 * <p>It suits large cascades. An RR set must walk back to the very start before it meets a seed, whereas one world here
 * tells about every root.
 */
final class TracedCascades implements LoneCascades {
    // Tuning: beyond these sizes a table costs more than sampling on, unless the RR sets would be larger still.
    private static final int MOST_CONTENDERS = 4096;
    private static final int SMALL_TABLE_BYTES = 32 << 20;

    // Tuning: a block is one task, and the variance is taken between blocks, so there must be some dozens.
    private static final int WORLDS_PER_BLOCK = 16;
    private static final int FIRST_WORLDS = 32 * WORLDS_PER_BLOCK;
    private static final int PILOT_WORLDS = 8;

    /** Tuning: a word of bits that is passed on costs about this share of a wake. */
    private static final double WORK_PER_WORD = 1.0 / 12;

    // Tuning: swaps mend little after a few passes, and only the strongest rivals ever win a place.
    private static final int SWAP_PASSES = 3;
    private static final int SWAP_SHORTLIST = 32;

    /** The header of an array, and the reference to it. */
    private static final int ARRAY_BYTES = 24;

    private final WakeModel model;
    private final SeedSpace space;
    private final long key;
    private final Execution execution;
    private final MemoryBudget.Reservation memory;

    /** The required seeds and the contenders. */
    private int[] nodes = {};

    private final Int2IntOpenHashMap positionOf = new Int2IntOpenHashMap();
    private double affordableWorlds;
    private double bytesPerWorld;

    private TracedBlock[] blocks = {};
    private final double unit;

    TracedCascades(WakeModel model, SeedSpace space, Accuracy accuracy, Execution execution) {
        this.model = model;
        this.space = space;
        unit = TracedBlock.unitOf(space.objective().values());
        this.execution = execution;
        key = RandomStream.Purpose.REFINING.key(accuracy.randomSeed());
        memory = execution.memory().newPart();
    }

    @Override
    public boolean startAfter(OpimRound round) {
        nodes = space.withRequired(round.contenders());
        if (nodes.length == 0 || nodes.length > MOST_CONTENDERS) {
            return false;
        }
        IntStream.range(0, nodes.length).forEach(position -> positionOf.put(nodes[position], position));
        double rowsPerWorld = new LoneSeedTracer(model, nodes).meanRows(PILOT_WORLDS, key);
        bytesPerWorld = (double) bytesOfBlock(rowsPerWorld * WORLDS_PER_BLOCK) / WORLDS_PER_BLOCK;
        // A row costs about as much as an entry of an RR set, and every such set is checked by a fresh one.
        double inTime = 2
                * round.entriesWanted()
                / (rowsPerWorld * (1 + WORK_PER_WORD * LiveEdgeWorlds.wordsFor(nodes.length)));
        double mostBytes = Math.min(
                execution.availableMemory() / 2,
                Math.max(SMALL_TABLE_BYTES, RrSetCollection.peakBytes(round.entriesWanted())));
        affordableWorlds = Math.min(Race.MOST_WORLDS, Math.min(inTime, mostBytes / bytesPerWorld));
        return affordableWorlds >= FIRST_WORLDS;
    }

    @Override
    public long expectedBytes(OpimRound round, long samplingBytes) {
        return Math.max(samplingBytes, startAfter(round) ? (long) (affordableWorlds * bytesPerWorld) : 0);
    }

    /** It goes all the way at once, since a contender that dropped out would save next to nothing. */
    @Override
    public boolean growTowards(double wantedWorlds, int[] running) {
        if (wantedWorlds > affordableWorlds) {
            return false;
        }
        int first = blocks.length;
        blocks = Arrays.copyOf(blocks, (int) (Math.max(FIRST_WORLDS, wantedWorlds) / WORLDS_PER_BLOCK));
        execution.forEachWithScratch("Comparing the best candidates", blocks.length - first, () -> {
            LoneSeedTracer tracer = new LoneSeedTracer(model, nodes);
            return task -> blocks[first + task] = traceBlock(tracer, first + task);
        });
        return true;
    }

    @Override
    public int worlds() {
        return WORLDS_PER_BLOCK * blocks.length;
    }

    @Override
    public Coverage newCoverage() {
        return new BitCoverage();
    }

    @Override
    public double variance(int[] seeds) {
        BitCoverage coverage = new BitCoverage();
        coverage.addAll(seeds);
        Moments ofBlocks = new Moments();
        coverage.countsByBlock().forEach(ofBlocks::add);
        return unit * unit * ofBlocks.variance() / WORLDS_PER_BLOCK;
    }

    /** Each pick has to defend its place against the best lone seeds and the best additions. */
    @Override
    public int[] improved(int[] picks) {
        int[] seeds = space.withRequired(picks);
        int[] shortlist = Stream.of(coverageOf(), coverageOf(seeds))
                .flatMapToInt(coverage -> Arrays.stream(
                                space.rankedBy(node -> positionOf.containsKey(node) ? coverage.gain(node) : -1))
                        .limit(SWAP_SHORTLIST))
                .filter(positionOf::containsKey)
                .distinct()
                .toArray();
        SwapSearch swaps = (leaving, others) -> {
            Coverage coverage = coverageOf(others);
            return SeedSpace.best(IntStream.concat(IntStream.of(leaving), Arrays.stream(shortlist)), coverage::gain);
        };
        int[] swapped = swaps.improve(seeds, space.required().length, SWAP_PASSES, execution);
        return space.greedyPicks(space.freeAmong(swapped), coverageOf(space.required()));
    }

    @Override
    public void close() {
        memory.close();
        blocks = new TracedBlock[0];
    }

    private long bytesOfBlock(double rows) {
        return (long) (nodes.length * (rows / Byte.SIZE + Long.BYTES + ARRAY_BYTES));
    }

    private TracedBlock traceBlock(LoneSeedTracer tracer, int block) {
        long roundingKey = RandomStream.derive(RandomStream.Branch.THINNING.of(key), block);
        TracedBlock.Builder rows =
                new TracedBlock.Builder(nodes.length, space.objective().values(), roundingKey);
        for (int world = block * WORLDS_PER_BLOCK; world < (block + 1) * WORLDS_PER_BLOCK; world++) {
            tracer.trace(RandomStream.derive(key, world), rows::add);
        }
        memory.grow(bytesOfBlock(rows.rowCount()));
        return rows.build();
    }

    private final class BitCoverage implements Coverage {
        private final long[][] covered = Arrays.stream(blocks)
                .map(block -> new long[block.weights().length])
                .toArray(long[][]::new);

        @Override
        public double value() {
            return unit * countsByBlock().sum() / worlds();
        }

        @Override
        public double gain(int node) {
            execution.checkCancelled();
            int position = positionOf.get(node);
            long gain = 0;
            for (int block = 0; block < covered.length; block++) {
                gain += blocks[block].gain(position, covered[block]);
            }
            return unit * gain / worlds();
        }

        @Override
        public void add(int node) {
            int position = positionOf.get(node);
            for (int block = 0; block < covered.length; block++) {
                long[] own = blocks[block].columns()[position];
                long[] taken = covered[block];
                for (int word = 0; word < own.length; word++) {
                    taken[word] |= own[word];
                }
            }
        }

        LongStream countsByBlock() {
            return IntStream.range(0, covered.length).mapToLong(block -> blocks[block].weightOf(covered[block]));
        }
    }
}
