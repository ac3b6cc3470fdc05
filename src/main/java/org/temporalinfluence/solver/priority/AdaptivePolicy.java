package org.temporalinfluence.solver.priority;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.temporalinfluence.objective.SeedSpace;

/**
 * The adaptive policy AAS of Wang et al., with the state of one campaign. It picks for spread while more seeds are left
 * than priority nodes are missing. Otherwise it picks a priority node, which is sure to bring the threshold one nearer.
 * If the threshold is no longer sure, it picks whichever node reaches most of the group.
 *
 * <p>The paper's pick for the group counts only priority nodes. This one weighs a node's spread too. A pick costs one
 * or two passes over the candidates.
 */
final class AdaptivePolicy {
    /** Tuning: where spread should only break ties, a priority node counts as so many times the best gain in spread. */
    private static final double OVERRIDING_PRICE = 1e6;

    private final BitSet members;
    private final int threshold;
    private final BitSet candidates = new BitSet();
    private final BitSet active = new BitSet();
    private int reached;

    AdaptivePolicy(Campaign campaign) {
        members = campaign.members();
        threshold = campaign.threshold();
        Arrays.stream(campaign.space().freeNodes()).forEach(candidates::set);
    }

    void activate(int node) {
        reached += members.get(node) && !active.get(node) ? 1 : 0;
        active.set(node);
        candidates.clear(node);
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
        return priorityLeft() <= Math.min(seedsLeft, candidatesInGroup().cardinality());
    }

    NextSeed.Reason reason(int seedsLeft) {
        return priorityLeft() < seedsLeft && isSure(seedsLeft) ? NextSeed.Reason.SPREAD : NextSeed.Reason.PRIORITY;
    }

    /**
     * A candidate that is not active, or {@link SeedSpace#NO_ONE}. Only a pick for the group asks for priority gains.
     */
    int pick(int seedsLeft, IntToDoubleFunction gain, IntToDoubleFunction priorityGain) {
        int forSpread = SeedSpace.best(candidates.stream(), gain);
        if (forSpread == SeedSpace.NO_ONE || reason(seedsLeft) == NextSeed.Reason.SPREAD) {
            return forSpread;
        }
        double bestGain = gain.applyAsDouble(forSpread);
        if (!isSure(seedsLeft)) {
            double price = OVERRIDING_PRICE * bestGain;
            return SeedSpace.best(
                    candidates.stream(), node -> gain.applyAsDouble(node) + price * priorityGain.applyAsDouble(node));
        }
        // Each missing priority node that it activates frees a seed for spread.
        int missing = priorityLeft();
        return SeedSpace.best(
                candidatesInGroup().stream(),
                node -> gain.applyAsDouble(node) + bestGain * Math.min(missing, priorityGain.applyAsDouble(node)));
    }

    private BitSet candidatesInGroup() {
        BitSet both = (BitSet) members.clone();
        both.and(candidates);
        return both;
    }
}
