package org.temporalinfluence.solver.measuring;

import it.unimi.dsi.fastutil.doubles.DoubleImmutableList;
import java.util.ArrayList;
import java.util.List;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.objective.NodeWeights;

/**
 * The mean of a count at each step, over some simulations. It is kept as the changes from step to step, so that a world
 * costs what happens in it and not the number of steps.
 */
public final class Curve {
    private final int length;
    private final MemoryBudget.Reservation memory;
    private final List<long[]> parts = new ArrayList<>();

    /** Reserves the means at once, so that a call is refused before it simulates. */
    public Curve(int length, MemoryBudget.Reservation memory) {
        this.length = length;
        this.memory = memory;
        memory.grow(bytesFor(length, 0));
    }

    /** The changes of each thread, and the means. */
    public static long bytesFor(int length, int threads) {
        return Long.BYTES * (threads + 1L) * length;
    }

    /** For one thread to add to: how much the count rises at each step. What falls in the one extra slot is dropped. */
    public synchronized long[] newChanges() {
        memory.grow((long) Long.BYTES * length);
        long[] changes = new long[length + 1];
        parts.add(changes);
        return changes;
    }

    public synchronized List<Double> perWorld(MarginalSpreads simulations, NodeWeights counted) {
        double[] means = new double[length];
        long count = 0;
        for (int step = 0; step < length; step++) {
            for (long[] changes : parts) {
                count += changes[step];
            }
            means[step] = counted.unit() * simulations.perWorld(count);
        }
        return new DoubleImmutableList(means);
    }
}
