package org.temporalinfluence.solver.persistence.exact;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.solver.persistence.goal.PassPattern;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.samples.SampleTable;
import org.temporalinfluence.solver.persistence.samples.SampledProblem;
import org.temporalinfluence.solver.persistence.samples.SeedState;

/**
 * Branch and bound over all seed sets. Nodes are taken in order of influence, and a branch holds the sets that go on with later
 * nodes only. See {@link BranchBounds} for what cuts it. Each first pick is a task.
 *
 * <p>It looks for rivals to a known persistence. The truly best set may have been unlucky on the samples, so a rival is any set
 * that exceeds it under the {@link SampledProblem#lenientGoal}. Of many, it keeps the leading ones, and the best under the real goal.
 */
public final class ExactSearch {
    private final SampleTable table;
    private final PersistenceGoal goal;
    private final PersistenceGoal lenient;
    private final int[] order;
    private final int picks;
    private final int toBeat;
    private final Execution execution;
    private final Shortlist best = new Shortlist(1);
    private final Shortlist rivals;

    /**
     * The rivals that the search found.
     *
     * @param leading the rivals with the most persistence under the lenient goal, from the top
     * @param best the rival with the most under the real goal, unless there is none
     * @param unsearched the most that any set could have which a time limit left unseen
     */
    public record Result(List<Shortlist.Entry> leading, List<Shortlist.Entry> best, int unsearched) {}

    /** For each next pick, a bound under each goal. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Branches(int[] strict, int[] lenient) {}

    private ExactSearch(
            SampleTable table, PersistenceGoal lenient, int[] order, int toBeat, int mostRivals, Execution execution) {
        this.table = table;
        this.lenient = lenient;
        this.order = order;
        this.toBeat = toBeat;
        this.execution = execution;
        goal = table.problem().goal();
        picks = table.problem().space().picks();
        rivals = new Shortlist(mostRivals);
    }

    /** Only the {@code layers} can count. */
    public static Result run(
            SampledProblem problem,
            int[] layers,
            PersistenceGoal lenient,
            int toBeat,
            int mostRivals,
            Execution execution) {
        int[] order = problem.byInfluenceIn(layers);
        try (SampleTable table = new SampleTable(problem, layers, order, execution)) {
            return new ExactSearch(table, lenient, order, toBeat, mostRivals, execution).run();
        }
    }

    private Result run() {
        AtomicIntegerArray openBounds = new AtomicIntegerArray(new Worker().firstBranches.lenient());
        execution.forEachWithScratch("Proving", order.length - picks + 1, () -> {
            Worker worker = new Worker();
            return task -> {
                if (worker.explore(task)) {
                    openBounds.set(task, 0);
                }
            };
        });
        return new Result(
                rivals.bestFirst(),
                best.bestFirst(),
                IntStream.range(0, openBounds.length())
                        .map(openBounds::get)
                        .max()
                        .orElse(0));
    }

    /** One thread's place in the tree. The arrays hold an entry for each depth. */
    private final class Worker {
        private final SeedState state = new SeedState(table);
        private final BranchBounds bounds = new BranchBounds(table, order);
        private final double[][] gains = new double[picks][0];
        private final double[][] spreads = new double[picks][0];
        private final int[] path = new int[picks];
        private final Branches firstBranches;
        private int task;

        Worker() {
            prepare(0);
            Arrays.setAll(gains[0], state::gain);
            int seedSetSize = table.problem().space().seedSetSize();
            Arrays.setAll(spreads[0], snapshot -> state.spreadIfFilledTo(seedSetSize, snapshot));
            firstBranches = branches(0, 0, gains[0]);
        }

        /** Settles all sets whose first pick is at this position, unless time runs out. */
        boolean explore(int first) {
            task = first;
            return follow(0, first, firstBranches);
        }

