package org.temporalinfluence.sampling;

import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.objective.Coverage;

/**
 * The spread of a growing seed set, from the RR sets of one collection that it meets. A gain costs a pass over the
 * node's own sets.
 */
public final class RrSetCoverage implements Coverage {
    private final RrSetCollection sets;
    private final RrSetIndex index;
    private final RrSetDistribution distribution;
    private final double spreadPerSet;
    private final long[] isCovered;
    private long newlyCovered;
    private double unsampledSeeds;

    RrSetCoverage(RrSetCollection sets) {
        this.sets = sets;
        index = sets.index;
        distribution = sets.stream.distribution;
        spreadPerSet = distribution.sampledMass() / sets.size();
        isCovered = new long[index.setCount() / Long.SIZE + 1];
        // Sets from before a sentinel was fixed may hold it.
        addAll(sets.stream.sentinels);
    }

    @Override
    public double value() {
        // The sets that met a sentinel were never stored.
        return spreadPerSet * (sets.size() - index.setCount() + newlyCovered) + unsampledSeeds;
    }

    @Override
    public double gain(int node) {
        return spreadPerSet * uncoveredSetsOf(node) + distribution.unsampledSelf(node);
    }

    @Override
    public void add(int node) {
        newlyCovered += uncoveredSetsOf(node);
        index.forEachSetOf(node, set -> isCovered[set / Long.SIZE] |= 1L << set);
        unsampledSeeds += distribution.unsampledSelf(node);
    }

    /** The sum of the seeds' {@link RrSetDistribution#unsampledSelf}, which is known exactly. */
    public double unsampledSeeds() {
        return unsampledSeeds;
    }

    /** The standard error that the node's estimated gain has if its true gain is as given. */
    public double standardErrorAt(double gain, int node) {
        return Math.sqrt(spreadPerSet * Math.max(0, gain - distribution.unsampledSelf(node)));
    }

    /** The spread that one set stands for. */
    public double spreadPerSet() {
        return spreadPerSet;
    }

    /** The stored entries that lie in covered sets. It takes a pass over them all. */
    public long entriesCovered() {
        return newlyCovered == 0
                ? 0
                : IntStream.range(0, distribution.nodeCount())
                        .mapToLong(node -> index.countSetsOf(node, isCovered))
                        .sum();
    }

    private long uncoveredSetsOf(int node) {
        return index.countSetsOf(node) - (newlyCovered > 0 ? index.countSetsOf(node, isCovered) : 0);
    }
}
