package org.temporalinfluence.solver.priority;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.sampling.LazyGreedy;
import org.temporalinfluence.sampling.SampleCollection;
import org.temporalinfluence.sampling.SampleStream;
import org.temporalinfluence.sampling.SwapCover;
import org.temporalinfluence.solver.SampledGreedy;
import org.temporalinfluence.solver.SeedSpace;

/** Reverse samples from the priority nodes, and the choices that need no others. */
final class GroupSamples {

    private final Audience audience;
    private final SeedSpace space;
    private final Execution execution;
    private final SampleCollection samples;

    GroupSamples(Audience audience, SeedSpace space, Execution execution) {
        this.audience = audience;
        this.space = space;
        this.execution = execution;
        long key = RandomStream.derive(
                RandomStream.Purpose.CHOOSING.key(audience.accuracy().randomSeed()), -1);
        samples = new SampleCollection(
                new SampleStream(audience.group(), space.required(), key, execution),
                audience.group().nodeCount(),
                execution);
        samples.growInTime(audience.samplesForChoosing(), audience.accuracy().samples() != null);
    }

    int size() {
        return samples.size();
    }

    /** A count that holds the required seeds and the others among these. */
    SampledGreedy startingFrom(int[] seeds) {
        SampledGreedy count = new SampledGreedy(audience.group(), samples, space.required());
        Arrays.stream(seeds).filter(space::isFree).forEach(count::add);
        return count;
    }

    SwapCover newSwapCover(int[] seeds, int[] shortlist) {
        SwapCover cover = new SwapCover(audience.group(), samples, space.required(), shortlist, execution);
        Arrays.stream(seeds).filter(space::isFree).forEach(cover::add);
        return cover;
    }

    /** The first stage of IGS: greedy picks for the group alone, until they clear the goal or add nothing to it. */
    int[] fewestPicksFor(Goal goal) {
        SampledGreedy count = startingFrom(new int[0]);
        SureReach.Marks sure = audience.sure().of(space.required());
        LazyGreedy greedy = new LazyGreedy(space.freeNodes(), count);
        IntArrayList picks = new IntArrayList();
        while (picks.size() < space.picks() && !goal.isClearedBy(count.value(), sure.count())) {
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
    int[] replaceFromTheEnd(int[] bySpread, Goal goal) {
        int[] seeds = bySpread.clone();
        SampledGreedy lone = startingFrom(new int[0]);
        int[] useful = Arrays.stream(space.freeNodes())
                .filter(node -> lone.gain(node) > 0)
                .toArray();
        BitSet isSeed = new BitSet();
        Arrays.stream(seeds).forEach(isSeed::set);
        try (SwapCover cover = newSwapCover(seeds, useful)) {
            for (int rank = seeds.length - 1;
                    rank >= 0
                            && space.isFree(seeds[rank])
                            && !goal.isClearedBy(
                                    cover.value(), audience.sure().of(seeds).count());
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
}
