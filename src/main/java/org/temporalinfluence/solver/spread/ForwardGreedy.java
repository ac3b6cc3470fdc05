package org.temporalinfluence.solver.spread;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import org.temporalinfluence.diffusion.Network;
import org.temporalinfluence.diffusion.Sketch;
import org.temporalinfluence.diffusion.Walk;
import org.temporalinfluence.diffusion.Worlds;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.sampling.LazyGreedy;
import org.temporalinfluence.solver.SeedSpace;

/**
 * Lazy greedy on forward cascades, on one thread. Every node's own cascade is simulated first, which is slow where cascades
 * are large. If time runs out, the nodes with the most out-arcs fill the set.
 */
final class ForwardGreedy {
    private final Network network;
    private final SeedSpace space;
    private final int worlds;
    private final long key;
    private final Execution execution;
    private final Walk walk;

    ForwardGreedy(Network network, SeedSpace space, int worlds, long randomSeed, Execution execution) {
        this.network = network;
        this.space = space;
        this.worlds = worlds;
        this.execution = execution;
        key = RandomStream.Purpose.CHOOSING.key(randomSeed);
        walk = Walk.forwards(network);
    }

    static long scolBytes(int nodeCount, int worlds) {
        return (Sketch.BYTES_PER_NODE * (long) nodeCount + 64) * Worlds.wordsFor(worlds);
    }

    /** SCOL (Zhang et al., "Maximizing influence via link prediction in evolving networks"): sketches keep their marks. */
    int[] scol() {
        execution.memory().grow(scolBytes(network.nodeCount(), worlds));
        Sketch[] sketches = new Sketch[Worlds.wordsFor(worlds)];
        Arrays.setAll(sketches, word -> start(new Sketch(network, walk), word));
        return greedy(
                node -> Arrays.stream(sketches)
                        .mapToLong(sketch -> sketch.gain(node))
                        .sum(),
                node -> Arrays.stream(sketches).forEach(sketch -> sketch.add(node)));
    }

    /** CELF (Leskovec et al., 2007): each gain simulates the seeds' cascades again, though always in the same worlds. */
    int[] celf() {
        Sketch sketch = new Sketch(network, walk);
        IntArrayList seeds = new IntArrayList();
        return greedy(
                node -> {
                    long gain = 0;
                    for (int word = 0; word < Worlds.wordsFor(worlds) && !execution.outOfTime(); word++) {
                        start(sketch, word);
                        seeds.forEach(sketch::add);
                        gain += sketch.gain(node);
                    }
                    return gain;
                },
                seeds::add);
    }

    private Sketch start(Sketch sketch, int word) {
        return sketch.reset(Worlds.first(worlds - (long) word * Worlds.PER_WORD), RandomStream.derive(key, word));
    }

    private int[] greedy(IntToLongFunction gainOf, IntConsumer addSeed) {
        Arrays.stream(space.required()).forEach(addSeed);
        int[] candidates = space.rankedBy(network::outDegree);
        LazyGreedy.Objective objective = new LazyGreedy.Objective() {
            private int scored;
            private int picked;

            @Override
            public double gain(int node) {
                if (scored < candidates.length) {
                    execution.progress("Scoring candidates", (double) scored++ / candidates.length);
                }
                return execution.outOfTime() ? 0 : (double) gainOf.applyAsLong(node);
            }

            @Override
            public void add(int node) {
                execution.progress("Picking seeds", (double) picked++ / space.picks());
                addSeed.accept(node);
            }
        };
        return new LazyGreedy(candidates, objective).pick(space.picks(), Double.NEGATIVE_INFINITY);
    }
}
