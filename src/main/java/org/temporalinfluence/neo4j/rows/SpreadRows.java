package org.temporalinfluence.neo4j.rows;

import org.jspecify.annotations.Nullable;
import org.temporalinfluence.solver.spread.SpreadResult;

/** The columns that {@code influence.spread} adds. */
public final class SpreadRows {
    private SpreadRows() {}

    /** The row of {@code stats} and {@code evaluate}. */
    public static class Stats extends Rows.Stats {
        public final @Nullable Double approximation;

        public Stats(Report<SpreadResult> report) {
            super(report);
            approximation = report.outcome().approximation();
        }
    }

    /** The row of {@code write}. */
    public static final class Written extends Stats {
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
