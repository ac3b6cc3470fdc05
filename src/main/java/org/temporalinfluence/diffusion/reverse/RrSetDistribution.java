package org.temporalinfluence.diffusion.reverse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.temporalinfluence.diffusion.network.LiveInArcs;
import org.temporalinfluence.diffusion.network.Network;

/**
 * Where reverse samples come from. A root without a live in-arc is alone in its sample, so that case is counted and never
 * drawn: a node is a root in proportion to its chance of having one. Immutable.
 */
public final class RrSetDistribution {
    // Leaves something to draw where every probability is 0.
    private static final double LEAST_WEIGHT = 1e-12;

    private final double[] quiet;
    private final IntToDoubleFunction worth;
    private final Function<int[], RrSetSampler> walks;
    private final double[] weightThrough;

    /**
     * @param quiet each node's chance of having no live in-arc, which the walks rule out for their roots
     * @param worth what a seed counts for itself
     * @param walks makes a walk that ends at the given seeds
     */
    public RrSetDistribution(double[] quiet, IntToDoubleFunction worth, Function<int[], RrSetSampler> walks) {
        this.quiet = quiet;
        this.worth = worth;
        this.walks = walks;
        weightThrough = new double[quiet.length];
        double sum = 0;
        for (int node = 0; node < quiet.length; node++) {
            sum += worth.applyAsDouble(node) * Math.max(LEAST_WEIGHT, 1 - quiet[node]);
            weightThrough[node] = sum;
        }
    }

    /** For plain cascades. */
    public static RrSetDistribution of(Network network) {
        LiveInArcs liveArcs = network.liveArcs();
        double[] quiet = liveArcs.quietChances(network.nodeCount());
        return new RrSetDistribution(
                quiet, node -> 1, seeds -> new PlainRrSetSampler(network.incoming, liveArcs, quiet, seeds));
    }

    /**
     * For cascades that leave out the {@code active} nodes, a set that may grow between samples. Roots keep their weights, and
     * a sample from an active one means nothing.
     */
    public static Function<BitSet, RrSetDistribution> residualsOf(Network network) {
        LiveInArcs liveArcs = network.liveArcs();
        double[] quiet = liveArcs.quietChances(network.nodeCount());
        return active -> {
            LiveInArcs left = network.triggering.without(arc -> active.get(network.source(arc)), liveArcs);
            return new RrSetDistribution(
                    quiet, node -> 1, seeds -> new PlainRrSetSampler(network.incoming, left, quiet, seeds));
        };
    }

    /** The same cascades, with only these nodes counted. */
    public RrSetDistribution within(IntPredicate counts) {
        return new RrSetDistribution(quiet, node -> counts.test(node) ? worth(node) : 0, walks);
    }

    public int nodeCount() {
        return quiet.length;
    }

    /** The spread that all samples together stand for. */
    public double weight() {
        return weightThrough[weightThrough.length - 1];
    }

    /** What a seed counts for itself. */
    public double worth(int node) {
        return worth.applyAsDouble(node);
    }

    /** The part of that which no sample shows. */
    public double unsampledSelf(int node) {
        return worth(node) * Math.min(1 - LEAST_WEIGHT, quiet[node]);
    }

    /** For distinct seeds that cover at least this share of the samples. */
    public double spreadAtLeast(int[] seeds, double share) {
        return Math.max(
                Arrays.stream(seeds).mapToDouble(worth).sum(),
                weight() * share
                        + Arrays.stream(seeds).mapToDouble(this::unsampledSelf).sum());
    }

    /** The root at a position between 0 and {@link #weight}, looking from {@code earliest} on. */
    public int rootAt(double position, int earliest) {
        double inside = Math.min(position, Math.nextDown(weight()));
        int root = earliest;
        for (int stride = 1; weightThrough[root] <= inside; ) {
            boolean fits = root + stride < weightThrough.length && weightThrough[root + stride - 1] <= inside;
            root += fits ? stride : 0;
            stride = fits ? 2 * stride : stride / 2;
        }
        return root;
    }

    /** One for each thread. A sample ends as soon as it meets a seed: it is covered, whoever else is in it. */
    public RrSetSampler newWalk(int[] seeds) {
        return walks.apply(seeds);
    }
}
