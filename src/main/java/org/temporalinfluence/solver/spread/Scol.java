package org.temporalinfluence.solver.spread;

import java.util.Arrays;
import org.temporalinfluence.diffusion.Network;
import org.temporalinfluence.diffusion.Sketch;
import org.temporalinfluence.diffusion.Walk;
import org.temporalinfluence.diffusion.Worlds;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.sampling.LazyGreedy;
import org.temporalinfluence.solver.SeedSpace;

/**
 * SCOL (Zhang et al., "Maximizing influence via link prediction in evolving networks"): lazy greedy on fixed sketches that
 * keep their marks, on one thread. If time runs out, the nodes with the most out-arcs fill the set.
 */
final class Scol implements LazyGreedy.Objective {
    private final Sketch[] sketches;
    private final Execution execution;

    private Scol(Network network, int worlds, long key, Execution execution) {
        this.execution = execution;
        execution.memory().grow(bytesFor(network.nodeCount(), worlds));
        Walk walk = Walk.forwards(network);
        sketches = new Sketch[Worlds.wordsFor(worlds)];
        Arrays.setAll(
                sketches,
                word -> new Sketch(network, walk)
                        .reset(Worlds.first(worlds - (long) word * Worlds.PER_WORD), RandomStream.derive(key, word)));
    }

    static long bytesFor(int nodeCount, int worlds) {
        return (Sketch.BYTES_PER_NODE * (long) nodeCount + 64) * Worlds.wordsFor(worlds);
    }

    static int[] choose(Network network, SeedSpace space, int worlds, long randomSeed, Execution execution) {
        Scol scol = new Scol(network, worlds, RandomStream.Purpose.CHOOSING.key(randomSeed), execution);
        Arrays.stream(space.required()).forEach(scol::add);
        int[] candidates = space.rankedBy(network::outDegree);
        double[] firstGains = new double[candidates.length];
        for (int i = 0; i < candidates.length; i++) {
            execution.progress("Scoring candidates", (double) i / candidates.length);
            firstGains[i] = scol.gain(candidates[i]);
        }
        execution.progress("Picking seeds", 0);
        return new LazyGreedy(candidates, firstGains, scol).pick(space.picks(), Double.NEGATIVE_INFINITY);
    }

    @Override
    public double gain(int node) {
        return execution.outOfTime()
                ? 0
                : (double) Arrays.stream(sketches)
                        .mapToLong(sketch -> sketch.gain(node))
                        .sum();
    }

    @Override
    public void add(int node) {
        execution.checkCancelled();
        Arrays.stream(sketches).forEach(sketch -> sketch.add(node));
    }
}
