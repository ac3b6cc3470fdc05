package org.temporalinfluence.solver.priority;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.execution.RandomStream.Branch;
import org.temporalinfluence.execution.RandomStream.Purpose;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.RrSetCollection;
import org.temporalinfluence.sampling.RrSetCoverage;
import org.temporalinfluence.sampling.SwappableCoverage;

/**
 * RR sets whose roots are in the group, and the choices that need no others.
 *
 * @param heldOut the seeds' coverage of an independent collection, which says when to stop. It follows the seeds of one
 *     choice, so it serves only one. If it is null, the RR sets that pick the seeds say that too, which flatters the
 *     seeds, and the caller must allow for it.
 */
record GroupRrSets(
        PriorityProblem problem,
        SeedSpace space,
        RrSetCollection rrSets,
        @Nullable SwappableCoverage heldOut) {
    static GroupRrSets single(PriorityProblem problem, SeedSpace space) {
        return new GroupRrSets(problem, space, draw(problem, space, problem.setsForChoosing(), Branch.GROUP), null);
    }

    /** As in Algorithm 3 of Wang et al.: one collection picks the seeds, and an independent one says when to stop. */
    static GroupRrSets withHeldOut(PriorityProblem problem, SeedSpace space, double gamma) {
        int size = problem.setsWithHeldOut(gamma);
        RrSetCollection second = draw(problem, space, size, Branch.HELD_OUT);
        SwappableCoverage heldOut = new SwappableCoverage(second, new int[0], problem.execution());
        return new GroupRrSets(problem, space, draw(problem, space, size, Branch.GROUP), heldOut);
    }

    private static RrSetCollection draw(PriorityProblem problem, SeedSpace space, int size, Branch branch) {
        long key = branch.of(Purpose.CHOOSING.key(problem.accuracy().randomSeed()));
        RrSetCollection drawn = new RrSetCollection(problem.group(), space.required(), key, problem.execution());
        drawn.growInTime(size, problem.accuracy().samples() != null);
        return drawn;
    }

    /** The coverage of the required seeds and of the free nodes among these. */
    RrSetCoverage coverageOf(int... seeds) {
        RrSetCoverage coverage = rrSets.newCoverage();
        coverage.addAll(space.freeAmong(seeds));
        return coverage;
    }

    /** As {@link #coverageOf}, but seeds can leave too, and gains are known only for the shortlist. */
    SwappableCoverage swappableCoverageOf(int[] seeds, int[] shortlist) {
        SwappableCoverage coverage = new SwappableCoverage(rrSets, shortlist, problem.execution());
        coverage.addAll(space.freeAmong(seeds));
        return coverage;
    }

    /** The first stage of IGS: greedy picks for the group alone, until they clear the target or add nothing to it. */
    int[] fewestPicksFor(PriorityTarget target) {
        RrSetCoverage coverage = coverageOf();
        SureReach.SureSet sure = problem.sure().of(space.required());
        LazyGreedy greedy = new LazyGreedy(space.freeNodes(), coverage, space.objective());
        IntArrayList picks = new IntArrayList();
        while (!target.isClearedBy((heldOut == null ? coverage : heldOut).value(), sure.count())) {
            problem.execution().checkCancelled();
            int[] next = greedy.pick(1, 0);
            if (next.length == 0) {
                break;
            }
            picks.add(next[0]);
            sure.add(next[0]);
            if (heldOut != null) {
                heldOut.add(next[0]);
            }
        }
        return picks.toIntArray();
    }

    /**
     * The second stage of SAR: from the last seed back, each gives way to the best node for the group until the target
     * is cleared.
     */
    int[] replaceFromTheEnd(int[] bySpread, PriorityTarget target) {
        int[] seeds = bySpread.clone();
        RrSetCoverage lone = coverageOf();
        int[] useful = Arrays.stream(space.freeNodes())
                .filter(node -> lone.gain(node) > 0)
                .toArray();
        BitSet isSeed = new BitSet();
        Arrays.stream(seeds).forEach(isSeed::set);
        if (heldOut != null) {
            heldOut.addAll(space.freeAmong(seeds));
        }
        try (SwappableCoverage coverage = swappableCoverageOf(seeds, useful)) {
            for (int rank = seeds.length - 1; rank >= 0 && space.isFree(seeds[rank]); rank--) {
                int sure = problem.sure().of(seeds).count();
                if (target.isClearedBy((heldOut == null ? coverage : heldOut).value(), sure)) {
                    break;
                }
                problem.execution().checkCancelled();
                int leaving = seeds[rank];
                coverage.remove(leaving);
                IntStream others = Arrays.stream(useful).filter(node -> !isSeed.get(node));
                seeds[rank] = SeedSpace.best(IntStream.concat(IntStream.of(leaving), others), coverage::gain);
                isSeed.clear(leaving);
                isSeed.set(seeds[rank]);
                coverage.add(seeds[rank]);
                if (heldOut != null && seeds[rank] != leaving) {
                    heldOut.remove(leaving);
                    heldOut.add(seeds[rank]);
                }
            }
        }
        return seeds;
    }
}
