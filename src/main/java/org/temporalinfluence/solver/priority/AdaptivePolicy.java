package org.temporalinfluence.solver.priority;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.temporalinfluence.objective.SeedSpace;

/**
 * The adaptive policy AAS (Wang et al.) in one campaign. It picks for spread while more seeds are left than priority
 * nodes are missing. Otherwise it picks a priority node, which is sure to bring the threshold one nearer.
 */
final class AdaptivePolicy {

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

    /**
     * A candidate that is not active, or {@link SeedSpace#NO_ONE}. Only a pick for the group asks for priority gains.
     */
    int pick(int seedsLeft, IntToDoubleFunction gain, IntToDoubleFunction priorityGain) {
        int forSpread = SeedSpace.best(open.stream(), gain);
        if (forSpread == SeedSpace.NO_ONE || reason(seedsLeft) == NextSeed.Reason.SPREAD) {
            return forSpread;
        }
        if (!isSure(seedsLeft)) {
            // Spread only breaks ties.
            double price = 1e6 * gain.applyAsDouble(forSpread);
            return SeedSpace.best(
                    open.stream(), node -> gain.applyAsDouble(node) + price * priorityGain.applyAsDouble(node));
        }
        // Each further priority node that it activates frees a seed for spread.
        double freedSeed = gain.applyAsDouble(forSpread);
        int missing = priorityLeft();
        return SeedSpace.best(
                openMembers().stream(),
                node -> gain.applyAsDouble(node) + freedSeed * Math.min(missing, priorityGain.applyAsDouble(node)));
    }

    private BitSet openMembers() {
        BitSet both = (BitSet) members.clone();
        both.and(open);
        return both;
    }
}
