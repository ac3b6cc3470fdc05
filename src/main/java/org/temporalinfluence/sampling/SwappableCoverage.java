package org.temporalinfluence.sampling;

import java.util.Arrays;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.graph.Offsets;
import org.temporalinfluence.objective.Coverage;

/**
 * The spread of seeds that come and go, on the RR sets of one collection, which must not grow meanwhile.
 *
 * <p>It counts the seeds in each set, and keeps the gains of a shortlist of nodes up to date, so reading a gain takes
 * constant time. Adding or removing a seed costs its sets, plus the shortlisted members of each set that turns covered
 * or uncovered.
 */
public final class SwappableCoverage implements Coverage, AutoCloseable {
    private final RrSetDistribution distribution;
    private final RrSetIndex index;
    private final double spreadPerSet;
    /** For each set, where its nodes from the shortlist start in {@link #members}. */
    private final int[] firstMember;

    private final int[] members;
    private final int[] seedsIn;
    /** For each node of the shortlist, its sets that hold no seed. */
    private final int[] uncovered;

    private final MemoryBudget.Reservation memory;

    private long covered;
    private double unsampledSeeds;

    /** It starts with the collection's sentinels as its seeds, and those stay. */
    public SwappableCoverage(RrSetCollection sets, int[] shortlist, Execution execution) {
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
        index.forEachSetOf(node, set -> {
            if (seedsIn[set]++ == 0) {
                changeCovered(set, 1);
            }
        });
    }

    public void remove(int seed) {
        unsampledSeeds -= distribution.unsampledSelf(seed);
        index.forEachSetOf(seed, set -> {
            if (--seedsIn[set] == 0) {
                changeCovered(set, -1);
            }
        });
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
}
