package org.temporalinfluence.solver.persistence.exact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.solver.persistence.goal.PassPattern;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.goal.PersistenceMemory;
import org.temporalinfluence.solver.persistence.samples.SampleTable;
import org.temporalinfluence.solver.persistence.samples.SampledProblem;
import org.temporalinfluence.solver.persistence.samples.SeedState;
import org.temporalinfluence.solver.persistence.search.Leaderboard;
import org.temporalinfluence.solver.persistence.search.Leaderboard.Leader;

/**
 * Branch and bound over all seed sets. Nodes are taken in order of influence, and a branch holds the sets that go on
 * with later nodes only. {@link BranchBounds} cuts the tree, and each first pick is a parallel task. At worst it visits
 * every set, so its time is exponential in the number of picks.
 *
 * <p>It looks for rivals to a known persistence. The truly best set may have been unlucky on the RR sets, so a rival is
 * any set that exceeds that persistence under the {@linkplain SampledProblem#lenientGoal lenient goal}. If there are
 * too many, it keeps the leading ones under that goal, and the best one under the real, or <em>strict</em>, goal.
 */
public final class ExactSearch {
    private final SampleTable table;
    private final PersistenceGoal goal;
    private final PersistenceGoal lenient;
    private final int[] order;
    private final int picks;
    private final int toBeat;
    private final Execution execution;
    private final Leaderboard best = new Leaderboard(1);
    private final Leaderboard rivals;

    /**
     * The rivals that the search found.
     *
     * @param leading the rivals with the most persistence under the lenient goal, from the top
     * @param best the rival with the most under the real goal, unless there is none
     * @param unsearched a bound on the persistence of the sets that a time limit left unseen, or 0
     */
    public record Rivals(List<Leader> leading, List<Leader> best, int unsearched) {}

    /** For each next pick, a bound under each goal. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Branches(int[] strict, int[] lenient) {}

    private ExactSearch(SampleTable table, PersistenceGoal lenient, int[] order, int toBeat, int mostRivals) {
        this.table = table;
        this.lenient = lenient;
        this.order = order;
        this.toBeat = toBeat;
        execution = table.problem().execution();
        goal = table.problem().goal();
        picks = table.problem().space().picks();
        rivals = new Leaderboard(mostRivals);
    }

    /**
     * Finds the sets with more persistence than {@code toBeat} under the lenient goal. Outside the {@code layers},
     * seeds are taken to reach no one.
     */
    public static Rivals run(
            SampledProblem problem, int[] layers, PersistenceGoal lenient, int toBeat, int mostRivals) {
        int[] order = problem.byInfluenceIn(layers);
        try (SampleTable table = new SampleTable(problem, layers, order, null)) {
            return new ExactSearch(table, lenient, order, toBeat, mostRivals).run();
        }
    }

    private Rivals run() {
        // Each task writes only its own entry.
        int[] openBounds = new Explorer().firstBranches.lenient();
        execution.forEachWithScratch("Proving", openBounds.length, () -> {
            Explorer explorer = new Explorer();
            return task -> openBounds[task] = explorer.explore(task) ? 0 : openBounds[task];
        });
        int unsearched = Arrays.stream(openBounds).max().orElse(0);
        return new Rivals(rivals.bestFirst(), best.bestFirst(), unsearched);
    }

    /** One thread's place in the tree. The arrays hold an entry for each depth. */
    private final class Explorer {
        private final SeedState state = new SeedState(table);
        private final BranchBounds bounds = new BranchBounds(table, order);
        private final double[][] gains = new double[picks][0];
        private final double[][] spreads = new double[picks][0];
        private final int[] path = new int[picks];
        private final Branches firstBranches;
        private int task;

        Explorer() {
            prepare(0);
            Arrays.setAll(gains[0], state::gain);
            int seedSetSize = table.problem().space().seedSetSize();
            Arrays.setAll(spreads[0], snapshot -> state.spreadIfFilledTo(seedSetSize, snapshot));
            firstBranches = branches(0, 0, gains[0]);
        }

        /** Settles all sets whose first pick is at this position. Returns false if time ran out first. */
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
            // The parent's gains are still upper bounds, and often settle the branch without reading an RR set.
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
            return rivals.isFull()
                    ? new Branches(bounds.ofBranches(goal, first, picks - depth, spreads[depth], gainOfRow), leniently)
                    : new Branches(leniently, leniently);
        }

        private boolean isOpen(Branches branches, int position) {
            return isOpen(branches.strict()[position], branches.lenient()[position]);
        }

        /** Whether a set with these bounds could be a rival that is kept. */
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
            double ofPicksLeft = (double) goal.idleSeedValue() * (picks - depth);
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

        /**
         * Stops as soon as the node cannot be a rival that is kept. The gains that it leaves stale are still upper
         * bounds.
         */
        private void updateGainsOfLastPick(int node, boolean[] changed, PassPattern pattern) {
            double[] gain = gains[picks - 1];
            double[] spread = spreads[picks - 1];
            for (int row = table.first(node); row < table.end(node); row++) {
                int snapshot = table.snapshot(row);
                pattern.suppose(snapshot, lenient.passes(snapshot, spread[snapshot] + gain[row]));
            }
            int end = table.end(node);
            for (int row = table.first(node);
                    row < end && isOpen(pattern.persistence(), pattern.persistence());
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
                table.reserve(PersistenceMemory.searchDepth(table.rowCount(), goal.snapshotCount(), order.length));
                gains[depth] = new double[table.rowCount()];
                spreads[depth] = new double[goal.snapshotCount()];
            }
        }
    }
}
