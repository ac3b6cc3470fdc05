package org.temporalinfluence.sampling.packed;

import org.temporalinfluence.objective.Coverage;

/** The spread of a growing seed set in one network, by its reverse samples. */
public final class PackedCoverage implements Coverage {
    private final PackedRrSets samples;
    private final PackedSeedCounts coverage;
    private long covered;
    private int unsampledSeeds;

    public PackedCoverage(PackedRrSets samples) {
        this.samples = samples;
        coverage = new PackedSeedCounts(samples.rows());
    }

    @Override
    public double value() {
        return samples.weight() * covered + unsampledSeeds;
    }

    @Override
    public double gain(int node) {
        return samples.weight() * coverage.gain(samples.rowOf(node)) + samples.unsampledSelf(node);
    }

    @Override
    public void add(int node) {
        covered += coverage.add(samples.rowOf(node));
        unsampledSeeds += samples.unsampledSelf(node);
    }
}
