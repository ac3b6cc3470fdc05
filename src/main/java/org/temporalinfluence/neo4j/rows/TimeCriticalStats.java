package org.temporalinfluence.neo4j.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.solver.timecritical.TimeCriticalResult;

/** The row that {@code influence.timeCritical} returns from {@code stats} and {@code evaluate}. */
public class TimeCriticalStats extends Rows.Stats {
    public final @Nullable Double approximation;
    public final List<Double> spreadByStep;

    public TimeCriticalStats(Report<TimeCriticalResult> report) {
        super(report);
        approximation = report.outcome().approximation();
        spreadByStep = report.outcome().spreadByStep();
    }

    /** The row of {@code write}. */
    public static final class Written extends TimeCriticalStats {
        public final long nodePropertiesWritten;
        public final long nodesCleared;
        public final long writeMillis;

        public Written(Report<TimeCriticalResult> report) {
            super(report);
            nodePropertiesWritten = report.written().nodePropertiesWritten();
            nodesCleared = report.written().nodesCleared();
            writeMillis = report.written().writeMillis();
        }
    }
}
