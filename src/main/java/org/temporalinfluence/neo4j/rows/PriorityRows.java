package org.temporalinfluence.neo4j.rows;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.temporalinfluence.solver.priority.PriorityResult;

/** The columns that {@code influence.priority} adds. */
public final class PriorityRows {
    private PriorityRows() {}

    /** The row of {@code stats} and {@code evaluate}. */
    public static class Stats extends Rows.Stats {
        public final double prioritySpread;
        public final double priorityLowerBound;
        public final boolean thresholdMet;
        public final @Nullable Double approximation;

        public Stats(Report<PriorityResult> report) {
            super(report);
            prioritySpread = report.outcome().prioritySpread();
            priorityLowerBound = report.outcome().priorityLowerBound();
            thresholdMet = report.outcome().thresholdMet();
            approximation = report.outcome().approximation();
        }
    }

    /** The row of {@code write}. */
    public static final class Written extends Stats {
        public final long nodePropertiesWritten;
        public final long nodesCleared;
        public final long writeMillis;

        public Written(Report<PriorityResult> report) {
            super(report);
            nodePropertiesWritten = report.written().nodePropertiesWritten();
            nodesCleared = report.written().nodesCleared();
            writeMillis = report.written().writeMillis();
        }
    }

    /** The row of {@code next}. */
    public record Next(
            Node node,
            String reason,
            double expectedGain,
            double expectedPriorityGain,
            long seedsLeft,
            long priorityLeft,
            List<String> warnings) {}

    /** The row of {@code simulate}. */
    public record Simulated(
            double totalSpread,
            @Nullable Double standardError,
            double prioritySpread,
            long minPrioritySpread,
            @Nullable Double approximation,
            long computeMillis,
            List<String> warnings,
            Map<String, Object> configuration) {}
}
