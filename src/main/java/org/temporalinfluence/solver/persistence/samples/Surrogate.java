package org.temporalinfluence.solver.persistence.samples;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.sampling.packed.PackedRrSets;
import org.temporalinfluence.sampling.packed.PackedSeedCounts;

/**
 * A linear stand-in for the RR sets of a layer that some typical picks pass by a wide margin, so that a search hardly
 * needs exact figures there. Seeds are taken to cover {@code base} RR sets plus a fixed number each, whoever else is a
 * seed. For a typical seed that number is what would be lost without it, and for any other node it is what the node
 * would add. This is exact for the typical picks, and close for sets like them.
 *
 * @param setsOfNode each node's fixed number of RR sets, in the order in which the nodes were given
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Surrogate(long base, int[] setsOfNode) {
    /**
     * Tuning: a wider margin gives fewer layers a surrogate, which is slower and more exact. The unit is the root of
     * the sum of the seeds' squared gains, which is about how far the spread would move if each seed gave way to
     * another like it.
     */
    private static final double WIDE_MARGIN = 0.3;

    /** Tuning: with fewer seeds in the layer, one swap changes too much of what the others add. */
    private static final int FEWEST_SEEDS = 24;

    /**
     * For the {@code nodes} of the layer's network. Null if the margin is narrow, or few of the seeds have an arc
     * there.
     */
    static @Nullable Surrogate around(int[] picks, SampledProblem problem, int layer, int[] nodes) {
        PackedRrSets rrSets = problem.rrSets().get(layer);
        int[] all = problem.space().withRequired(picks);
        int[] seeds = rrSets.network().nodesAmong(all);
        if (seeds.length < FEWEST_SEEDS) {
            return null;
        }
        PackedSeedCounts counts = new PackedSeedCounts(rrSets.rows());
        long covered = 0;
        double squaredGains = 0;
        double unsampled = problem.goal().idleValue(all) - problem.goal().idleValue(seeds, rrSets.network());
        for (int seed : seeds) {
            long gain = counts.add(rrSets.rowOf(seed));
            covered += gain;
            squaredGains += (double) gain * gain;
            unsampled += rrSets.unsampledSelf(seed);
        }
        double atWorst = unsampled + rrSets.spreadPerSet() * (covered - WIDE_MARGIN * Math.sqrt(squaredGains));
        if (!problem.goal().passes(problem.snapshot(layer), atWorst)) {
            return null;
        }
        IntOpenHashSet isSeed = new IntOpenHashSet(seeds);
        int[] setsOfNode = new int[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            int row = rrSets.rowOf(nodes[i]);
            setsOfNode[i] = (int) (isSeed.contains(nodes[i]) ? counts.loss(row) : counts.gain(row));
        }
        long losses =
                Arrays.stream(seeds).map(rrSets::rowOf).mapToLong(counts::loss).sum();
        return new Surrogate(covered - losses, setsOfNode);
    }
}
