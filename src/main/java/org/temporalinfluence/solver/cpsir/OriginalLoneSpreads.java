package org.temporalinfluence.solver.cpsir;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.wake.OriginalVariants;
import org.temporalinfluence.diffusion.wake.WakeModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.solver.measuring.LoneSpreads;
import org.temporalinfluence.solver.measuring.NodeFigures;

/** Every node's spread as a lone seed under the rule {@code ORIGINAL}, which has no RR sets, by simulating them all. */
final class OriginalLoneSpreads {
    /** Tuning: seeds that have little in common make each success dearer. */
    private static final double WORK_PER_EVENT = 4;

    private OriginalLoneSpreads() {}

    /** Nodes are simulated in groups, and each group has an equal share of the work. */
    static double[] of(WakeModel model, NodeWeights values, NodeFigures figures) {
        Execution execution = figures.execution();
        double[] spreads = new double[figures.nodeCount()];
        int[] worldsOfGroup = new int[LiveEdgeWorlds.wordsFor(spreads.length)];
        long mostWorlds = (long) figures.wordsForLoneSeeds() * LiveEdgeWorlds.PER_WORD;
        execution.forEachWithScratch(LoneSpreads.PHASE, worldsOfGroup.length, () -> {
            OriginalVariants cascades = new OriginalVariants(model);
            return group -> {
                int first = group * OriginalVariants.MOST_VARIANTS;
                int end = Math.min(spreads.length, first + OriginalVariants.MOST_VARIANTS);
                OriginalVariants.Seeds seeds = OriginalVariants.Seeds.of(IntStream.range(first, end)
                        .mapToObj(node -> new int[] {node})
                        .toList());
                double mostEvents = cascades.events() + figures.mostWork() / WORK_PER_EVENT / worldsOfGroup.length;
                int worlds = 0;
                do {
                    long[] reached = cascades.spreads(seeds, values, RandomStream.derive(figures.loneKey(0), worlds++));
                    IntStream.range(first, end).forEach(node -> spreads[node] += (double) reached[node - first]);
                } while (worlds < mostWorlds && cascades.events() < mostEvents && !execution.outOfTime());
                worldsOfGroup[group] = worlds;
            };
        });
        Arrays.stream(worldsOfGroup).min().ifPresent(figures::warnIfRough);
        Arrays.setAll(
                spreads, node -> values.unit() * spreads[node] / worldsOfGroup[node / OriginalVariants.MOST_VARIANTS]);
        return spreads;
    }
}