        /** Takes the node at {@code position} as the pick at {@code depth}, whose gains must be up to date. */
        private boolean follow(int depth, int position, Branches siblings) {
            if (!isOpen(siblings, position)) {
                return true;
            }
            int node = order[position];
            path[depth] = node;
            if (depth + 1 == picks) {
                double[] whole = new double[spreads[depth].length];
                addGains(node, depth, whole);
                best.offer(path, goal.persistence(whole), task);
                rivals.offer(path, siblings.lenient()[position], task);
                return true;
            }
            if (execution.outOfTime()) {
                return false;
            }
            int next = depth + 1;
            prepare(next);
            addGains(node, depth, spreads[next]);
            // The parent's gains are bounds still, and often settle the branch without touching a sample.
            Branches stale = branches(position + 1, next, gains[depth]);
            if (IntStream.range(position + 1, stale.lenient().length).noneMatch(later -> isOpen(stale, later))) {
                return true;
            }
            state.add(node);
            updateGains(next, position, stale);
            Branches fresh = branches(position + 1, next, gains[next]);
            boolean settled = true;
            for (int later = position + 1; later < fresh.lenient().length && settled; later++) {
                settled = follow(next, later, fresh);
            }
            state.remove(node);
            return settled;
        }

        /** The strict bounds cut nothing more until there are too many rivals, so they are worked out only then. */
        private Branches branches(int first, int depth, double[] gainOfRow) {
            int[] leniently = bounds.ofBranches(lenient, first, picks - depth, spreads[depth], gainOfRow);
            return new Branches(
                    rivals.isFull()
                            ? bounds.ofBranches(goal, first, picks - depth, spreads[depth], gainOfRow)
                            : leniently,
                    leniently);
        }

        private boolean isOpen(Branches branches, int position) {
            return isOpen(branches.strict()[position], branches.lenient()[position]);
        }

        private boolean isOpen(int strictly, int leniently) {
            return leniently > toBeat && (rivals.wouldTake(leniently, task) || best.wouldTake(strictly, task));
        }

        private void addGains(int node, int depth, double[] into) {
            System.arraycopy(spreads[depth], 0, into, 0, into.length);
            for (int row = table.first(node); row < table.end(node); row++) {
                into[table.snapshot(row)] += gains[depth][row];
            }
        }

        /** Measures gains anew where the new seed can have changed one that still decides whether a snapshot passes. */
        private void updateGains(int depth, int position, Branches branches) {
            System.arraycopy(gains[depth - 1], 0, gains[depth], 0, table.rowCount());
            boolean[] changed = new boolean[spreads[depth].length];
            double ofPicksLeft = (double) goal.idleSeedWorth() * (picks - depth);
            for (int row = table.first(order[position]); row < table.end(order[position]); row++) {
                int snapshot = table.snapshot(row);
                changed[snapshot] = !goal.passes(snapshot, spreads[depth][snapshot] - ofPicksLeft);
            }
            if (depth + 1 < picks) {
                for (int later = position + 1; later < order.length; later++) {
                    for (int row = table.first(order[later]); row < table.end(order[later]); row++) {
                        gains[depth][row] = changed[table.snapshot(row)] ? state.gain(row) : gains[depth][row];
                    }
                }
                return;
            }
            PassPattern pattern = lenient.pattern(spreads[depth], 0);
            for (int later = position + 1; later < order.length; later++) {
                if (isOpen(branches, later)) {
                    updateGainsOfLastPick(order[later], changed, pattern);
                }
            }
        }

        /** Stops as soon as the node is out of the running. The gains that it leaves stale are bounds still. */
        private void updateGainsOfLastPick(int node, boolean[] changed, PassPattern pattern) {
            double[] gain = gains[picks - 1];
            double[] spread = spreads[picks - 1];
            for (int row = table.first(node); row < table.end(node); row++) {
                int snapshot = table.snapshot(row);
                pattern.suppose(snapshot, lenient.passes(snapshot, spread[snapshot] + gain[row]));
            }
            for (int row = table.first(node);
                    row < table.end(node) && isOpen(pattern.persistence(), pattern.persistence());
                    row++) {
                int snapshot = table.snapshot(row);
                if (changed[snapshot] && pattern.contributes(snapshot)) {
                    gain[row] = state.gain(row);
                    pattern.suppose(snapshot, lenient.passes(snapshot, spread[snapshot] + gain[row]));
                }
            }
            pattern.persistenceThenUndo();
        }

        private void prepare(int depth) {
            if (spreads[depth].length == 0) {
                table.reserve(8L * table.rowCount() + 8L * goal.snapshotCount() + 8L * order.length);
                gains[depth] = new double[table.rowCount()];
                spreads[depth] = new double[goal.snapshotCount()];
            }
        }
    }
}
