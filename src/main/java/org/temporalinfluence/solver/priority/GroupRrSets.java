package org.temporalinfluence.solver.priority;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.RrSetCollection;
import org.temporalinfluence.sampling.RrSetCoverage;
import org.temporalinfluence.sampling.RrSetStream;
import org.temporalinfluence.sampling.SwappableCoverage;
import org.temporalinfluence.solver.Accuracy;

/** Reverse samples from the priority nodes, and the choices that need no others. */
final class GroupRrSets {
    private final PriorityProblem audience;
    private final SeedSpace space;
    private final Execution execution;
    private final RrSetCollection samples;
    private final @Nullable HeldOutCount heldOut;

    /** The samples that pick the seeds also say when to stop, which flatters the seeds. The caller must allow for that. */
    GroupRrSets(PriorityProblem audience, SeedSpace space, Execution execution) {
        this(audience, space, audience.samplesForChoosing(), null, execution);
    }

    private GroupRrSets(
            PriorityProblem audience, SeedSpace space, int size, @Nullable HeldOutCount heldOut, Execution execution) {
        this.audience = audience;
        this.space = space;
        this.heldOut = heldOut;
        this.execution = execution;
        samples = draw(audience, space, size, RandomStream.Branch.GROUP, execution);
    }

    /** As in SAR's Algorithm 3: one collection picks the seeds, and an independent one says when to stop. */
    static GroupRrSets withHeldOut(PriorityProblem audience, SeedSpace space, double gamma, Execution execution) {
        int size = sizeWithHeldOut(audience, gamma);
        RrSetCollection second = draw(audience, space, size, RandomStream.Branch.HELD_OUT, execution);
        return new GroupRrSets(
                audience, space, size, new HeldOutCount(audience.group(), second, space, execution), execution);
    }

    static long bytesWithHeldOut(PriorityProblem audience, double gamma) {
        return (long) (2
                * RrSetCollection.PEAK_BYTES_PER_ENTRY
                * audience.entriesPerSample()
                * sizeWithHeldOut(audience, gamma));
    }

    /**
     * The paper samples until the seeds cover T₂ samples, which never happens if they miss the group. This is the size at
     * which seeds that clear the goal cover so many, and so it gives the same confidence.
     */
    private static int sizeWithHeldOut(PriorityProblem audience, double gamma) {
        Accuracy accuracy = audience.accuracy();
        if (accuracy.samples() != null || audience.threshold() == 0) {
            return audience.samplesForChoosing();
        }
        double aim = (1 + gamma) * audience.threshold();
        double logRisk =
                accuracy.logRisk(2 * Math.ceil(aim), audience.everyone().nodeCount());
        double covered = 2 * (1 + gamma) * (1 + gamma / 3) * logRisk / (gamma * gamma);
        double wanted = covered * audience.members().cardinality() / aim;
        double comfortable = PriorityProblem.COMFORTABLE_ENTRIES / Math.max(1, audience.entriesPerSample());
        return Math.max(audience.samplesForChoosing(), (int) Math.ceil(Math.min(wanted, comfortable)));
    }

    private static RrSetCollection draw(
            PriorityProblem audience, SeedSpace space, int size, RandomStream.Branch branch, Execution execution) {
        long key =
                branch.of(RandomStream.Purpose.CHOOSING.key(audience.accuracy().randomSeed()));
        RrSetCollection drawn = new RrSetCollection(
                new RrSetStream(audience.group(), space.required(), key, execution),
                audience.group().nodeCount(),
                execution);
        drawn.growInTime(size, audience.accuracy().samples() != null);
        return drawn;
    }

    int size() {
        return samples.size();
    }

    /** A count that holds the required seeds and the others among these. */
    RrSetCoverage startingFrom(int[] seeds) {
        RrSetCoverage count = new RrSetCoverage(audience.group(), samples, space.required());
        Arrays.stream(seeds).filter(space::isFree).forEach(count::add);
        return count;
    }

    SwappableCoverage newSwapCover(int[] seeds, int[] shortlist) {
        SwappableCoverage cover =
                new SwappableCoverage(audience.group(), samples, space.required(), shortlist, execution);
        Arrays.stream(seeds).filter(space::isFree).forEach(cover::add);
        return cover;
    }

    /** The first stage of IGS: greedy picks for the group alone, until they clear the goal or add nothing to it. */
    int[] fewestPicksFor(PriorityTarget goal) {
        RrSetCoverage count = startingFrom(new int[0]);
        SureReach.Marks sure = audience.sure().of(space.required());
        LazyGreedy greedy = new LazyGreedy(space.freeNodes(), count);
        IntArrayList picks = new IntArrayList();
        while (picks.size() < space.picks() && !goal.isClearedBy(judged(picks, count.value()), sure.count())) {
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

    /** The second stage of SAR: from the last seed back, each gives way to the best node for the group until the goal is cleared. */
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
                                    audience.sure().of(seeds).count());
                    rank--) {
                execution.checkCancelled();
                cover.remove(seeds[rank]);
                int best = seeds[rank];
                for (int node : useful) {
                    if (!isSeed.get(node) && cover.gain(node) > cover.gain(best)) {
                        best = node;
                    }
                }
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
