package org.temporalinfluence.sampling;

import java.util.Arrays;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.graph.Offsets;
import org.temporalinfluence.objective.ReversibleCoverage;

/**
 * The spread of seeds that come and go, on the RR sets of one collection, which must not grow meanwhile.
 *
 * <p>It counts the seeds in each set, and keeps the gains of a shortlist of nodes up to date, so reading a gain takes
 * constant time. Adding or removing a seed costs its sets, plus the shortlisted members of each set that turns covered
 * or uncovered.
 */
public final class SwappableCoverage implements ReversibleCoverage, AutoCloseable {
    private final RrSetDistribution distribution;
    private final RrSetIndex index;
    private final double spreadPerSet;
    /** For each set, where its nodes from the shortlist start in {@link #members}. */
    private final int[] firstMember;

    private final int[] members;
    private final int[] seedsIn;
    /** For each node of the shortlist, its sets that hold no seed. */
    private final int[] uncovered;

    /** For each node of the shortlist, its sets that hold exactly one seed. Empty unless losses are kept. */
    private final int[] coveredOnce;

    private final MemoryBudget.Reservation memory;

    private long covered;
    private long setsVisited;
    private double unsampledSeeds;

    /** It starts with the collection's sentinels as its seeds, and those stay. */
    public SwappableCoverage(RrSetCollection sets, int[] shortlist, Execution execution) {
        this(sets, shortlist, false, execution);
    }

    /** If it {@code keepsLosses}, reading one takes constant time too, and changes take up to twice as long. */
    public SwappableCoverage(RrSetCollection sets, int[] shortlist, boolean keepsLosses, Execution execution) {
        coveredOnce = new int[keepsLosses ? sets.stream.distribution.nodeCount() : 0];
        index = sets.index;
        distribution = sets.stream.distribution;
        spreadPerSet = distribution.sampledMass() / sets.size();
        int stored = index.setCount();

        uncovered = new int[distribution.nodeCount()];
        Arrays.stream(shortlist).forEach(node -> uncovered[node] = index.countSetsOf(node));
        long entries = Arrays.stream(uncovered).asLongStream().sum();
        RrSetIndex.requireIndexable(entries);
        memory = execution.memory().newPart();
        memory.grow(bytesFor(stored, entries));
        firstMember = new int[stored + 1];
        members = new int[(int) entries];
        seedsIn = new int[stored];
        Arrays.stream(shortlist).forEach(node -> index.forEachSetOf(node, set -> firstMember[set]++));
        Offsets.accumulate(firstMember);
        Arrays.stream(shortlist).forEach(node -> index.forEachSetOf(node, set -> members[--firstMember[set]] = node));
        covered = (long) sets.size() - stored;
        addAll(sets.stream.sentinels);
    }

    private static long bytesFor(long setCount, long entries) {
        return Integer.BYTES * (entries + 2 * setCount);
    }

    @Override
    public double value() {
        return spreadPerSet * covered + unsampledSeeds;
    }

    /** The node must be on the shortlist, and no seed. */
    @Override
    public double gain(int node) {
        return spreadPerSet * uncovered[node] + distribution.unsampledSelf(node);
    }

    @Override
    public void add(int node) {
        unsampledSeeds += distribution.unsampledSelf(node);
        setsVisited += index.countSetsOf(node);
        index.forEachSetOf(node, set -> {
            int before = seedsIn[set]++;
            if (before == 0) {
                changeCovered(set, 1);
            }
            changeCoveredOnce(set, before, 1);
        });
    }

    /** The seed must be on the shortlist, and losses must be kept. */
    @Override
    public double loss(int seed) {
        return spreadPerSet * coveredOnce[seed] + distribution.unsampledSelf(seed);
    }

    @Override
    public void remove(int seed) {
        unsampledSeeds -= distribution.unsampledSelf(seed);
        setsVisited += index.countSetsOf(seed);
        index.forEachSetOf(seed, set -> {
            int after = --seedsIn[set];
            if (after == 0) {
                changeCovered(set, -1);
            }
            changeCoveredOnce(set, after, -1);
        });
    }

    @Override
    public double work() {
        return setsVisited * Math.max(1, (double) members.length / Math.max(1, seedsIn.length));
    }

    @Override
    public void close() {
        memory.close();
    }

    private void changeCovered(int set, int change) {
        covered += change;
        for (int entry = firstMember[set]; entry < firstMember[set + 1]; entry++) {
            uncovered[members[entry]] -= change;
        }
    }

    /** A seed joins or leaves a set that holds so many others. */
    private void changeCoveredOnce(int set, int otherSeeds, int change) {
        if (otherSeeds <= 1 && coveredOnce.length > 0) {
            for (int entry = firstMember[set]; entry < firstMember[set + 1]; entry++) {
                coveredOnce[members[entry]] += otherSeeds == 0 ? change : -change;
            }
        }
    }
}
