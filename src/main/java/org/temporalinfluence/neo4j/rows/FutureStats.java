package org.temporalinfluence.neo4j.rows;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.forecast.Validation;
import org.temporalinfluence.solver.future.FutureResult;

/** The row that {@code influence.future} returns from {@code stats} and {@code evaluate}. */
public class FutureStats extends Rows.Stats {
    public final @Nullable Double approximation;
    public final long predictedLinks;
    public final @Nullable Object forecastFrom;
    public final @Nullable Object forecastTo;
    public final @Nullable Map<String, Object> validation;
    public final String caveat;

    public FutureStats(Report<FutureResult> report) {
        super(report);
        FutureResult result = report.outcome();
        approximation = result.approximation();
        predictedLinks = result.predictedLinks();
        forecastFrom = report.clock().end();
        forecastTo = report.clock().endOfNext();
        Validation tested = result.validation();
        validation = tested == null
                ? null
                : Map.ofEntries(
                        Map.entry("predictor", result.predictor().name()),
                        Map.entry("snapshot", (long) tested.snapshot()),
                        Map.entry("averagePrecision", tested.averagePrecision()),
                        Map.entry("expectedLinks", tested.expectedLinks()),
                        Map.entry("trueLinks", (long) tested.trueLinks()));
        caveat =
                "`totalSpread`, `scores` and `approximation` hold for the forecast, not for what will really happen. `influence.future.backtest` shows how such seeds did in the past.";
    }

    /** The row of {@code write}. */
    public static final class Written extends FutureStats {
        public final long nodePropertiesWritten;
        public final long nodesCleared;
        public final long writeMillis;

        public Written(Report<FutureResult> report) {
            super(report);
            nodePropertiesWritten = report.written().nodePropertiesWritten();
            nodesCleared = report.written().nodesCleared();
            writeMillis = report.written().writeMillis();
        }
    }
}
