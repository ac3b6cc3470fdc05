package org.temporalinfluence.sampling;

import java.util.Arrays;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.graph.Offsets;
import org.temporalinfluence.objective.Coverage;
import org.temporalinfluence.sampling.packed.PackedRows;

/** Seeds that come and go on one collection, with the gains of a shortlist kept up to date. Values are in nodes. */
public final class SwappableCoverage implements Coverage, AutoCloseable {
    private final RrSetDistribution space;
    private final RrSetCollection samples;
    private final double weight;
    private final int[] firstMember;
    private final int[] members;
    private final int[] seedsIn;
    private final int[] uncovered;
    private final MemoryBudget.Reservation memory;

    private long covered;
    private double unsampled;

    /** It starts with the collection's sentinels as its seeds, and those stay. */
    public SwappableCoverage(RrSetCollection samples, int[] shortlist, Execution execution) {
        this.samples = samples;
        space = samples.distribution();
        weight = space.weight() / samples.size();
        int stored = samples.storedCount();

        uncovered = new int[space.nodeCount()];
        Arrays.stream(shortlist).forEach(node -> uncovered[node] = samples.countSetsOf(node));
        long entries = Arrays.stream(uncovered).asLongStream().sum();
        PackedRows.requireIndexable(entries);
        memory = execution.memory().newPart();
        memory.grow(Integer.BYTES * (entries + 2L * stored));
        firstMember = new int[stored + 1];
        members = new int[(int) entries];
        seedsIn = new int[stored];
        Arrays.stream(shortlist).forEach(node -> samples.forEachSetOf(node, sample -> firstMember[sample]++));
        Offsets.accumulate(firstMember);
        Arrays.stream(shortlist)
                .forEach(node -> samples.forEachSetOf(node, sample -> members[--firstMember[sample]] = node));
        covered = (long) samples.size() - stored;
        unsampled = Arrays.stream(samples.sentinels())
                .mapToDouble(space::unsampledSelf)
                .sum();
    }

    @Override
    public double value() {
        return weight * covered + unsampled;
    }

    /** For a node of the shortlist that is no seed. */
    @Override
    public double gain(int node) {
        return weight * uncovered[node] + space.unsampledSelf(node);
    }

    @Override
    public void add(int node) {
        unsampled += space.unsampledSelf(node);
        samples.forEachSetOf(node, sample -> {
            if (seedsIn[sample]++ == 0) {
                changeCovered(sample, 1);
            }
        });
    }

    public void remove(int seed) {
        unsampled -= space.unsampledSelf(seed);
        samples.forEachSetOf(seed, sample -> {
            if (--seedsIn[sample] == 0) {
                changeCovered(sample, -1);
            }
        });
    }

    @Override
    public void close() {
        memory.close();
    }

    private void changeCovered(int sample, int change) {
        covered += change;
        for (int entry = firstMember[sample]; entry < firstMember[sample + 1]; entry++) {
            uncovered[members[entry]] -= change;
        }
    }
}
