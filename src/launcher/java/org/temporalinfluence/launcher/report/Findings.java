package org.temporalinfluence.launcher.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run found, for the report and for other programs.
 *
 * @param costs null if nodes have none
 * @param charts first what the seeds achieve as their number or their cost grows, and then the solver's own
 * @param reached whom they reach, the likeliest first; empty without a report
 * @param reachedWhen completes "the chance of being reached", or is empty
 */
public record Findings(
        List<String> names,
        List<Double> scores,
        @Nullable List<Double> costs,
        String scoreHeading,
        List<Chart> charts,
        List<ReachedNode> reached,
        String reachedWhen) {
    /** A node that the seeds may reach, and through whom that mostly happens. A seed has no {@code via}. */
    public record ReachedNode(
            String name, double probability, @Nullable String via) {}
}
