package org.temporalinfluence.solver.persistence.exact;

import java.util.Arrays;
import org.temporalinfluence.solver.persistence.goal.PassPattern;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.goal.PersistenceMemory;
import org.temporalinfluence.solver.persistence.samples.SampleTable;

/**
 * Upper bounds on persistence for {@link ExactSearch}. Spread is submodular, so further picks add no more to a snapshot
 * than the sum of the largest gains there, and persistence never falls when a further snapshot passes.
 *
 * <p>One pass over the candidates, from the last one back, bounds all branches of a node of the tree, because each
 * branch may use just the candidates that the pass has seen. It reads gains only, and no RR set.
 */
final class BranchBounds {
    private final SampleTable table;
    private final int[] order;
    private final double[][] largestGains;
    private final double[] mostSpread;

    BranchBounds(SampleTable table, int[] order) {
        this.table = table;
        this.order = order;
        PersistenceGoal goal = table.problem().goal();
        int[] rowsInSnapshot = new int[goal.snapshotCount()];
        for (int row = 0; row < table.rowCount(); row++) {
            rowsInSnapshot[table.snapshot(row)]++;
        }
        table.reserve(PersistenceMemory.branchBounds(table.rowCount(), goal.snapshotCount()));
        int picks = table.problem().space().picks();
        largestGains = new double[goal.snapshotCount()][];
        Arrays.setAll(largestGains, snapshot -> new double[Math.min(picks, rowsInSnapshot[snapshot])]);
        mostSpread = new double[goal.snapshotCount()];
    }

    /**
     * For each position from {@code first} on, a bound on the sets that take its node next and the rest of their {@code
     * picksLeft} from later ones. With one pick left and gains that are up to date, it is their exact persistence.
     *
     * @param spreads those that the seeds so far would have if the picks left were idle
     * @param gains for each row of the table, its gain or an upper bound on that
     */
    int[] ofBranches(PersistenceGoal goal, int first, int picksLeft, double[] spreads, double[] gains) {
        int[] bounds = new int[order.length - picksLeft + 1];
        System.arraycopy(spreads, 0, mostSpread, 0, mostSpread.length);
        PassPattern pattern = goal.pattern(mostSpread, 0);
        if (picksLeft > 1) {
            Arrays.stream(largestGains).forEach(largest -> Arrays.fill(largest, 0));
        }
        for (int position = order.length - 1; position >= first; position--) {
            int firstRow = table.first(order[position]);
            int endRow = table.end(order[position]);
            if (position < bounds.length) {
                for (int row = firstRow; row < endRow; row++) {
                    int snapshot = table.snapshot(row);
                    pattern.suppose(snapshot, goal.passes(snapshot, mostSpread[snapshot] + gains[row]));
                }
                bounds[position] = pattern.persistenceThenUndo();
            }
            for (int row = firstRow; row < endRow && picksLeft > 1; row++) {
                int snapshot = table.snapshot(row);
                mostSpread[snapshot] += admit(largestGains[snapshot], picksLeft - 1, gains[row]);
                pattern.set(snapshot, goal.passes(snapshot, mostSpread[snapshot]));
            }
        }
        return bounds;
    }

    /** Keeps the {@code count} largest gains in rising order, and returns by how much their sum grew. */
    private static double admit(double[] largest, int count, double gain) {
        double smallest = largest[0];
        if (gain <= smallest) {
            return 0;
        }
        int end = Math.min(count, largest.length);
        int place = 0;
        for (; place + 1 < end && largest[place + 1] < gain; place++) {
            largest[place] = largest[place + 1];
        }
        largest[place] = gain;
        return gain - smallest;
    }
}
