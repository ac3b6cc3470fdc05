package org.temporalinfluence.sampling;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import org.temporalinfluence.diffusion.model.DrawnSets;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.model.RrSetSampler;
import org.temporalinfluence.diffusion.model.StratifiedRoots;
import org.temporalinfluence.diffusion.network.LiveArcSearch;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Pool;

/**
 * Draws numbered RR sets in parallel, a batch at a time. It stores none: each set is counted or handed on.
 *
 * <p>Each batch has {@link StratifiedRoots}, and each set a key of its own, so results do not depend on the
 * threads. A batch costs its sets, plus a sampler with arrays over the nodes for each thread.
 */
public final class RrSetStream {
    // Tuning: a batch is cut into at most so many chunks, the tasks of the threads, with at least so many sets in each.
    // Guarantee: the cut does not depend on the threads, since it changes the work that is counted.
    private static final int MOST_CHUNKS = 64;
    private static final int SMALLEST_CHUNK = 2;

    /** Tuning: a sampler gets so many roots at a time, to spread the cost of a call. */
    private static final int ROOTS_AT_ONCE = 1024;
    // Tuning: a run of batches draws its first sets however late it is. A batch then multiplies the sets by at most the
    // factor, and takes at most this much work, so that a time limit is noticed within a tenth of a second or so.
    private static final int FIRST_SETS = 4;
    private static final int FASTEST_GROWTH = 16;
    private static final double WORK_PER_BATCH = 1 << 21;

    /** Tuning: if the first sets took less work than this, the next batch is drawn however late it is too. */
    private static final double WORK_OF_SMALL_SETS = 1 << 12;

    /** For a batch that is drawn to its end, whatever the time. */
    static final BooleanSupplier NEVER = () -> false;

    final RrSetDistribution distribution;
    int[] sentinels;
    private final long key;
    private final Execution execution;
    private final LongAdder steps = new LongAdder();
    private int mostNodes = Integer.MAX_VALUE;
    private String phase = "Checking the seeds";

    /** In a run of batches, the sets that progress is shown against. */
    private int plannedSets;

    /** Receives the sets on one thread. Each chunk's come in order. */
    public interface Sink {
        void accept(int chunk, DrawnSets sets);
    }

    /** A stream whose sets end at the {@code sentinels}. To measure seeds, pass them as the sentinels. */
    public RrSetStream(RrSetDistribution distribution, int[] sentinels, long key, Execution execution) {
        this.distribution = distribution;
        this.sentinels = sentinels;
        this.key = key;
        this.execution = execution;
    }

    /** Shows its progress under this name from now on. */
    public RrSetStream showing(String newPhase) {
        phase = newPhase;
        return this;
    }

    /** Draws so many sets as one batch, and returns how many hold a sentinel. */
    public long countCovered(int sets) {
        return countCovered(0, sets);
    }

    /** How many of the sets {@code first … end − 1} hold a sentinel, or nothing if time runs out first. */
    public OptionalLong countCoveredUnlessLate(int first, int end) {
        long covered = draw(first, end, (chunk, drawn) -> {}, execution::outOfTime);
        return execution.hasRunOutOfTime() ? OptionalLong.empty() : OptionalLong.of(covered);
    }

    /** As {@link #countCovered(int)}, but if time runs out, it draws {@code setsWhenLate} others instead. */
    public Covered coveredUnlessLate(int sets, int setsWhenLate) {
        OptionalLong covered = countCoveredUnlessLate(0, sets);
        return covered.isEmpty()
                ? new Covered(setsWhenLate, (double) countCovered(sets, sets + setsWhenLate) / setsWhenLate)
                : new Covered(sets, (double) covered.getAsLong() / sets);
    }

    /** Each node's spread as a lone seed beside the sentinels, and the spread that one set stood for. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Gains(double[] spreads, double spreadPerSet) {}

    /** Draws so many sets, or fewer if they would take more than so much work or time runs out. */
    public Gains loneSpreads(int mostSets, double mostWork) {
        Queue<long[]> tallies = new ConcurrentLinkedQueue<>();
        Pool<long[]> idle = new Pool<>(() -> {
            long[] held = new long[distribution.nodeCount()];
            tallies.add(held);
            return held;
        });
        Sink tally = (chunk, sets) -> idle.use(sets::countMembers);
        int sets = inBatches(mostSets, mostWork, (first, end) -> draw(first, end, tally, NEVER));
        double spreadPerSet = distribution.sampledMass() / sets;
        double[] spreads = new double[distribution.nodeCount()];
        tallies.forEach(held -> Arrays.setAll(spreads, node -> spreads[node] + (double) held[node]));
        Arrays.setAll(spreads, node -> distribution.value(node) + spreadPerSet * spreads[node]);
        return new Gains(spreads, spreadPerSet);
    }

