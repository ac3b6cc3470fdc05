package org.temporalinfluence.neo4j.rows;

import org.jspecify.annotations.Nullable;
import org.temporalinfluence.solver.spread.SpreadResult;

/** The row that {@code influence.spread} returns from {@code stats} and {@code evaluate}. */
public class SpreadStats extends Rows.Stats {
    public final @Nullable Double approximation;

    public SpreadStats(Report<SpreadResult> report) {
        super(report);
        approximation = report.outcome().approximation();
    }

    /** The row of {@code write}. */
    public static final class Written extends SpreadStats {
        public final long nodePropertiesWritten;
        public final long nodesCleared;
        public final long writeMillis;

        public Written(Report<SpreadResult> report) {
            super(report);
            nodePropertiesWritten = report.written().nodePropertiesWritten();
            nodesCleared = report.written().nodesCleared();
            writeMillis = report.written().writeMillis();
        }
    }
}
