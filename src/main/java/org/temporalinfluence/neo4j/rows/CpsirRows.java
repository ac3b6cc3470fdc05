package org.temporalinfluence.neo4j.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.solver.cpsir.CpsirResult;

/** The columns that {@code influence.cpsir} adds. */
public final class CpsirRows {
    private CpsirRows() {}

    /** The row of {@code stats} and {@code evaluate}. */
    public static class Stats extends Rows.Stats {
        public final @Nullable Double approximation;
        public final List<Double> spreadBySnapshot;
        public final List<Double> activeBySnapshot;

        public Stats(Report<CpsirResult> report) {
            super(report);
            approximation = report.outcome().approximation();
            spreadBySnapshot = report.outcome().spreadBySnapshot();
            activeBySnapshot = report.outcome().activeBySnapshot();
        }
    }

    /** The row of {@code write}. */
    public static final class Written extends Stats {
        public final long nodePropertiesWritten;
        public final long nodesCleared;
        public final long writeMillis;

        public Written(Report<CpsirResult> report) {
            super(report);
            nodePropertiesWritten = report.written().nodePropertiesWritten();
            nodesCleared = report.written().nodesCleared();
            writeMillis = report.written().writeMillis();
        }
    }
}
