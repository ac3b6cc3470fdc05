package org.temporalinfluence.diffusion.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;

/** IC as a triggering model: every arc is live with its own probability, independently of all others. */
@SuppressWarnings("ArrayRecordComponent") // The cache of models wants arrays compared by identity.
record IndependentCascade(double[] probability) implements TriggeringModel {
    @Override
    public long liveWorlds(int arc, long key) {
        return LiveEdgeWorlds.below(probability[arc], RandomStream.derive(key, arc));
    }

    @Override
    public LiveOutArcs liveOutArcs(Network network, Execution execution) {
        LiveArcTable table = network.outArcTable(execution);
        return new LiveOutArcs() {
            @Override
            public void list(int node, long key, IntArrayList slots) {
                table.list(node, key, false, slots);
            }

            @Override
            public double work(int node) {
                return Math.max(1, table.meanHits(node) / LiveArcSearch.STEPS_PER_WORK);
            }
        };
    }

    @Override
    public LiveInArcs liveInArcs(Adjacency incoming, LongConsumer reserve, Runnable checkCancelled) {
        if (GeometricSkips.fits(incoming.start(), probability)) {
            reserve.accept(GeometricSkips.bytesFor(incoming.nodeCount()));
            return new GeometricSkips(incoming.start(), probability);
        }
        reserve.accept(UnequalProbabilitySkips.bytesFor(probability.length));
        return new UnequalProbabilitySkips(incoming.start(), arc -> probability[arc], checkCancelled);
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
    public void discount(IntPredicate spent, int firstArc, int endArc, double[] probabilities) {
        for (int arc = firstArc; arc < endArc; arc++) {
            probabilities[arc] = spent.test(arc) ? 0 : probability[arc];
        }
    }
}
