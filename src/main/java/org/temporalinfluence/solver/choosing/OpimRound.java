package org.temporalinfluence.solver.choosing;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import org.temporalinfluence.diffusion.reverse.RrSetDistribution;
import org.temporalinfluence.sampling.ConfidenceBounds;
import org.temporalinfluence.sampling.RrSetCollection;
import org.temporalinfluence.sampling.RrSetCoverage;
import org.temporalinfluence.sampling.SwappableCoverage;
import org.temporalinfluence.solver.ChosenSeeds;

/** Greedy seeds on one collection of samples, which also bounds the optimum, checked on fresh samples. */
public final class OpimRound {
    /** The standard errors by which a candidate must trail to drop out. */
    static final double CLEAR_LEAD = 2;

    /** And those by which it must lead to overturn a race, which is costly if it is a mistake. */
    private static final double SURE_LEAD = 4;

    private static final double ERROR_SHARE = 0.5;

    private final Certificate plan;
    private final RrSetDistribution space;
    private final RrSetCollection collection;
    private final int[] given;
    private final int number;
    private final RrSetCoverage greedy;
    private final int freshSamples;
    private final double freshShare;

    /** The collection's samples end at the {@code given} seeds, and it does not grow while this round is in use. */
    OpimRound(Certificate plan, RrSetCollection collection, int[] given, int number, int freshSamples) {
        this.plan = plan;
        this.collection = collection;
        this.given = given;
        this.number = number;
        this.freshSamples = freshSamples;
        space = plan.samples();
        IntOpenHashSet taken = new IntOpenHashSet(given);
        greedy = newGreedy();
        greedy.pick(
                Arrays.stream(plan.seeds().freeNodes())
                        .filter(node -> !taken.contains(node))
                        .toArray(),
                plan.seeds().seedSetSize() - given.length,
                plan.seeds().picks());
        freshShare = plan.freshShare(greedy.seeds(), freshSamples, number);
    }

    public ChosenSeeds choice() {
        return certify(seeds(), freshShare, freshSamples);
    }

    /** For seeds that were found another way. Call it once. */
    public ChosenSeeds certify(int[] seeds) {
        return certify(
                seeds, plan.freshShare(seeds, collection.size(), Certificate.MOST_ROUNDS + number), collection.size());
    }

    /**
     * Whether one of this round's seeds would clearly add more to the {@code others} than a last pick does. Forward simulation
     * overlooks a node whose worth lies in rare large cascades, and reverse samples do not.
     */
    boolean hasSeedOverlookedBy(int[] others) {
        RrSetCoverage count = newGreedy();
        IntOpenHashSet counted = new IntOpenHashSet(given);
        Arrays.stream(others).filter(counted::add).forEach(count::add);
        double bar = greedy.lastGain();
        return Arrays.stream(seeds())
                .filter(seed -> !counted.contains(seed))
                .anyMatch(seed -> count.gain(seed) - bar > SURE_LEAD * count.standardErrorAt(count.gain(seed), seed));
    }

    /** The required seeds, and any that were fixed early. */
    public int[] given() {
        return given.clone();
    }

    /** The same samples for a search that also takes seeds out, among the {@code shortlist}. */
    public SwappableCoverage newSwapCover(int[] shortlist) {
        return new SwappableCoverage(space, collection, given, shortlist, plan.execution());
    }

    /** Frees the samples. */
    public void close() {
        collection.close();
    }

    /** A new count on the same samples, with only the given seeds in it. */
    public RrSetCoverage newGreedy() {
        return new RrSetCoverage(space, collection, given);
    }

    /** Whether as many fresh samples as choosing ones could be expected to give the guarantee. */
    boolean looksGuaranteed() {
        return plan.isGuaranteed(certify(seeds(), freshShare, collection.size()));
    }

    boolean isGoodEnough() {
        if (plan.seeds().leavesNoChoice()) {
            return freshSamples >= samplesWanted();
        }
        double epsilon = plan.accuracy().epsilon();
        // Sure seeds can put the guarantee out of reach. By this size the bounds are as tight as epsilon asks.
        boolean boundsAreTight = greedy.value() / weight() > 16 * plan.logRisk() / (epsilon * epsilon);
        return boundsAreTight
                || (plan.isGuaranteed(choice())
                        && freshSamples >= samplesWanted()
                        && greedy.value() <= (1 + epsilon) * freshSpread());
    }

    /** The samples that would bring the fresh estimate's standard error so far below epsilon that agreement is no fluke. */
    public double samplesWanted() {
        double allowed = ERROR_SHARE * plan.accuracy().epsilon() * Math.max(1, freshSpread());
        // That every sample was covered does not show that all would be.
        return space.weight()
                * space.weight()
                * freshShare
                * Math.max(1 - freshShare, 1.0 / freshSamples)
                / (allowed * allowed);
    }

    /** The free nodes that, even alone, are not clearly worth less than the last pick. */
    public int[] contenders() {
        RrSetCoverage lone = newGreedy();
        double bar = greedy.lastGain();
        return Arrays.stream(plan.seeds().freeNodes())
                .filter(node -> lone.gain(node) >= bar - CLEAR_LEAD * lone.standardErrorAt(bar, node))
                .toArray();
    }

    /** The most that sampling on would hold. The count doubles, so it may overshoot. */
    public double bytesWanted() {
        return 2 * samplesWanted() * entriesPerSample() * RrSetCollection.PEAK_BYTES_PER_ENTRY;
    }

    public double entriesPerSample() {
        return (double) collection.entryCount() / collection.size();
    }

    RrSetCoverage greedy() {
        return greedy;
    }

    public int[] seeds() {
        return greedy.seeds();
    }

    int nodeCount() {
        return space.nodeCount();
    }

    private double weight() {
        return space.weight() / collection.size();
    }

    private double freshSpread() {
        return space.weight() * freshShare + greedy.unsampledSeeds();
    }

    private ChosenSeeds certify(int[] seeds, double share, int samples) {
        double atLeast =
                space.spreadAtLeast(seeds, ConfidenceBounds.leastMean(share * samples, plan.logRisk()) / samples);
        double optimumAtMost = Math.min(
                space.nodeCount(), weight() * ConfidenceBounds.mostMean(greedy.bound() / weight(), plan.logRisk()));
        return new ChosenSeeds(seeds, plan.seeds().leavesNoChoice() ? 1 : Math.min(1, atLeast / optimumAtMost));
    }
}
