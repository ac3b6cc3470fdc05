package org.temporalinfluence.sampling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.temporalinfluence.diffusion.reverse.RrSetDistribution;
import org.temporalinfluence.objective.LazyGreedy;

/** Greedy seeds on one collection of samples, with a bound on what any seeds reach on it. Values are in nodes. */
public final class RrSetCoverage implements LazyGreedy.Objective {
    public static final double GUARANTEE = 1 - 1 / Math.E;

    private static final int BOUNDS_TAKEN = 6;

    private final RrSetDistribution space;
    private final RrSetCollection.Cover cover;
    private final double weight;
    private final IntArrayList seeds;
    private double unsampledSeeds;
    private double lastGain;
    private double bound = Double.POSITIVE_INFINITY;

    /** {@code given} are the seeds at which the samples end. */
    public RrSetCoverage(RrSetDistribution space, RrSetCollection samples, int[] given) {
        this.space = space;
        weight = space.weight() / samples.size();
        cover = samples.newCover();
        seeds = new IntArrayList(given);
        unsampledSeeds = Arrays.stream(given).mapToDouble(space::unsampledSelf).sum();
    }

    /** Adds {@code count} of the candidates. The bound is for the given seeds and any {@code rivals} more. */
    public void pick(int[] candidates, int count, int rivals) {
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
        lastGain = greedy.lastGain();
        if (count == rivals) {
            bound = Math.min(bound, before + (value() - before) / GUARANTEE);
        }
    }

    public int[] seeds() {
        return seeds.toIntArray();
    }

    public double value() {
        return weight * cover.covered() + unsampledSeeds;
    }

    /** The part of the value that needs no sample to show it. */
    public double unsampledSeeds() {
        return unsampledSeeds;
    }

    /** What the last pick added. */
    public double lastGain() {
        return lastGain;
    }

    /** The standard error of the node's gain, were its true value as given. */
    public double standardErrorAt(double gain, int node) {
        return Math.sqrt(weight * Math.max(0, gain - space.unsampledSelf(node)));
    }

    public double bound() {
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
