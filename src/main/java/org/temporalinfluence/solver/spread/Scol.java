package org.temporalinfluence.solver.spread;

import java.util.Arrays;
import org.temporalinfluence.diffusion.forward.Sketch;
import org.temporalinfluence.diffusion.network.BitParallelSearch;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.network.Network;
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
        BitParallelSearch walk = BitParallelSearch.forwards(network);
        sketches = new Sketch[LiveEdgeWorlds.wordsFor(worlds)];
        Arrays.setAll(sketches, word -> resetTo(word, new Sketch(network, walk)));
    }

    static long bytesFor(int nodeCount, int worlds) {
        return (Sketch.BYTES_PER_NODE * (long) nodeCount + 64) * LiveEdgeWorlds.wordsFor(worlds);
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
