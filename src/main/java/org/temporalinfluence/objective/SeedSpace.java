package org.temporalinfluence.objective;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.graph.TemporalGraph;

/** A {@link Selection} on one graph: the required seeds, and a number of picks to make among the free nodes. */
public final class SeedSpace {
    private final int[] required;
    private final BitSet free;
    private final int picks;

    public SeedSpace(int[] required, BitSet free, int picks) {
        this.required = required;
        this.free = free;
        this.picks = picks;
    }

    public int[] required() {
        return required.clone();
    }

    public int[] freeNodes() {
        return free.stream().toArray();
    }

    public boolean isFree(int node) {
        return free.get(node);
    }

    public int picks() {
        return picks;
    }

    public int seedSetSize() {
        return required.length + picks;
    }

    public boolean leavesNoChoice() {
        return picks == 0 || picks == free.cardinality();
    }

    /** The whole seed set for these picks. */
    public int[] withRequired(int[] picked) {
        return IntStream.concat(Arrays.stream(required), Arrays.stream(picked)).toArray();
    }

    /** The same space, with these picks made. */
    public SeedSpace after(int[] picked) {
        BitSet left = (BitSet) free.clone();
        Arrays.stream(picked).forEach(left::clear);
        return new SeedSpace(withRequired(picked), left, picks - picked.length);
    }

    /** The free nodes from the highest score down, ties going to the smaller number. */
    public int[] rankedBy(IntToDoubleFunction score) {
        double[] scores = new double[free.length()];
        int[] ranked = freeNodes();
        Arrays.stream(ranked).forEach(node -> scores[node] = score.applyAsDouble(node));
        IntArrays.stableSort(ranked, (a, b) -> Double.compare(scores[b], scores[a]));
        return ranked;
    }

    /** The picks of the {@code DEGREE} baseline. */
    public int[] highestDegree(TemporalGraph graph) {
        int[] degrees = graph.outDegrees();
        return Arrays.copyOf(rankedBy(node -> degrees[node]), picks);
    }

    /** The picks of the {@code RANDOM} baseline. */
    public int[] atRandom(long randomSeed) {
        RandomStream random = new RandomStream(RandomStream.Purpose.SEARCHING.key(randomSeed));
        return Arrays.copyOf(random.shuffled(freeNodes()), picks);
    }
}
