package org.temporalinfluence.reference;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** Persistence, straight from its definition. */
public final class PlainPersistence {
    private static final int FIRST_RUNS = 400;
    private static final int MOST_RUNS = 102_400;

    private PlainPersistence() {}

    public static int of(boolean[] passes, int minDuration, int window) {
        boolean[] counts = new boolean[passes.length];
        for (int first = 0; first + window <= passes.length; first++) {
            if (IntStream.range(first, first + window)
                            .filter(snapshot -> passes[snapshot])
                            .count()
                    >= minDuration) {
                IntStream.range(first, first + window).forEach(snapshot -> counts[snapshot] = true);
            }
        }
        return (int) IntStream.range(0, counts.length)
                .filter(snapshot -> counts[snapshot])
                .count();
    }

    /** By the plain simulator, in unbroken runs of two. */
    public static int simulated(List<PlainSnapshot> snapshots, Collection<Integer> seeds, double threshold) {
        return of(simulatedPasses(snapshots, seeds, threshold), 2, 2);
    }

    /** With more cascades where a snapshot is near the threshold. */
    public static boolean[] simulatedPasses(
            List<PlainSnapshot> snapshots, Collection<Integer> seeds, double threshold) {
        boolean[] passes = new boolean[snapshots.size()];
        IntStream.range(0, passes.length).parallel().forEach(snapshot -> {
            PlainSimulator simulator = new PlainSimulator(snapshots.get(snapshot), snapshot);
            Estimate estimate = simulator.spread(seeds, FIRST_RUNS);
            for (int runs = 4 * FIRST_RUNS;
                    runs <= MOST_RUNS && Math.abs(estimate.mean() - threshold) < 4 * estimate.standardError();
                    runs *= 4) {
                estimate = simulator.spread(seeds, runs);
            }
            passes[snapshot] = estimate.mean() >= threshold;
        });
        return passes;
    }
}
