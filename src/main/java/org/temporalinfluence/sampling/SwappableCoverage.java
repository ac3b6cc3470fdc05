package org.temporalinfluence.sampling;

import java.util.Arrays;
import org.temporalinfluence.diffusion.reverse.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.graph.Offsets;
import org.temporalinfluence.sampling.packed.PackedRows;

/** Seeds that come and go on one collection, with the gains of a shortlist kept up to date. Values are in nodes. */
public final class SwappableCoverage implements AutoCloseable {
    private final RrSetDistribution space;
    private final RrSetCollection samples;
    private final double weight;
    private final int[] firstMember;
    private final int[] members;
    private final int[] seedsIn;
    private final int[] uncovered;
    private final MemoryBudget.Reservation memory;
    private final long bytes;
    private long covered;
    private double unsampled;

    /** It starts with the {@code given} seeds, at which the samples end and which stay. */
    public SwappableCoverage(
            RrSetDistribution space, RrSetCollection samples, int[] given, int[] shortlist, Execution execution) {
        this.space = space;
        this.samples = samples;
        weight = space.weight() / samples.size();
        int stored = samples.storedCount();
        RrSetCollection.Cover lone = samples.newCover();
        uncovered = new int[space.nodeCount()];
        Arrays.stream(shortlist).forEach(node -> uncovered[node] = (int) lone.gain(node));
        long entries = Arrays.stream(uncovered).asLongStream().sum();
        PackedRows.requireIndexable(entries);
        memory = execution.memory();
        bytes = Integer.BYTES * (entries + 2L * stored);
        memory.grow(bytes);
        firstMember = new int[stored + 1];
        members = new int[(int) entries];
        seedsIn = new int[stored];
        Arrays.stream(shortlist).forEach(node -> samples.forEachSampleOf(node, sample -> firstMember[sample]++));
        Offsets.accumulate(firstMember);
        Arrays.stream(shortlist)
                .forEach(node -> samples.forEachSampleOf(node, sample -> members[--firstMember[sample]] = node));
        covered = lone.covered();
        unsampled = Arrays.stream(given).mapToDouble(space::unsampledSelf).sum();
    }

    public double value() {
        return weight * covered + unsampled;
    }

    /** For a node of the shortlist that is no seed. */
    public double gain(int node) {
        return weight * uncovered[node] + space.unsampledSelf(node);
    }

    public void add(int node) {
        unsampled += space.unsampledSelf(node);
        samples.forEachSampleOf(node, sample -> {
            if (seedsIn[sample]++ == 0) {
                changeCovered(sample, 1);
            }
        });
    }

    public void remove(int seed) {
        unsampled -= space.unsampledSelf(seed);
        samples.forEachSampleOf(seed, sample -> {
            if (--seedsIn[sample] == 0) {
                changeCovered(sample, -1);
            }
        });
    }

    @Override
    public void close() {
        memory.release(bytes);
    }

    private void changeCovered(int sample, int change) {
        covered += change;
        for (int entry = firstMember[sample]; entry < firstMember[sample + 1]; entry++) {
            uncovered[members[entry]] -= change;
        }
    }
}
