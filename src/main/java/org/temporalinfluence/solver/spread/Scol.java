package org.temporalinfluence.solver.spread;

import java.util.Arrays;
import org.temporalinfluence.diffusion.network.BitParallelSearch;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.plain.Sketch;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream.Purpose;
import org.temporalinfluence.objective.Knapsack;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.objective.SubmodularFunction;

/**
 * SCOL (Zhang et al., "Maximizing influence via link prediction in evolving networks"): lazy greedy on fixed live-edge
 * worlds, which the paper calls sketches. Each keeps marks on what the seeds reach, so a gain searches only what is
 * new. It runs on one thread. Use an instance for one choice.
 */
final class Scol implements SubmodularFunction {
    /** Tuning: reading the clock after every word would take a good part of a small gain's time. */
    private static final int WORDS_BETWEEN_CHECKS = 4;

    private final Sketch[] sketches;
    private final Execution execution;

    Scol(Network network, int worlds, long randomSeed, Execution execution) {
        this.execution = execution;
        execution.memory().grow(bytesFor(network, worlds));
        BitParallelSearch search = BitParallelSearch.forwards(network);
        sketches = new Sketch[LiveEdgeWorlds.wordsFor(worlds)];
        Arrays.setAll(
                sketches,
                word -> new Sketch(
                        network,
                        search,
                        LiveEdgeWorlds.first(worlds - (long) word * LiveEdgeWorlds.PER_WORD),
                        Purpose.CHOOSING.key(randomSeed, word)));
    }

    static long bytesFor(Network network, int worlds) {
        return Sketch.bytesFor(network.nodeCount()) * LiveEdgeWorlds.wordsFor(worlds)
                + BitParallelSearch.bytesOfDraws(network.arcCount());
    }

    /** The picks among the {@code candidates}. If time runs out, those listed first fill the set. */
    int[] choose(SeedSpace space, int[] candidates) {

        addAll(space.required());
        double[] firstGains = new double[candidates.length];
        for (int i = 0; i < candidates.length; i++) {
            execution.progress("Scoring candidates", (double) i / candidates.length);
            firstGains[i] = gain(candidates[i]);
        }
        execution.progress("Picking seeds", 0);
        return new LazyGreedy(candidates, firstGains, this, space.objective(), Knapsack.ofSeeds(space.objective()))
                .pickAll();
    }

    @Override
    public double gain(int node) {
        long gain = 0;
        for (int word = 0; word < sketches.length; word++) {
            if (word % WORDS_BETWEEN_CHECKS == 0 && execution.outOfTime()) {
                return 0;
            }
            gain += sketches[word].gain(node);
        }
        return (double) gain;
    }

    @Override
    public void add(int node) {
        execution.checkCancelled();
        Arrays.stream(sketches).forEach(sketch -> sketch.add(node));
    }
}
