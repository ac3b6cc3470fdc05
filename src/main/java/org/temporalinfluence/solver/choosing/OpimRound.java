package org.temporalinfluence.solver.choosing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.RrSetCollection;
import org.temporalinfluence.sampling.RrSetCoverage;

/**
 * One round of {@link OpimC}: greedy seeds on a collection of RR sets, a bound on what any seeds cover of it, and a
 * check on fresh sets.
 */
public final class OpimRound {
    /** Tuning: the standard errors by which a candidate must trail to drop out of a race. */
    static final double CLEAR_LEAD = 2;

    /**
     * Tuning: the standard errors by which a candidate must lead to overturn a race, which is costly if it is a
     * mistake.
     */
    private static final double SURE_LEAD = 4;

    /**
     * Tuning: every prefix of the greedy seeds gives a bound on the optimum. The best of a few is nearly the best of
     * all.
     */
    private static final int BOUNDS_TAKEN = 6;

    private final Certificate certificate;
    private final SeedSpace space;
    private final RrSetCollection collection;
    private final int[] sentinels;
    private final int number;
    private final RrSetCoverage coverage;
    private final int[] seeds;
    private final double lastGain;
    private final double optimumAtMost;
    private final int freshSets;
    private final double freshShare;

    /**
     * The collection's sets end at the {@code sentinels}, which start with the required seeds. It must not grow while
     * this round is in use.
     */
    OpimRound(Certificate certificate, RrSetCollection collection, int[] sentinels, int number, int freshSets) {
        this.certificate = certificate;
        this.collection = collection;
        this.sentinels = sentinels;
        this.number = number;
        this.freshSets = freshSets;
        space = certificate.space();
        coverage = collection.newCoverage();
        SeedSpace rest = space.after(space.freeAmong(sentinels));
        double ofSentinels = coverage.value();
        LazyGreedy greedy =
                new LazyGreedy(rest.freeNodes(), coverage, rest.objective().after(ofSentinels));
        // The best seeds may hold no sentinel, so each bound lets them spend in full on top of the seeds so far.
        double bound = Double.POSITIVE_INFINITY;
        IntArrayList chosen = new IntArrayList(sentinels);
        int[] picked;
        do {
            bound = Math.min(bound, coverage.value() + greedy.mostThatCanBeAdded(space.objective(), 0));
            picked = greedy.pick(Math.max(1, rest.picks() / BOUNDS_TAKEN), Double.NEGATIVE_INFINITY);
            chosen.addElements(chosen.size(), picked);
        } while (picked.length > 0);
        if (rest.picks() == space.picks() && space.objective().countsSeeds()) {
            bound = Math.min(bound, ofSentinels + (coverage.value() - ofSentinels) / LazyGreedy.GUARANTEE);
        }
        seeds = chosen.toIntArray();
        lastGain = greedy.lastGain();
        optimumAtMost = certificate.optimumAtMost(bound, collection.size());
        freshShare = certificate.freshShare(seeds, freshSets, number);
    }

    public int[] seeds() {
        return seeds.clone();
    }

    /** The required seeds, and any that were fixed early. */
    public int[] sentinels() {
        return sentinels.clone();
    }

    /** The sets that the seeds were chosen on. They stay in memory until it is closed. */
    public RrSetCollection collection() {
        return collection;
    }

    /** The certificate of this round's own seeds. */
    public double approximation() {
        return certificate.approximation(seeds, freshShare, freshSets, optimumAtMost);
    }

    /** The certificate of seeds that were found another way. Delta allows for one call in a round. */
    public double approximationOf(int[] others) {
        double share = certificate.freshShare(others, collection.size(), Certificate.MOST_ROUNDS + number);
        return certificate.approximation(others, share, collection.size(), optimumAtMost);
    }

    /** The free nodes that, even alone, are not clearly worth less than the last pick. */
    public int[] contenders() {
        RrSetCoverage lone = collection.newCoverage();
        return Arrays.stream(space.freeNodes())
                .filter(node -> lone.gain(node) >= lastGain - CLEAR_LEAD * lone.standardErrorAt(lastGain, node))
                .toArray();
    }

    /** The entries of the sets that sampling on would draw. Their count doubles, so it may overshoot by that much. */
    public double entriesWanted() {
        return 2 * setsWanted() * collection.entriesPerSet();
    }

    double lastGain() {
        return lastGain;
    }

    /**
     * Whether one of this round's seeds would clearly add more to the {@code others} than a last pick does. Forward
     * simulation overlooks a node whose worth lies in rare large cascades, and RR sets do not.
     */
    boolean hasSeedOverlookedBy(int[] others) {
        RrSetCoverage ofOthers = collection.newCoverage();
        IntOpenHashSet counted = new IntOpenHashSet(sentinels);
        Arrays.stream(others).filter(counted::add).forEach(ofOthers::add);
        return Arrays.stream(seeds)
                .filter(seed -> !counted.contains(seed))
                .anyMatch(seed -> ofOthers.gain(seed) - lastGain
                        > SURE_LEAD * ofOthers.standardErrorAt(ofOthers.gain(seed), seed));
    }

    /** Whether as many fresh sets as choosing ones could be expected to give the guarantee. */
    boolean looksGuaranteed() {
        return certificate.meetsGuarantee(
                certificate.approximation(seeds, freshShare, collection.size(), optimumAtMost));
    }

    /**
     * Whether to stop: either the seeds are guaranteed and do as well on fresh sets as on their own, to within epsilon,
     * or more sets would not tighten the bounds. In the second case the certificate may be below 1 − 1/e − epsilon.
     */
    boolean isGoodEnough() {
        if (space.leavesNoChoice() || space.freeAmong(seeds).length == 0) {
            return freshSets >= setsWanted();
        }
        // Sentinels can put the guarantee out of reach, so tight bounds end the sampling too.
        return certificate.areBoundsTight(coverage.value(), collection.size())
                || (certificate.meetsGuarantee(approximation())
                        && freshSets >= setsWanted()
                        && coverage.value() <= (1 + certificate.accuracy().epsilon()) * freshSpread());
    }

    /** The number of sets at which the fresh estimate is exact enough for that agreement to be no fluke. */
    double setsWanted() {
        double mass = certificate.distribution().sampledMass();
        // That every set was covered does not show that all would be.
        double variance = mass * mass * freshShare * Math.max(1 - freshShare, 1.0 / freshSets);
        return certificate.accuracy().samplesToCompare(freshSpread(), variance);
    }

    private double freshSpread() {
        return certificate.distribution().sampledMass() * freshShare + coverage.unsampledSeeds();
    }
}
