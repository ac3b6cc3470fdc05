package org.temporalinfluence.solver.measuring;

import java.util.Arrays;
import org.temporalinfluence.diffusion.model.Cascade;
import org.temporalinfluence.diffusion.model.PreparedModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.Knapsack;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.Accuracy;

/** The nodes of some worth that seeds do not always reach, by forward simulation. */
public final class MissedNodes {
    // Tuning: a node that is missed in none of so many worlds has little left to add. Large cascades get fewer.
    private static final int MOST_WORLDS = 256;
    private static final int FEWEST_WORLDS = 8;
    private static final double MOST_WORK = 1 << 20;

    private MissedNodes() {}

    /**
     * The free nodes that the space's required seeds miss, and that it affords. They come from the most worth missed for
     * each unit of cost down.
     */
    public static int[] of(PreparedModel model, SeedSpace space, Accuracy accuracy, Execution execution) {
        Objective objective = space.objective();
        int[] wanted = Arrays.stream(space.freeNodes())
                .filter(node -> objective.affords(node) && objective.values().of(node) > 0)
                .toArray();
        if (wanted.length == 0) {
            return wanted;
        }
        Cascade cascade = model.cascades(execution).get();
        int[] timesReached = new int[wanted[wanted.length - 1] + 1];
        int worlds = 0;
        for (double work = 0; worlds < MOST_WORLDS && (worlds < FEWEST_WORLDS || work < MOST_WORK); worlds++) {
            execution.checkCancelled();
            cascade.reset(RandomStream.Purpose.SEARCHING.key(accuracy.randomSeed(), worlds));
            cascade.addAll(space.required());
            cascade.reached()
                    .intStream()
                    .filter(node -> node < timesReached.length)
                    .forEach(node -> timesReached[node]++);
            work += cascade.work();
        }
        int all = worlds;
        return SeedSpace.ranked(
                Arrays.stream(wanted).filter(node -> timesReached[node] < all).toArray(),
                node -> Knapsack.perUnit(
                        (all - timesReached[node]) * objective.values().of(node),
                        objective.costs().of(node)));
    }
}
