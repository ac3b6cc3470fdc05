package org.temporalinfluence.learning.tries;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.temporalinfluence.execution.Execution;

/** The nodes in ranges of about equal work, which threads share. The ranges do not depend on the threads, so sums repeat. */
public final class NodeRanges {
    /** Tuning: the overhead of a task, against an even load on the threads. */
    private static final int WORK_PER_RANGE = 1 << 12;

    private final int[] firstNode;
    private final Execution execution;

    public interface RangeTask {
        void run(int range, int firstNode, int endNode);
    }

    NodeRanges(int nodeCount, IntUnaryOperator workOfNode, Execution execution) {
        this.execution = execution;
        IntArrayList starts = IntArrayList.of(0);
        long work = 0;
        for (int node = 0; node < nodeCount; node++) {
            work += 1L + workOfNode.applyAsInt(node);
            if (work >= WORK_PER_RANGE || node == nodeCount - 1) {
                starts.add(node + 1);
                work = 0;
            }
        }
        firstNode = starts.toIntArray();
    }

    int count() {
        return firstNode.length - 1;
    }

    public void forEach(RangeTask task) {
        execution.run(count(), () -> range -> task.run(range, firstNode[range], firstNode[range + 1]));
    }

    public interface RangeSum {
        double of(int range, int firstNode, int endNode);
    }

    public double sum(RangeSum task) {
        return sums(1, (sums, range, first, end) -> sums[0] = task.of(range, first, end))[0];
    }

    /** Adds to sums of its own, which start at 0. */
    public interface RangeSums {
        void addTo(double[] sums, int range, int firstNode, int endNode);
    }

    /** So many sums over all ranges. */
    public double[] sums(int length, RangeSums task) {
        double[][] parts = new double[count()][];
        forEach((range, first, end) -> {
            parts[range] = new double[length];
            task.addTo(parts[range], range, first, end);
        });
        double[] totals = new double[length];
        for (double[] part : parts) {
            Arrays.setAll(totals, i -> totals[i] + part[i]);
        }
        return totals;
    }
}
