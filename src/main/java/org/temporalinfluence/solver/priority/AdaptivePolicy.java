package org.temporalinfluence.solver.priority;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.temporalinfluence.objective.SeedSpace;

/**
 * The adaptive policy AAS (Wang et al.) in one campaign. It picks for spread while more seeds are left than priority nodes
 * are missing. Otherwise it picks a priority node, which is sure to bring the threshold one nearer.
 */
final class AdaptivePolicy {
    static final int NO_ONE = -1;

    private final BitSet members;
    private final int threshold;
    private final BitSet open = new BitSet();
    private final BitSet active = new BitSet();
    private int reached;

    AdaptivePolicy(BitSet members, int threshold, SeedSpace space) {
        this.members = members;
        this.threshold = threshold;
        Arrays.stream(space.freeNodes()).forEach(open::set);
    }

    void activate(int node) {
        reached += members.get(node) && !active.get(node) ? 1 : 0;
        active.set(node);
        open.clear(node);
    }

    BitSet active() {
        return active;
    }

    int priorityReached() {
        return reached;
    }

    int priorityLeft() {
        return Math.max(0, threshold - reached);
    }

    /** Whether the threshold will be met in every world. */
    boolean isSure(int seedsLeft) {
        return priorityLeft() <= Math.min(seedsLeft, openMembers().cardinality());
    }

    NextSeed.Reason reason(int seedsLeft) {
        return priorityLeft() < seedsLeft && isSure(seedsLeft) ? NextSeed.Reason.SPREAD : NextSeed.Reason.PRIORITY;
    }

    /** A candidate that is not active, or {@link #NO_ONE}. Only a pick for the group asks for priority gains. */
    int pick(int seedsLeft, IntToDoubleFunction gain, IntToDoubleFunction priorityGain) {
        int forSpread = best(open, gain);
        if (forSpread == NO_ONE || reason(seedsLeft) == NextSeed.Reason.SPREAD) {
            return forSpread;
        }
        if (!isSure(seedsLeft)) {
            // Spread only breaks ties.
            double price = 1e6 * gain.applyAsDouble(forSpread);
            return best(open, node -> gain.applyAsDouble(node) + price * priorityGain.applyAsDouble(node));
        }
        // Each further priority node that it activates frees a seed for spread.
        double freedSeed = gain.applyAsDouble(forSpread);
        int missing = priorityLeft();
        return best(
                openMembers(),
                node -> gain.applyAsDouble(node) + freedSeed * Math.min(missing, priorityGain.applyAsDouble(node)));
    }

    private BitSet openMembers() {
        BitSet both = (BitSet) members.clone();
        both.and(open);
        return both;
    }

    private static int best(BitSet nodes, IntToDoubleFunction score) {
        int best = NO_ONE;
        double most = Double.NEGATIVE_INFINITY;
        for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
            double value = score.applyAsDouble(node);
            if (value > most) {
                most = value;
                best = node;
            }
        }
        return best;
    }
}
