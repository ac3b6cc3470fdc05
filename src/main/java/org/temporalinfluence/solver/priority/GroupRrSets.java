package org.temporalinfluence.solver.priority;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.RrSetCollection;
import org.temporalinfluence.sampling.RrSetCoverage;
import org.temporalinfluence.sampling.SwappableCoverage;
import org.temporalinfluence.solver.Accuracy;

/** Reverse samples from the priority nodes, and the choices that need no others. */
final class GroupRrSets {
    private final PriorityProblem problem;
    private final SeedSpace space;
    private final Execution execution;
    private final RrSetCollection samples;
    private final @Nullable HeldOutCount heldOut;

    /**
     * The samples that pick the seeds also say when to stop, which flatters the seeds. The caller must allow for that.
     */
    GroupRrSets(PriorityProblem problem, SeedSpace space, Execution execution) {
        this(problem, space, problem.samplesForChoosing(), null, execution);
    }

    private GroupRrSets(
            PriorityProblem problem, SeedSpace space, int size, @Nullable HeldOutCount heldOut, Execution execution) {
        this.problem = problem;
        this.space = space;
        this.heldOut = heldOut;
        this.execution = execution;
        samples = draw(problem, space, size, RandomStream.Branch.GROUP, execution);
    }

    /** As in SAR's Algorithm 3: one collection picks the seeds, and an independent one says when to stop. */
    static GroupRrSets withHeldOut(PriorityProblem problem, SeedSpace space, double gamma, Execution execution) {
        int size = sizeWithHeldOut(problem, gamma);
        RrSetCollection second = draw(problem, space, size, RandomStream.Branch.HELD_OUT, execution);
        return new GroupRrSets(problem, space, size, new HeldOutCount(second, space, execution), execution);
    }

    static long bytesFor(PriorityProblem problem) {
        return RrSetCollection.peakBytes(problem.entriesPerSample() * problem.samplesForChoosing());
    }

    static long bytesWithHeldOut(PriorityProblem problem, double gamma) {
        return 2 * RrSetCollection.peakBytes(problem.entriesPerSample() * sizeWithHeldOut(problem, gamma));
    }

    /**
     * The paper samples until the seeds cover T₂ samples, which never happens if they miss the group. This is the size
     * at which seeds that clear the goal cover so many, and so it gives the same confidence.
     */
    private static int sizeWithHeldOut(PriorityProblem problem, double gamma) {
        Accuracy accuracy = problem.accuracy();
        if (accuracy.samples() != null || problem.threshold() == 0) {
            return problem.samplesForChoosing();
        }
        double aim = (1 + gamma) * problem.threshold();
        double logRisk = accuracy.logRisk(2 * Math.ceil(aim), problem.everyone().nodeCount());
        double covered = 2 * (1 + gamma) * (1 + gamma / 3) * logRisk / (gamma * gamma);
        double wanted = covered * problem.members().cardinality() / aim;
        double comfortable = PriorityProblem.COMFORTABLE_ENTRIES / Math.max(1, problem.entriesPerSample());
        return Math.max(problem.samplesForChoosing(), (int) Math.ceil(Math.min(wanted, comfortable)));
    }

    private static RrSetCollection draw(
            PriorityProblem problem, SeedSpace space, int size, RandomStream.Branch branch, Execution execution) {
        long key =
                branch.of(RandomStream.Purpose.CHOOSING.key(problem.accuracy().randomSeed()));
        RrSetCollection drawn = new RrSetCollection(problem.group(), space.required(), key, execution);
        drawn.growInTime(size, problem.accuracy().samples() != null);
        return drawn;
    }

    int size() {
        return samples.size();
    }

    /** A count that holds the required seeds and the others among these. */
    RrSetCoverage startingFrom(int[] seeds) {
        RrSetCoverage count = samples.newCoverage();
        count.addAll(space.freeAmong(seeds));
        return count;
    }

    SwappableCoverage newSwapCover(int[] seeds, int[] shortlist) {
        SwappableCoverage cover = new SwappableCoverage(samples, shortlist, execution);
        cover.addAll(space.freeAmong(seeds));
        return cover;
    }

    /** The first stage of IGS: greedy picks for the group alone, until they clear the goal or add nothing to it. */
    int[] fewestPicksFor(PriorityTarget goal) {
        RrSetCoverage count = startingFrom(new int[0]);
        SureReach.Marks sure = problem.sure().of(space.required());
        LazyGreedy greedy = new LazyGreedy(space.freeNodes(), count, space.objective());
        IntArrayList picks = new IntArrayList();
        while (!goal.isClearedBy(judged(picks, count.value()), sure.count())) {
            execution.checkCancelled();
            int[] next = greedy.pick(1, 0);
            if (next.length == 0) {
                break;
            }
            picks.add(next[0]);
            sure.add(next[0]);
        }
        return picks.toIntArray();
    }

    /**
     * The second stage of SAR: from the last seed back, each gives way to the best node for the group until the goal is
     * cleared.
     */
    int[] replaceFromTheEnd(int[] bySpread, PriorityTarget goal) {
        int[] seeds = bySpread.clone();
        RrSetCoverage lone = startingFrom(new int[0]);
        int[] useful = Arrays.stream(space.freeNodes())
                .filter(node -> lone.gain(node) > 0)
                .toArray();
        BitSet isSeed = new BitSet();
        Arrays.stream(seeds).forEach(isSeed::set);
        try (SwappableCoverage cover = newSwapCover(seeds, useful)) {
            for (int rank = seeds.length - 1;
                    rank >= 0
                            && space.isFree(seeds[rank])
                            && !goal.isClearedBy(
                                    judged(IntArrayList.wrap(seeds), cover.value()),
                                    problem.sure().of(seeds).count());
                    rank--) {
                execution.checkCancelled();
                cover.remove(seeds[rank]);
                int best = SeedSpace.best(
                        IntStream.concat(
                                IntStream.of(seeds[rank]), Arrays.stream(useful).filter(node -> !isSeed.get(node))),
                        cover::gain);
                isSeed.clear(seeds[rank]);
                isSeed.set(best);
                cover.add(best);
                seeds[rank] = best;
            }
        }
        return seeds;
    }

    /** The priority spread by which to decide whether to stop. */
    private double judged(IntList seeds, double onChoosingSamples) {
        return heldOut == null ? onChoosingSamples : heldOut.prioritySpreadOf(seeds);
    }
}
