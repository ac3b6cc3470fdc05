package org.temporalinfluence.solver.spread;

import java.util.Arrays;
import org.temporalinfluence.diffusion.Network;
import org.temporalinfluence.diffusion.Sketch;
import org.temporalinfluence.diffusion.Walk;
import org.temporalinfluence.diffusion.Worlds;
import org.temporalinfluence.execution.Execution;

/**
 * SCOL (Zhang et al., "Maximizing influence via link prediction in evolving networks"): each sketch keeps marks on what the
 * seeds reach, so a gain walks only what is new.
 */
final class Scol extends SketchGreedy {
    private final Sketch[] sketches;

    Scol(Network network, int worlds, long randomSeed, Execution execution) {
        super(worlds, randomSeed, execution);
        execution.memory().grow(bytesFor(network.nodeCount(), worlds));
        Walk walk = Walk.forwards(network);
        sketches = new Sketch[Worlds.wordsFor(worlds)];
        Arrays.setAll(sketches, word -> resetTo(word, new Sketch(network, walk)));
    }

    static long bytesFor(int nodeCount, int worlds) {
        return (Sketch.BYTES_PER_NODE * (long) nodeCount + 64) * Worlds.wordsFor(worlds);
    }

    @Override
    long gainIn(int word, int node) {
        return sketches[word].gain(node);
    }

    @Override
    public void add(int node) {
        execution.checkCancelled();
        Arrays.stream(sketches).forEach(sketch -> sketch.add(node));
    }
}
