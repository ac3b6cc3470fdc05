package org.temporalinfluence.diffusion.network;

import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;

/** Every arc is live on a coin of its own. */
final class IndependentCascade implements TriggeringModel {
    private final double[] probability;

    IndependentCascade(double[] probability) {
        this.probability = probability;
    }

    @Override
    public long liveWorlds(int arc, long key) {
        return LiveEdgeWorlds.below(probability[arc], RandomStream.derive(key, arc));
    }

    @Override
    public LiveOutArcs liveOutArcs(Adjacency outgoing, Execution execution) {
        execution.memory().grow(UnequalProbabilitySkips.bytesFor(probability.length));
        UnequalProbabilitySkips tries = new UnequalProbabilitySkips(
                outgoing.start, slot -> probability[outgoing.arc[slot]], execution::checkCancelled);
        return (node, fromSlot, endSlot, key) ->
                tries.next(node, fromSlot, endSlot, RandomStream.fraction(RandomStream.derive(key, fromSlot)));
    }

    @Override
    public LiveInArcs liveInArcs(Adjacency incoming, LongConsumer reserve, Runnable checkCancelled) {
        if (GeometricSkips.fits(incoming.start, probability)) {
            reserve.accept(GeometricSkips.bytesFor(incoming.nodeCount()));
            return new GeometricSkips(incoming.start, probability);
        }
        reserve.accept(UnequalProbabilitySkips.bytesFor(probability.length));
        return new UnequalProbabilitySkips(incoming.start, arc -> probability[arc], checkCancelled);
    }

    @Override
    public double anyLive(int firstArc, int endArc) {
        double none = 1;
        for (int arc = firstArc; arc < endArc; arc++) {
            none *= 1 - probability[arc];
        }
        return 1 - none;
    }

    @Override
    public LiveInArcs without(IntPredicate spent, LiveInArcs all) {
        return new ResidualInArcs(all, spent, false);
    }

    @Override
    public void discount(IntPredicate spent, int firstArc, int endArc, double[] probabilities) {
        for (int arc = firstArc; arc < endArc; arc++) {
            probabilities[arc] = spent.test(arc) ? 0 : probability[arc];
        }
    }
}