    /** How many sets were drawn, and the share of them that hold a sentinel. */
    public record Covered(int samples, double share) {}

    /** Counts the sets that hold a sentinel, in batches, so that a time limit can end it early. */
    public Covered coveredInTime(int mostSets) {
        LongAdder covered = new LongAdder();
        int sets = inBatches(mostSets, Double.POSITIVE_INFINITY, (first, end) -> covered.add(countCovered(first, end)));
        return new Covered(sets, covered.doubleValue() / sets);
    }

    /** Draws the sets {@code first … end − 1} as one batch. */
    private interface BatchDrawer {
        void draw(int first, int end);
    }

    /** Draws batches until there are enough sets, or work or time has run out. Returns their number. */
    private int inBatches(int mostSets, double mostWork, BatchDrawer drawer) {
        int drawn = Math.min(mostSets, FIRST_SETS);
        plannedSets = mostSets;
        drawer.draw(0, drawn);
        while (drawn < plannedSets
                && ((drawn == FIRST_SETS && work() < WORK_OF_SMALL_SETS) || !execution.outOfTime())) {
            double workPerSet = Math.max(1, work() / drawn);
            plannedSets = (int) Math.min(mostSets, Math.max(drawn + 1, mostWork / workPerSet));
            // Each batch makes its samplers anew, which takes a pass over the nodes.
            double affordable = Math.max(FIRST_SETS, Math.max(WORK_PER_BATCH, distribution.nodeCount()) / workPerSet);
            int end = (int) Math.min(plannedSets, Math.min((double) FASTEST_GROWTH * drawn, drawn + affordable));
            drawer.draw(drawn, end);
            drawn = end;
        }
        return drawn;
    }

    /** The work that all sets so far have taken. See {@link DrawnSets}. */
    public double work() {
        return steps.doubleValue() / LiveArcSearch.STEPS_PER_WORK;
    }

    /** See {@link RrSetSampler#capAt}. */
    void capAt(int nodes) {
        mostNodes = nodes;
    }

    static int chunksFor(int sets) {
        return Math.max(1, Math.min(MOST_CHUNKS, sets / SMALLEST_CHUNK));
    }

    /**
     * Draws the sets {@code first … end − 1} as one batch, and returns how many hold a sentinel. Once {@code givesUp}
     * says so, it leaves the batch unfinished, and so biased.
     */
    long draw(int first, int end, Sink sink, BooleanSupplier givesUp) {
        int chunks = chunksFor(end - first);
        StratifiedRoots batch = new StratifiedRoots(distribution, key, first, end - first);
        LongAdder covered = new LongAdder();
        double before = plannedSets > 0 ? (double) first / plannedSets : 0;
        double share = plannedSets > 0 ? (double) (end - first) / plannedSets : 1;
        execution.progress(phase, before);
        execution.run(chunks, () -> {
            RrSetSampler sampler = distribution.newSampler(sentinels);
            sampler.capAt(mostNodes);
            return chunk -> {
                execution.progress(phase, before + share * chunk / chunks);
                covered.add(drawChunk(sampler, chunk, batch, sink, givesUp));
            };
        });
        return covered.sum();
    }

    private long countCovered(int first, int end) {
        return draw(first, end, (chunk, sets) -> {}, NEVER);
    }

    private long drawChunk(RrSetSampler sampler, int chunk, StratifiedRoots batch, Sink sink, BooleanSupplier givesUp) {
        int chunks = chunksFor(batch.size());
        int start = (int) ((long) batch.size() * chunk / chunks);
        int end = (int) (batch.size() * (chunk + 1L) / chunks);
        int[] roots = new int[Math.min(ROOTS_AT_ONCE, end - start)];
        long[] keys = new long[roots.length];
        long covered = 0;
        for (int next = start; next < end; next += roots.length) {
            int count = Math.min(roots.length, end - next);
            batch.pick(next, count, roots, keys);
            for (int drawn = 0; drawn < count; ) {
                execution.checkCancelled();
                if (givesUp.getAsBoolean()) {
                    return covered;
                }
                DrawnSets sets = sampler.draw(roots, keys, drawn, count);
                sink.accept(chunk, sets);
                steps.add(sets.steps());
                covered += sets.covered();
                drawn += sets.count();
            }
        }
        return covered;
    }
}
