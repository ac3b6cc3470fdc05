package org.temporalinfluence.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.Simulator;
import org.temporalinfluence.diffusion.Worlds;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Pool;
import org.temporalinfluence.execution.RandomStream;

/** Measures what each seed adds to those before it, by forward simulation in worlds that no search has seen. */
@Internal
public final class MarginalSpreads {
    private final long[] gains;
    private double squaredTotals;
    private int words;

    private final int[] seeds;

    /** {@code arcCount} says how much work a world may be. */
    public MarginalSpreads(
            Supplier<Simulator> simulators, int arcCount, int[] seeds, Accuracy accuracy, Execution execution) {
        this.seeds = seeds;
        gains = new long[seeds.length];
        long key = RandomStream.Purpose.REPORTING.key(accuracy.randomSeed());
        Pool<Simulator> pool = new Pool<>(simulators);
        do {
            int first = words;
            long[] totals = new long[nextBatch(accuracy)];
            execution.forEach(
                    "Measuring the seeds",
                    totals.length,
                    task -> totals[task] = record(pool.apply(simulator ->
                            simulator.gains(seeds, Worlds.PER_WORD, RandomStream.derive(key, first + task)))));
            squaredTotals += Arrays.stream(totals)
                    .mapToDouble(total -> (double) total * total)
                    .sum();
            words += totals.length;
        } while (Reporting.needsMore(words, total(), standardError(), arcCount, accuracy) && !execution.outOfTime());
    }

    public List<Outcome.Seed> scored() {
        return IntStream.range(0, seeds.length)
                .mapToObj(i -> new Outcome.Seed(seeds[i], perWorld(gains[i])))
                .toList();
    }

    public double total() {
        return perWorld(Arrays.stream(gains).sum());
    }

    /** From the variance between words, since the worlds within one depend on each other. */
    public double standardError() {
        double meanSquare = squaredTotals / words / Worlds.PER_WORD / Worlds.PER_WORD;
        return Math.sqrt(Math.max(0, meanSquare - total() * total()) / (words - 1));
    }

    /** Doubles the count, in steps small enough to notice a time limit. */
    private int nextBatch(Accuracy accuracy) {
        if (words == 0) {
            return Reporting.WORDS_FOR_A_VARIANCE;
        }
        Integer fixed = accuracy.simulations();
        return Math.min(Math.min(words, 256), fixed == null ? words : Worlds.wordsFor(fixed) - words);
    }

    private long record(long[] added) {
        synchronized (gains) {
            Arrays.setAll(gains, i -> gains[i] + added[i]);
        }
        return Arrays.stream(added).sum();
    }

    /** The mean of something that was counted over all the worlds. */
    public double perWorld(long count) {
        return (double) count / Worlds.PER_WORD / words;
    }
}
