package org.temporalinfluence.sampling.packed;

import org.temporalinfluence.objective.Coverage;

/**
 * The spread of a growing seed set in one network, from its packed RR sets. A gain costs a pass over the node's row.
 */
public final class PackedCoverage implements Coverage {
    private final PackedRrSets sets;
    private final PackedSeedCounts counts;
    private long covered;
    private double unsampledSeeds;

    public PackedCoverage(PackedRrSets sets) {
        this.sets = sets;
        counts = new PackedSeedCounts(sets.rows());
    }

    @Override
    public double value() {
        return sets.spreadPerSet() * covered + unsampledSeeds;
    }

    @Override
    public double gain(int node) {
        return sets.spreadPerSet() * counts.gain(sets.rowOf(node)) + sets.unsampledSelf(node);
    }

    @Override
    public void add(int node) {
        covered += counts.add(sets.rowOf(node));
        unsampledSeeds += sets.unsampledSelf(node);
    }
}
