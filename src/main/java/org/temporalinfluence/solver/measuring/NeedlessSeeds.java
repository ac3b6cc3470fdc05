package org.temporalinfluence.solver.measuring;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.model.Cascade;
import org.temporalinfluence.diffusion.model.PreparedModel;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.model.TraceableCascade;
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.Accuracy;

/**
 * Finds the picks that could be left out without loss, in any model where seeds reach the union of what each reaches
 * alone. A pick is needed once some world has a node of worth that no other seed reaches.
 *
 * <p>A world is run twice, with the picks in their order and in reverse. A node that the same pick is first to reach
 * both times is reached by it alone. Most picks prove needed in the first few worlds. Use an instance once.
 */
public final class NeedlessSeeds {
    // Tuning: a pick counts as needless after so many worlds, or after the fewest once they have taken this much work.
    private static final int MOST_WORLDS = 1 << 14;
    private static final int FEWEST_WORLDS = 64;
    private static final double MOST_WORK = 1 << 20;

    private final PreparedModel model;
    private final SeedSpace space;
    private final long key;
    private final Execution execution;
    private final RrSetDistribution rrSets;
    /** Whether a node's chance of having no live in-arc is exactly 0 where it should be. Other models round it up. */
    private final boolean knowsSureArcs;

    private final int[] firstToReach;
    private final BitSet isNeeded = new BitSet();
    private final BitSet addsToEarlier = new BitSet();

    public NeedlessSeeds(PreparedModel model, SeedSpace space, Accuracy accuracy, Execution execution) {
        this.model = model;
        rrSets = model.rrSets(execution);
        knowsSureArcs = model instanceof PlainModel plain && plain.network().model() == Model.IC;
        this.space = space;
        this.execution = execution;
        key = RandomStream.Purpose.REFINING.key(accuracy.randomSeed());
        firstToReach = new int[rrSets.nodeCount()];
    }

    /** The picks that stay, in their order. Those that are {@code known} to be needed cost nothing. */
    public int[] leftOutOf(int[] picks, IntPredicate known) {
        Arrays.stream(picks).filter(known.or(this::addsItself)).forEach(isNeeded::set);
        int[] kept = picks;
        while (!Arrays.stream(kept).allMatch(isNeeded::get) && !execution.outOfTime()) {
            // Two picks may each make the other needless, so only those go that add nothing to the ones before them.
            int[] doubtfulLast = SeedSpace.ranked(kept, pick -> isNeeded.get(pick) ? 1 : 0);
            if (simulate(doubtfulLast)) {
                kept = Arrays.stream(kept)
                        .filter(pick -> isNeeded.get(pick) || addsToEarlier.get(pick))
                        .toArray();
            }
        }
        return kept;
    }

    /** A node that may lack a live in-arc does, unless it has no worth. */
    private boolean addsItself(int pick) {
        double value = space.objective().values().of(pick);
        return knowsSureArcs
                ? value * rrSets.unsampledSelf(pick) > 0
                : !space.objective().isNegligible(value * rrSets.unsampledSelf(pick), pick);
    }

    /** Returns false if time ran out first. */
    private boolean simulate(int[] picks) {
        addsToEarlier.clear();
        // Not sooner, since most calls need no cascade, and its tables are as large as the network.
        Cascade cascade = model.cascades(execution).get();
        int[] reversed = IntArrays.reverse(picks.clone());
        double work = 0;
        for (int world = 0; world < MOST_WORLDS && (world < FEWEST_WORLDS || work < MOST_WORK); world++) {
            if (execution.outOfTime()) {
                return false;
            }
            forEachNewlyReached(cascade, picks, world, (pick, node) -> {
                firstToReach[node] = pick;
                addsToEarlier.set(pick);
            });
            forEachNewlyReached(cascade, reversed, world, (pick, node) -> {
                if (firstToReach[node] == pick) {
                    isNeeded.set(pick);
                }
            });
            if (Arrays.stream(picks).allMatch(isNeeded::get)) {
                break;
            }
            work += 2 * cascade.work();
        }
        return true;
    }

    /** Only for nodes of some worth. */
    private void forEachNewlyReached(Cascade cascade, int[] picks, int world, TraceableCascade.Influence action) {
        cascade.reset(RandomStream.derive(key, world));
        cascade.addAll(space.required());
        for (int pick : picks) {
            int known = cascade.reached().size();
            cascade.add(pick);
            for (int i = known; i < cascade.reached().size(); i++) {
                int node = cascade.reached().getInt(i);
                if (space.objective().values().of(node) > 0) {
                    action.accept(pick, node);
                }
            }
        }
    }
}
