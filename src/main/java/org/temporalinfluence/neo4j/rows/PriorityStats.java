package org.temporalinfluence.neo4j.rows;

import org.jspecify.annotations.Nullable;
import org.temporalinfluence.solver.priority.PriorityResult;

/** The row that {@code influence.priority} returns from {@code stats} and {@code evaluate}. */
public class PriorityStats extends Rows.Stats {
    public final double prioritySpread;
    public final double priorityLowerBound;
    public final boolean thresholdMet;
    public final @Nullable Double approximation;

    public PriorityStats(Report<PriorityResult> report) {
        super(report);
        prioritySpread = report.outcome().prioritySpread();
        priorityLowerBound = report.outcome().priorityLowerBound();
        thresholdMet = report.outcome().thresholdMet();
        approximation = report.outcome().approximation();
    }

    /** The row of {@code write}. */
    public static final class Written extends PriorityStats {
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
}
