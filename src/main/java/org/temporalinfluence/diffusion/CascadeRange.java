package org.temporalinfluence.diffusion;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import org.temporalinfluence.Internal;

/** No plain cascade from some seeds reaches fewer or more nodes than this, in any world. */
@Internal
public record CascadeRange(int fewest, int most) {
    // Weights such as 1/7 do not always sum to exactly 1.
    private static final double WHOLE_WEIGHT = 1 - 1e-12;

    public static CascadeRange of(Network network, int[] seeds) {
        Closure closure = new Closure(network, seeds);
        Int2DoubleOpenHashMap received = new Int2DoubleOpenHashMap();
        closure.extend(
                network.model() == Model.LT
                        ? (arc, target) -> received.addTo(target, network.probability(arc)) + network.probability(arc)
                                >= WHOLE_WEIGHT
                        : (arc, target) -> network.probability(arc) >= 1,
                () -> false);
        int sure = closure.size();
        boolean isComplete = closure.extend(
                (arc, target) -> network.probability(arc) > 0,
                () -> closure.size() > sure + Closure.MOST_WORTH_COUNTING);
        return new CascadeRange(sure, isComplete ? closure.size() : network.nodeCount());
    }

    public int width() {
        return most - fewest;
    }
}
