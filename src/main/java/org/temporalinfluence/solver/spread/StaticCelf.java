package org.temporalinfluence.solver.spread;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.temporalinfluence.diffusion.forward.Sketch;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.Execution;

/**
 * StaticCELF (Cheng et al., 2013): the sketches of {@link Scol}, but nothing is kept from one gain to the next, so each walks
 * the seeds' cascades again.
 */
final class StaticCelf extends SketchGreedy {
    private final Sketch scratch;
    private final IntArrayList seeds = new IntArrayList();

    StaticCelf(Network network, int worlds, long randomSeed, Execution execution) {
        super(worlds, randomSeed, execution);
        scratch = new Sketch(network);
    }

    @Override
    long gainIn(int word, int node) {
        resetTo(word, scratch);
        seeds.forEach(scratch::add);
        return scratch.gain(node);
    }

    @Override
    public void add(int node) {
        seeds.add(node);
    }
}
