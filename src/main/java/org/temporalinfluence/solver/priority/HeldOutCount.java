package org.temporalinfluence.solver.priority;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.RrSetCollection;
import org.temporalinfluence.sampling.SwappableCoverage;

/** The priority spread of changing seeds, on samples that take no part in picking them and so do not flatter them. */
final class HeldOutCount {
    private final SeedSpace space;
    private final SwappableCoverage cover;
    private IntSet counted = IntSet.of();

    HeldOutCount(RrSetCollection samples, SeedSpace space, Execution execution) {
        this.space = space;
        cover = new SwappableCoverage(samples, new int[0], execution);
    }

    /** The required seeds always count. Only the seeds that differ from the last call's are recounted. */
    double prioritySpreadOf(IntList seeds) {
        IntSet picks = IntOpenHashSet.toSet(seeds.intStream().filter(space::isFree));
        counted.intStream().filter(node -> !picks.contains(node)).forEach(cover::remove);
        picks.intStream().filter(node -> !counted.contains(node)).forEach(cover::add);
        counted = picks;
        return cover.value();
    }
}
