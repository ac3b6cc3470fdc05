package org.temporalinfluence.sampling;

/** The spread of a growing seed set in one network, by its reverse samples. */
public final class SampledSpread implements LazyGreedy.Objective {
    private final ReverseSamples samples;
    private final Coverage coverage;
    private long covered;
    private int unsampledSeeds;

    public SampledSpread(ReverseSamples samples) {
        this.samples = samples;
        coverage = new Coverage(samples.rows());
    }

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
