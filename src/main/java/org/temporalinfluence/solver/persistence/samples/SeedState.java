package org.temporalinfluence.solver.persistence.samples;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.packed.PackedSeedCounts;
import org.temporalinfluence.solver.persistence.goal.PassPattern;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;

/**
 * A changing seed set with its sampled spread in every snapshot.
 *
 * <p>What a seed adds as an idle seed is the same in all snapshots, so it is kept as one sum, and gains and
 * losses here are those beyond it. Adding, removing or trying a node therefore costs only the entries in its own rows
 * of the {@link SampleTable}, however many snapshots there are.
 */
public final class SeedState {
    private final PersistenceGoal goal;
    private final SampleTable table;
    private final PackedSeedCounts counts;
    private final long[] coveredSets;
    private final double[] unsampledSpread;
    private final double[] beyondIdle;
    private final IntArrayList picks = new IntArrayList();
    private final int idleSeedValue;
    private int seedCount;
    private double idleValue;

    /** Starts from the required seeds and these picks. */
    public SeedState(SampleTable table, int... firstPicks) {
        this.table = table;
        goal = table.problem().goal();
        idleSeedValue = goal.idleSeedValue();
        SeedSpace space = table.problem().space();
        // One more, for a candidate that joins before a seed leaves.
        counts = table.newSeedCounts(space.required().length + Math.max(firstPicks.length, space.picks()) + 1);
        coveredSets = table.baseSets.clone();
        unsampledSpread = new double[goal.snapshotCount()];
        beyondIdle = new double[goal.snapshotCount()];

        Arrays.setAll(beyondIdle, snapshot -> table.spreadPerSet[snapshot] * coveredSets[snapshot]);
        Arrays.stream(space.required()).forEach(this::add);
        picks.clear();
        Arrays.stream(firstPicks).forEach(this::add);
    }

    /** What the seeds count for themselves in every snapshot. */
    public double idleValue() {
        return idleValue;
    }

    public int pickCount() {
        return picks.size();
    }

    /** The seeds that are not required, oldest first. */
    public int[] picks() {
        return picks.toIntArray();
    }

    public double spread(int snapshot) {
        return beyondIdle[snapshot] + idleValue;
    }

    /** The spread if idle seeds filled the set to this size. */
    public double spreadIfFilledTo(int size, int snapshot) {
        return spread(snapshot) + idleSeedValue * (size - seedCount);
    }

    public double[] spreads() {
        double[] spreads = new double[beyondIdle.length];
        Arrays.setAll(spreads, this::spread);
        return spreads;
    }

    public int persistence() {
        return goal.persistence(spreads());
    }

    /** What the row's node, which is no seed, would add to the row's snapshot. */
    public double gain(int row) {
        return table.spreadOf(row, counts.gain(row));
    }

    /** What the row's snapshot would lose without the row's node, which is a seed. */
    public double loss(int row) {
        return table.spreadOf(row, counts.loss(row));
    }

    /** The pattern if a seed joined that is idle in every snapshot. */
    public PassPattern patternWithOneMore() {
        return goal.pattern(spreads(), idleSeedValue);
    }

    /** The persistence if the node joined, given {@link #patternWithOneMore}. */
    public int persistenceWith(int node, PassPattern withOneMore) {
        for (int row = table.first(node); row < table.end(node); row++) {
            int snapshot = table.snapshot(row);
            withOneMore.suppose(snapshot, goal.passes(snapshot, spread(snapshot) + idleSeedValue + gain(row)));
        }
        return withOneMore.persistenceThenUndo();
    }

    /** The position of the first of these seeds whose removal costs the least persistence. */
    public int weakestOf(int[] seeds) {
        double[] spreads = spreads();
        PassPattern current = goal.pattern(spreads, 0);
        PassPattern withOneFewer = goal.pattern(spreads, -idleSeedValue);
        int weakest = 0;
        int mostKept = -1;
        for (int i = 0; i < seeds.length && mostKept < current.persistence(); i++) {
            for (int row = table.first(seeds[i]); row < table.end(seeds[i]); row++) {
                int snapshot = table.snapshot(row);
                // A snapshot that does not contribute cannot do so with fewer seeds (Chang et al., Theorem 6).
                if (current.contributes(snapshot)) {
                    withOneFewer.suppose(
                            snapshot, goal.passes(snapshot, spreads[snapshot] - idleSeedValue - loss(row)));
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
            tally(row, counts.add(row), 1);
        }
        seedCount++;
        idleValue += goal.idleValue(node);
        picks.add(node);
    }

    public void remove(int seed) {
        for (int row = table.first(seed); row < table.end(seed); row++) {
            tally(row, counts.remove(row), -1);
        }
        seedCount--;
        idleValue -= goal.idleValue(seed);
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

    /** A cheap removal, after which only gains and spreads are valid. It must be undone before any other change. */
    public void setHidden(int seed, boolean isHidden) {
        int sign = isHidden ? -1 : 1;
        for (int row = table.first(seed); row < table.end(seed); row++) {
            tally(row, counts.toggleHidden(row), sign);
        }
        seedCount += sign;
        idleValue += sign * goal.idleValue(seed);
    }

    // Whole numbers of sets and of units are summed, so that no rounding builds up over many changes.
    private void tally(int row, long sets, int sign) {
        int snapshot = table.snapshot(row);
        coveredSets[snapshot] += sign * (sets + table.assumedSets[row]);
        unsampledSpread[snapshot] += sign * table.unsampledSpread[row];
        beyondIdle[snapshot] = table.spreadPerSet[snapshot] * coveredSets[snapshot] + unsampledSpread[snapshot];
    }
}
