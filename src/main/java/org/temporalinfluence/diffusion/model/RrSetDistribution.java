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

    /** Guarantee: the same where nothing has any worth. It is far below the least value that counts. */
    private static final double NO_WORTH = 1e-60;

    private final double[] quiet;
    private final IntToDoubleFunction value;
    private final Function<int[], RrSetSampler> samplers;
    private final CumulativeMass roots;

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
        roots = new CumulativeMass(
                quiet.length, node -> value.applyAsDouble(node) * Math.max(LEAST_MASS, 1 - quiet[node]));
    }

    /** The distribution for a spread in which each node counts by its value. */
    public RrSetDistribution weightedBy(NodeWeights values) {
        if (values.areAllOne()) {
            return this;
        }
        RrSetDistribution weighted = new RrSetDistribution(quiet, node -> value(node) * values.of(node), samplers);
        // All the worth may lie with nodes that never join.
        return weighted.sampledMass() > 0 ? weighted : new RrSetDistribution(quiet, node -> NO_WORTH, samplers);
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
        return roots.total();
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

    /** See {@link CumulativeMass#nodeAt}. */
    public int rootAt(double position, int earliest) {
        return roots.nodeAt(position, earliest);
    }

    /**
     * A sampler for one thread. A set ends as soon as it meets one of the {@code sentinels}: it is covered, whoever
     * else is in it.
     */
    public RrSetSampler newSampler(int[] sentinels) {
        return samplers.apply(sentinels);
    }
}
