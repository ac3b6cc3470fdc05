package org.temporalinfluence.solver.spread;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.temporalinfluence.diffusion.SampleSpace;
import org.temporalinfluence.sampling.LazyGreedy;
import org.temporalinfluence.sampling.SampleCollection;

/** Greedy seeds on one collection of samples, with a bound on what any seeds reach on it. Values are in nodes. */
final class SampledGreedy implements LazyGreedy.Objective {
    private static final int BOUNDS_TAKEN = 6;

    private final SampleSpace space;
    private final SampleCollection.Cover cover;
    private final double weight;
    private final IntArrayList seeds;
    private double unsampledSeeds;
    private double bound = Double.POSITIVE_INFINITY;

    /** {@code given} are the seeds at which the samples end, and {@code weight} is the spread that a sample stands for. */
    SampledGreedy(SampleSpace space, SampleCollection samples, double weight, int[] given) {
        this.space = space;
        this.weight = weight;
        cover = samples.newCover();
        seeds = new IntArrayList(given);
        unsampledSeeds = Arrays.stream(given).mapToDouble(space::unsampledSelf).sum();
    }

    /** Adds {@code count} of the candidates. The bound is for the given seeds and any {@code rivals} more. */
    void pick(int[] candidates, int count, int rivals) {
        LazyGreedy greedy = new LazyGreedy(candidates, this);
        double before = value();
        int step = Math.max(1, count / BOUNDS_TAKEN);
        for (int left = count; ; left -= step) {
            bound = Math.min(bound, value() + greedy.mostThatCanBeAdded(rivals, 0));
            if (left <= 0) {
                break;
            }
            greedy.pick(Math.min(step, left), Double.NEGATIVE_INFINITY);
        }
        if (count == rivals) {
            bound = Math.min(bound, before + (value() - before) / CertifiedGreedy.GREEDY_GUARANTEE);
        }
    }

    int[] seeds() {
        return seeds.toIntArray();
    }

    double value() {
        return weight * cover.covered() + unsampledSeeds;
    }

    /** The part of the value that needs no sample to show it. */
    double unsampledSeeds() {
        return unsampledSeeds;
    }

    double bound() {
        return bound;
    }

    @Override
    public double gain(int node) {
        return weight * cover.gain(node) + space.unsampledSelf(node);
    }

    @Override
    public void add(int node) {
        cover.add(node);
        unsampledSeeds += space.unsampledSelf(node);
        seeds.add(node);
    }
}
