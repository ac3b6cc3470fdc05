package org.temporalinfluence.diffusion.plain;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.model.Reachable;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.TransitiveClosure;

/** What plain cascades from some seeds reach in every world, and what they could reach in any. */
public final class CascadeRange implements Reachable.Finder {
    /**
     * Guarantee: under LT, a node whose active in-neighbours hold all the weight counts as sure, even though weights
     * such as 1/7 do not always sum to exactly 1.
     */
    private static final double WHOLE_WEIGHT = 1 - 1e-12;

    private final Network network;
    private final TransitiveClosure closure;
    private final int sure;

    CascadeRange(Network network, int[] seeds, Runnable checkCancelled) {
        this.network = network;
        closure = new TransitiveClosure(network, seeds, checkCancelled);
        Int2DoubleOpenHashMap received = new Int2DoubleOpenHashMap();
        closure.extend(
                network.model() == Model.LT
                        ? (arc, target) -> received.addTo(target, network.probability(arc)) + network.probability(arc)
                                >= WHOLE_WEIGHT
                        : (arc, target) -> network.probability(arc) >= 1,
                () -> false);
        sure = closure.size();
    }

    /** The nodes that every cascade reaches. */
    public int[] sureNodes() {
        return closure.first(sure);
    }

    @Override
    public Reachable upTo(int mostNodes) {
        return closure.extend((arc, target) -> network.probability(arc) > 0, () -> closure.size() - sure > mostNodes)
                ? new Reachable(closure.size() - sure, closure::holds, true)
                : Reachable.unknownAmong(network.nodeCount());
    }
}
