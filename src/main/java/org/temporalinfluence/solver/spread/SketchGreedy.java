package org.temporalinfluence.solver.spread;

import java.util.Arrays;
import org.temporalinfluence.diffusion.forward.Sketch;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.SeedSpace;

/** Lazy greedy on fixed sketches, on one thread. Use an instance for one choice. */
abstract class SketchGreedy implements LazyGreedy.Objective {
    private static final int WORDS_BETWEEN_CHECKS = 4;

    final Execution execution;

    private final int worlds;
    private final long key;

    SketchGreedy(int worlds, long randomSeed, Execution execution) {
        this.worlds = worlds;
        this.execution = execution;
        key = RandomStream.Purpose.CHOOSING.key(randomSeed);
    }

    /** The nodes that the node would newly reach, summed over one word of worlds. */
    abstract long gainIn(int word, int node);

    /** Makes the sketch hold one word of worlds, without seeds. */
    final Sketch resetTo(int word, Sketch sketch) {
        return sketch.reset(
                LiveEdgeWorlds.first(worlds - (long) word * LiveEdgeWorlds.PER_WORD), RandomStream.derive(key, word));
    }

    /** The picks among the {@code candidates}. If time runs out, those listed first fill the set. */
    final int[] choose(SeedSpace space, int[] candidates) {
        Arrays.stream(space.required()).forEach(this::add);
        double[] firstGains = new double[candidates.length];
        for (int i = 0; i < candidates.length; i++) {
            execution.progress("Scoring candidates", (double) i / candidates.length);
            firstGains[i] = gain(candidates[i]);
        }
        execution.progress("Picking seeds", 0);
        return new LazyGreedy(candidates, firstGains, this).pick(space.picks(), Double.NEGATIVE_INFINITY);
    }

    @Override
    public final double gain(int node) {
        long gain = 0;
        for (int word = 0; word < LiveEdgeWorlds.wordsFor(worlds); word++) {
            if (word % WORDS_BETWEEN_CHECKS == 0 && execution.outOfTime()) {
                return 0;
            }
            gain += gainIn(word, node);
        }
        return (double) gain;
    }
}
