package org.temporalinfluence.solver.persistence;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.temporalinfluence.execution.Execution;

/**
 * Branch and bound over all seed sets, exact on the samples. Nodes are taken in order of influence, and a branch holds the
 * sets that go on with later nodes only. See {@link BranchBounds} for what cuts it.
 *
 * <p>Each first pick is a task. Ties go to the earlier task, so the result does not depend on which thread is faster.
 */
final class ExactSearch {
    private static final int START = -1;
    private static final double COARSEST_ERROR = 0.02;

    private final SampleTable table;
    private final int[] order;
    private final int picks;
    private final Execution execution;
    private volatile Incumbent incumbent;

    private static final class Incumbent {
        final int[] picks;
        final int persistence;
        final int task;

        Incumbent(int[] picks, int persistence, int task) {
            this.picks = picks;
            this.persistence = persistence;
            this.task = task;
        }

        boolean losesTo(int otherPersistence, int otherTask) {
            return otherPersistence > persistence || (otherPersistence == persistence && otherTask < task);
        }
    }

    private ExactSearch(SampleTable table, int[] order, int[] start, Execution execution) {
        this.table = table;
        this.order = order;
        this.execution = execution;
        picks = start.length;
        incumbent = new Incumbent(start, new SeedState(table, start).persistence(), START);
    }

    static Choice prove(Problem problem, Outlook outlook, int[] start, Execution execution) {
        int[] layers = outlook.promisingLayers(problem);
        int[] order = problem.byInfluenceIn(layers);
        try (SampleTable table = new SampleTable(problem, layers, order, execution)) {
            Choice choice = new ExactSearch(table, order, start, execution).run();
            if (choice.proven && Arrays.stream(layers).anyMatch(layer -> isTooCoarse(problem, layer))) {
                execution.warn(
                        "'EXACT' found the best seeds on its samples, but they were too few to prove anything, so"
                                + " `upperBound` is loose. Raise `samples` or lower `epsilon`.");
                return new Choice(choice.picks, outlook.bestCase(problem.goal()).persistence(), false);
            }
            return choice;
        }
    }

    private static boolean isTooCoarse(Problem problem, int layer) {
        int snapshot = problem.networks().snapshot(layer);
        double needed = problem.goal().needed(snapshot);
        return !problem.goal().passesUnaided(snapshot, problem.space().seedSetSize())
                && problem.samples().get(layer).worstStandardError(needed) > COARSEST_ERROR * needed;
    }

    private Choice run() {
        AtomicIntegerArray openBounds = new AtomicIntegerArray(new Worker().firstBounds);
        execution.forEachWithScratch("Proving", order.length - picks + 1, () -> {
            Worker worker = new Worker();
            return task -> {
                if (worker.explore(task)) {
                    openBounds.set(task, 0);
                }
            };
        });
        int upperBound = incumbent.persistence;
        for (int task = 0; task < openBounds.length(); task++) {
            upperBound = Math.max(upperBound, openBounds.get(task));
        }
        return new Choice(incumbent.picks, upperBound, upperBound == incumbent.persistence);
    }

    private synchronized void offer(int[] found, int persistence, int task) {
        if (incumbent.losesTo(persistence, task)) {
            incumbent = new Incumbent(found.clone(), persistence, task);
        }
    }

    /** One thread's place in the tree. The arrays hold an entry for each depth. */
    private final class Worker {
        private final SeedState state = new SeedState(table);
        private final BranchBounds bounds = new BranchBounds(table, order);
        private final double[][] gains = new double[picks][0];
        private final double[][] spreads = new double[picks][0];
        private final int[] path = new int[picks];
        private final int[] firstBounds;
        private int task;

        Worker() {
            prepare(0);
            Arrays.setAll(gains[0], state::gain);
            int seedSetSize = table.problem().space().seedSetSize();
            Arrays.setAll(spreads[0], snapshot -> state.spreadIfFilledTo(seedSetSize, snapshot));
            firstBounds = bounds.ofBranches(0, picks, spreads[0], gains[0]);
        }

        /** Settles all sets whose first pick is at this position, unless time runs out. */
        boolean explore(int first) {
            task = first;
            return follow(0, first, firstBounds[first]);
        }

        /** Takes the node at {@code position} as the pick at {@code depth}, whose gains must be up to date. */
        private boolean follow(int depth, int position, int bound) {
            if (!incumbent.losesTo(bound, task)) {
                return true;
            }
            int node = order[position];
            path[depth] = node;
            if (depth + 1 == picks) {
                offer(path, bound, task);
                return true;
            }
            if (execution.outOfTime()) {
                return false;
            }
            int next = depth + 1;
            prepare(next);
            System.arraycopy(spreads[depth], 0, spreads[next], 0, spreads[next].length);
            for (int row = table.first(node); row < table.end(node); row++) {
                spreads[next][table.snapshot(row)] += gains[depth][row];
            }
            // The parent's gains are bounds still, and often settle the branch without touching a sample.
            int[] branches = bounds.ofBranches(position + 1, picks - next, spreads[next], gains[depth]);
            if (!incumbent.losesTo(Arrays.stream(branches).max().orElse(0), task)) {
                return true;
            }
            state.add(node);
            updateGains(next, position, branches);
            branches = bounds.ofBranches(position + 1, picks - next, spreads[next], gains[next]);
            boolean settled = true;
            for (int later = position + 1; later < branches.length && settled; later++) {
                settled = follow(next, later, branches[later]);
            }
            state.remove(node);
            return settled;
        }

        /** Measures gains anew where the new seed can have changed one that still matters. */
        private void updateGains(int depth, int position, int[] branches) {
            System.arraycopy(gains[depth - 1], 0, gains[depth], 0, table.rowCount());
            boolean[] changed = new boolean[spreads[depth].length];
            for (int row = table.first(order[position]); row < table.end(order[position]); row++) {
                changed[table.snapshot(row)] = true;
            }
            boolean lastPick = depth + 1 == picks;
            for (int later = position + 1; later < order.length; later++) {
                if (lastPick && !incumbent.losesTo(branches[later], task)) {
                    continue;
                }
                for (int row = table.first(order[later]); row < table.end(order[later]); row++) {
                    if (changed[table.snapshot(row)]) {
                        gains[depth][row] = state.gain(row);
                    }
                }
            }
        }

        private void prepare(int depth) {
            if (spreads[depth].length == 0) {
                int snapshotCount = table.problem().goal().snapshotCount();
                table.reserve(8L * table.rowCount() + 8L * snapshotCount + 4L * order.length);
                gains[depth] = new double[table.rowCount()];
                spreads[depth] = new double[snapshotCount];
            }
        }
    }
}
