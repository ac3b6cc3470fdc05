package org.temporalinfluence.diffusion.model;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.temporalinfluence.objective.NodeWeights;

/**
 * The distribution of a model's RR sets: how the root is picked, and the sampler that grows a set from it. Immutable.
 *
 * <p>The spread of some seeds is the total value of all nodes times the chance that the seeds meet a random RR set
 * (Borgs, Brautbar, Chayes and Lucier, 2014). A <em>quiet</em> root, one without a live in-arc, is alone in its set.
 * Such sets are accounted for exactly and never drawn: a node is a root in proportion to its value times its chance of
 * not being quiet. So the spread is {@link #sampledMass} times the share of the drawn sets that the seeds meet, plus
 * each seed's {@link #unsampledSelf}.
 */
public final class RrSetDistribution {
    /** Guarantee: there is something to draw even where every probability is 0. */
    private static final double LEAST_MASS = 1e-12;

    private final double[] quiet;
    private final IntToDoubleFunction value;
    private final Function<int[], RrSetSampler> samplers;
    private final double[] massThrough;

    /**
     * Takes one pass over the nodes.
     *
     * @param quiet each node's chance of having no live in-arc, which the samplers rule out for their roots
     * @param value what each node counts for itself as a seed
     * @param samplers makes a sampler whose sets end at the given sentinels
     */
    public RrSetDistribution(double[] quiet, IntToDoubleFunction value, Function<int[], RrSetSampler> samplers) {
        this.quiet = quiet;
        this.value = value;
        this.samplers = samplers;
        massThrough = new double[quiet.length];
        double sum = 0;
        for (int node = 0; node < quiet.length; node++) {
            sum += value.applyAsDouble(node) * Math.max(LEAST_MASS, 1 - quiet[node]);
            massThrough[node] = sum;
        }
    }

    /** The distribution for a spread in which each node counts by its value. */
    public RrSetDistribution weightedBy(NodeWeights values) {
        return values.areAllOne()
                ? this
                : new RrSetDistribution(quiet, node -> value(node) * values.of(node), samplers);
    }

    /** The distribution for a spread in which only these nodes count. Cascades still pass through all. */
    public RrSetDistribution within(IntPredicate counts) {
        return new RrSetDistribution(quiet, node -> counts.test(node) ? value(node) : 0, samplers);
    }

    public int nodeCount() {
        return quiet.length;
    }

    /** The spread that all the RR sets which can be drawn stand for together. */
    public double sampledMass() {
        return massThrough[massThrough.length - 1];
    }

    /** What a seed counts for itself. */
    public double value(int node) {
        return value.applyAsDouble(node);
    }

    /**
     * Seeding a node always activates it, but the RR sets in which it is a quiet root are never drawn. This is the part
     * of the node's own value that they would have held.
     */
    public double unsampledSelf(int node) {
        return value(node) * Math.min(1 - LEAST_MASS, quiet[node]);
    }

    /** The sum of the seeds' {@link #unsampledSelf}. */
    public double unsampledSelves(int[] seeds) {
        return Arrays.stream(seeds).mapToDouble(this::unsampledSelf).sum();
    }

    /** The least spread of distinct seeds that meet at least this share of the RR sets. */
    public double spreadAtLeast(int[] seeds, double share) {
        return Math.max(Arrays.stream(seeds).mapToDouble(value).sum(), sampledMass() * share + unsampledSelves(seeds));
    }

    /**
     * The root at a position between 0 and {@link #sampledMass}. Callers ask for rising positions, so the search
     * gallops on from the {@code earliest} root that it could be.
     */
    public int rootAt(double position, int earliest) {
        double inside = Math.min(position, Math.nextDown(sampledMass()));
        int root = earliest;
        for (int stride = 1; massThrough[root] <= inside; ) {
            boolean fits = root + stride < massThrough.length && massThrough[root + stride - 1] <= inside;
            root += fits ? stride : 0;
            stride = fits ? 2 * stride : stride / 2;
        }
        return root;
    }

    /**
     * A sampler for one thread. A set ends as soon as it meets one of the {@code sentinels}: it is covered, whoever
     * else is in it.
     */
    public RrSetSampler newSampler(int[] sentinels) {
        return samplers.apply(sentinels);
    }
}
