package org.temporalinfluence.solver.priority;

import org.jspecify.annotations.Nullable;

/**
 * The adaptive policy's results over random worlds.
 *
 * @param standardError null for a single world
 * @param approximation a lower bound on the policy's mean spread / any policy's that holds with confidence 1 − delta,
 *     or null if there is none
 */
public record CampaignResult(
        double totalSpread,
        @Nullable Double standardError,
        double prioritySpread,
        int minPrioritySpread,
        @Nullable Double approximation) {}
