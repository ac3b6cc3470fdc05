package org.temporalinfluence.sampling;

import java.util.Arrays;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.objective.Coverage;

/**
 * The spread of a growing seed set, from the RR sets of one collection that it meets. A gain costs a pass over the
 * node's own sets.
 */
public final class RrSetCoverage implements Coverage {
    private final RrSetCollection sets;
    private final RrSetDistribution distribution;
    private final double spreadPerSet;
    private final long[] isCovered;
    private long newlyCovered;
    private double unsampledSeeds;

    RrSetCoverage(RrSetCollection sets) {
        this.sets = sets;
        distribution = sets.distribution();
        spreadPerSet = distribution.weight() / sets.size();
        isCovered = new long[sets.storedCount() / Long.SIZE + 1];
        unsampledSeeds = Arrays.stream(sets.sentinels())
                .mapToDouble(distribution::unsampledSelf)
                .sum();
    }

    @Override
    public double value() {
        // The sets that met a sentinel were never stored.
        return spreadPerSet * (sets.size() - sets.storedCount() + newlyCovered) + unsampledSeeds;
    }

    @Override
    public double gain(int node) {
        return spreadPerSet * uncoveredSetsOf(node) + distribution.unsampledSelf(node);
    }

    @Override
    public void add(int node) {
        newlyCovered += uncoveredSetsOf(node);
        sets.forEachSetOf(node, set -> isCovered[set / Long.SIZE] |= 1L << set);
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

    private long uncoveredSetsOf(int node) {
        return sets.countSetsOf(node) - (newlyCovered > 0 ? sets.countSetsOf(node, isCovered) : 0);
    }
}
