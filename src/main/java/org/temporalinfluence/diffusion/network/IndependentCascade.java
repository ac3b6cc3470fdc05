package org.temporalinfluence.diffusion.network;

import java.util.function.IntPredicate;
import org.temporalinfluence.execution.RandomStream;

/** Every arc is live on a coin of its own. */
final class IndependentCascade implements TriggeringModel {
    private final double[] probability;
    private final Runnable checkCancelled;

    IndependentCascade(double[] probability, Runnable checkCancelled) {
        this.checkCancelled = checkCancelled;
        this.probability = probability;
    }

    @Override
    public long liveWorlds(int arc, long key) {
        return LiveEdgeWorlds.below(probability[arc], RandomStream.derive(key, arc));
    }

    @Override
    public LiveOutArcs inOneWorld(Adjacency outgoing) {
        UnequalProbabilitySkips tries =
                new UnequalProbabilitySkips(outgoing.start, slot -> probability[outgoing.arc[slot]], checkCancelled);
        return (node, fromSlot, endSlot, key) ->
                tries.next(node, fromSlot, endSlot, RandomStream.fraction(RandomStream.derive(key, fromSlot)));
    }

    @Override
    public LiveInArcs inOneWorld(int[] firstInArc) {
        return GeometricSkips.fits(firstInArc, probability)
                ? new GeometricSkips(firstInArc, probability)
                : new UnequalProbabilitySkips(firstInArc, arc -> probability[arc], checkCancelled);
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
