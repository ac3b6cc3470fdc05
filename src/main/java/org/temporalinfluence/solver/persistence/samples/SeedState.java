package org.temporalinfluence.solver.persistence.samples;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import org.temporalinfluence.sampling.packed.PackedSeedCounts;
import org.temporalinfluence.solver.persistence.goal.PassPattern;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;

/**
 * A changing seed set with its sampled spread in every snapshot. A change costs only the snapshots in which its node has
 * an arc, because what every seed is worth elsewhere is kept apart: gains and losses here are those beyond it.
 */
public final class SeedState {
    private final PersistenceGoal goal;
    private final SampleTable table;
    private final PackedSeedCounts coverage;
    private final long[] coveredSamples;
    private final int[] unsampledSpread;
    private final double[] beyondIdle;
    private final IntArrayList picks = new IntArrayList();
    private final int idleSeedWorth;
    private int seedCount;

    /** Starts from the required seeds and these picks. */
    public SeedState(SampleTable table, int... firstPicks) {
        this.table = table;
        goal = table.problem().goal();
        idleSeedWorth = goal.idleSeedWorth();
        coverage = table.newCoverage(table.problem().space().required().length
                + Math.max(firstPicks.length, table.problem().space().picks())
                + 1);
        coveredSamples = new long[goal.snapshotCount()];
        unsampledSpread = new int[goal.snapshotCount()];
        beyondIdle = new double[goal.snapshotCount()];
        Arrays.setAll(coveredSamples, table::baseSamples);
        Arrays.setAll(beyondIdle, snapshot -> table.weight(snapshot) * coveredSamples[snapshot]);
        Arrays.stream(table.problem().space().required()).forEach(this::add);
        picks.clear();
        Arrays.stream(firstPicks).forEach(this::add);
    }

    /** The seeds that are not required, oldest first. */
    public int[] picks() {
        return picks.toIntArray();
    }

    public double spread(int snapshot) {
        return spreadIfFilledTo(seedCount, snapshot);
    }

    /** The spread if seeds without arcs filled the set to this size. */
    public double spreadIfFilledTo(int size, int snapshot) {
        return beyondIdle[snapshot] + idleSeedWorth * size;
    }

    double[] spreads() {
        double[] spreads = new double[beyondIdle.length];
        Arrays.setAll(spreads, this::spread);
        return spreads;
    }

    public int persistence() {
        return goal.persistence(spreads());
    }

    public double gain(int row) {
        return table.spreadOf(row, coverage.gain(row));
    }

    public double loss(int row) {
        return table.spreadOf(row, coverage.loss(row));
    }

    /** The pattern if a seed without any arc joined. */
    public PassPattern patternWithOneMore() {
        return goal.pattern(spreads(), idleSeedWorth);
    }

    /** The persistence if the node joined, given {@link #patternWithOneMore}. */
    public int persistenceWith(int node, PassPattern withOneMore) {
        for (int row = table.first(node); row < table.end(node); row++) {
            int snapshot = table.snapshot(row);
            withOneMore.suppose(snapshot, goal.passes(snapshot, spread(snapshot) + idleSeedWorth + gain(row)));
        }
        return withOneMore.persistenceThenUndo();
    }

    /** The position of the first of these seeds whose removal costs the least persistence. */
    public int weakestOf(int[] seeds) {
        double[] spreads = spreads();
        PassPattern current = goal.pattern(spreads, 0);
        PassPattern withOneFewer = goal.pattern(spreads, -idleSeedWorth);
        int weakest = 0;
        int mostKept = -1;
        for (int i = 0; i < seeds.length && mostKept < current.persistence(); i++) {
            for (int row = table.first(seeds[i]); row < table.end(seeds[i]); row++) {
                int snapshot = table.snapshot(row);
                // What does not contribute now cannot with fewer seeds (the paper's Theorem 6).
                if (current.contributes(snapshot)) {
                    withOneFewer.suppose(
                            snapshot, goal.passes(snapshot, spreads[snapshot] - idleSeedWorth - loss(row)));
                }
            }
            int kept = withOneFewer.persistenceThenUndo();
            if (kept > mostKept) {
                mostKept = kept;
                weakest = i;
            }
        }
        return weakest;
    }

    public void add(int node) {
        for (int row = table.first(node); row < table.end(node); row++) {
            tally(row, coverage.add(row), 1);
        }
        seedCount++;
        picks.add(node);
    }

    public void remove(int seed) {
        for (int row = table.first(seed); row < table.end(seed); row++) {
            tally(row, coverage.remove(row), -1);
        }
        seedCount--;
        picks.rem(seed);
    }

    public void moveTo(int[] otherPicks) {
        IntSet missing = new IntLinkedOpenHashSet(otherPicks);
        for (int seed : picks()) {
            if (!missing.remove(seed)) {
                remove(seed);
            }
        }
        missing.forEach(this::add);
    }

    /** A cheap removal, after which only gains and spreads are valid until {@link #unhide}. */
    public void hide(int seed) {
        toggleHidden(seed, -1);
    }

    public void unhide(int seed) {
        toggleHidden(seed, 1);
    }

    private void toggleHidden(int seed, int sign) {
        for (int row = table.first(seed); row < table.end(seed); row++) {
            tally(row, coverage.toggleHidden(row), sign);
        }
        seedCount += sign;
    }

    // Whole numbers are summed, so that no rounding builds up over many changes.
    private void tally(int row, long samples, int sign) {
        int snapshot = table.snapshot(row);
        coveredSamples[snapshot] += sign * (samples + table.assumedSamples(row));
        unsampledSpread[snapshot] += sign * table.unsampledSpread(row);
        beyondIdle[snapshot] = table.weight(snapshot) * coveredSamples[snapshot] + unsampledSpread[snapshot];
    }
}
