package org.temporalinfluence.solver.priority;

import org.temporalinfluence.objective.Coverage;

/**
 * How a seed set does on the RR sets that choose it.
 *
 * @param clears whether it clears the {@link PriorityTarget}
 */
record PriorityScore(double spread, double prioritySpread, boolean clears) {
    /** Tuning: a lead below this share of the price is taken for rounding, and is not worth a swap. */
    private static final double ROUNDING = 1e-9;

    /** The score if the node joined the seeds that both coverages and the sure set hold. */
    static PriorityScore with(
            int node, Coverage spread, Coverage priority, SureReach.SureSet sure, PriorityTarget target) {
        double prioritySpread = priority.value() + priority.gain(node);
        boolean clears = target.isClearedBy(prioritySpread, sure.countWith(node));
        return new PriorityScore(spread.value() + spread.gain(node), prioritySpread, clears);
    }

    /**
     * Clearing the target comes first, and spread next. Short of the target, a priority node counts as {@code price}
     * other nodes.
     */
    boolean beats(PriorityScore other, double price) {
        if (clears != other.clears) {
            return clears;
        }
        return spread - other.spread + (clears ? 0 : price * (prioritySpread - other.prioritySpread))
                > ROUNDING * price;
    }
}
