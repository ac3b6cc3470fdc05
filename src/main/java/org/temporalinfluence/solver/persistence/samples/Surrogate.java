package org.temporalinfluence.solver.persistence.samples;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.sampling.packed.PackedRrSets;
import org.temporalinfluence.sampling.packed.PackedSeedCounts;

/**
 * Stands in for the samples of a layer that some picks pass by a wide margin, where a search hardly needs exact figures. A node is worth
 * what it adds to those picks, or what would go with it, whoever else is a seed. That is exact for them and close for sets like them.
 * Figures are numbers of samples.
 */
final class Surrogate {
    /** In units of how far the spread would move if every pick gave way to another like it. */
    private static final double WIDE_MARGIN = 0.3;
    /** With fewer, one swap changes too much of what the others are worth. */
    private static final int FEWEST_SEEDS = 24;

    private final long base;
    private final int[] worth;

    private Surrogate(long base, int[] worth) {
        this.base = base;
        this.worth = worth;
    }

    /** For the {@code nodes} of the layer's network. Null if the margin is narrow, or few of the seeds have an arc there. */
    static @Nullable Surrogate around(int[] picks, SampledProblem problem, int layer, int[] nodes) {
        PackedRrSets samples = problem.samples().get(layer);
        int[] seeds = samples.network().nodesAmong(problem.space().withRequired(picks));
        if (seeds.length < FEWEST_SEEDS) {
            return null;
        }
        PackedSeedCounts coverage = new PackedSeedCounts(samples.rows());
        long covered = 0;
        double squaredGains = 0;
        double unsampled =
                (double) problem.goal().idleSeedWorth() * (problem.space().seedSetSize() - seeds.length);
        for (int seed : seeds) {
            long gain = coverage.add(samples.rowOf(seed));
            covered += gain;
            squaredGains += (double) gain * gain;
            unsampled += samples.unsampledSelf(seed);
        }
        double atWorst = unsampled + samples.weight() * (covered - WIDE_MARGIN * Math.sqrt(squaredGains));
        if (!problem.goal().passes(problem.networks().snapshot(layer), atWorst)) {
            return null;
        }
        IntOpenHashSet isSeed = new IntOpenHashSet(seeds);
        return new Surrogate(
                covered
                        - Arrays.stream(seeds)
                                .mapToLong(seed -> coverage.loss(samples.rowOf(seed)))
                                .sum(),
                Arrays.stream(nodes)
                        .map(node -> (int)
                                (isSeed.contains(node)
                                        ? coverage.loss(samples.rowOf(node))
                                        : coverage.gain(samples.rowOf(node))))
                        .toArray());
    }

    /** What is covered before any node's worth is counted. */
    long base() {
        return base;
    }

    /** By the node's position among those given. */
    int worth(int position) {
        return worth[position];
    }
}
