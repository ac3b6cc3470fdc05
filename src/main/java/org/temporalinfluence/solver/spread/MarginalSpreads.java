package org.temporalinfluence.solver.spread;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.Network;
import org.temporalinfluence.diffusion.Sketch;
import org.temporalinfluence.diffusion.Walk;
import org.temporalinfluence.diffusion.Worlds;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Outcome;
import org.temporalinfluence.solver.Reporting;

/** Measures what each seed adds to those before it, by forward simulation in worlds that no search has seen. */
final class MarginalSpreads {
    private final long[] gains;
    private double squaredTotals;
    private int words;

    MarginalSpreads(Network network, int[] seeds, Accuracy accuracy, Execution execution) {
        gains = new long[seeds.length];
        long key = RandomStream.Purpose.REPORTING.key(accuracy.randomSeed());
        do {
            int first = words;
            long[] totals = new long[nextBatch(accuracy)];
            execution.forEachWithScratch("Measuring the seeds", totals.length, () -> {
                Sketch sketch = new Sketch(network, Walk.forwards(network));
                return task -> totals[task] =
                        simulate(sketch.reset(Worlds.ALL, RandomStream.derive(key, first + task)), seeds);
            });
            squaredTotals += Arrays.stream(totals)
                    .mapToDouble(total -> (double) total * total)
                    .sum();
            words += totals.length;
        } while (Reporting.needsMore(words, total(), standardError(), network, accuracy) && !execution.outOfTime());
    }

    List<Outcome.Seed> scored(int[] seeds) {
        return IntStream.range(0, seeds.length)
                .mapToObj(i -> new Outcome.Seed(seeds[i], perWorld(gains[i])))
                .toList();
    }

    double total() {
        return perWorld(Arrays.stream(gains).sum());
    }

    /** From the variance between words, since the worlds within one depend on each other. */
    double standardError() {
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

    private long simulate(Sketch sketch, int[] seeds) {
        long[] added = Arrays.stream(seeds).mapToLong(sketch::add).toArray();
        synchronized (gains) {
            Arrays.setAll(gains, i -> gains[i] + added[i]);
        }
        return Arrays.stream(added).sum();
    }

    private double perWorld(long count) {
        return (double) count / Worlds.PER_WORD / words;
    }
}
