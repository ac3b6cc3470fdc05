package org.temporalinfluence.solver.priority;

/** How a seed set does on the samples. */
record PriorityScore(double spread, double prioritySpread, boolean clears) {
    private static final double ROUNDING = 1e-9;

    /** Clearing the goal comes first, and spread next. Short of the goal, a priority node is worth {@code price} others. */
    boolean beats(PriorityScore other, double price) {
        if (clears != other.clears) {
            return clears;
        }
        return spread - other.spread + (clears ? 0 : price * (prioritySpread - other.prioritySpread))
                > ROUNDING * price;
    }
}
