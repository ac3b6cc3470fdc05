package org.temporalinfluence.neo4j.rows;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.temporalinfluence.forecast.Validation;
import org.temporalinfluence.solver.future.FutureResult;

/** The columns that {@code influence.future} adds. */
public final class FutureRows {
    private FutureRows() {}

    /** The row of {@code stats} and {@code evaluate}. */
    public static class Stats extends Rows.Stats {
        public final @Nullable Double approximation;
        public final long predictedLinks;
        public final @Nullable Object forecastFrom;
        public final @Nullable Object forecastTo;
        public final @Nullable Map<String, Object> validation;
        public final String caveat;

        public Stats(Report<FutureResult> report) {
            super(report);
            FutureResult result = report.outcome();
            approximation = result.approximation();
            predictedLinks = result.predictedLinks();
            forecastFrom = report.clock().end();
            forecastTo = report.clock().endOfNext();
            Validation tested = result.validation();
            validation = tested == null
                    ? null
                    : Map.of(
                            "predictor",
                            result.predictor().name(),
                            "snapshot",
                            (long) tested.snapshot(),
                            "averagePrecision",
                            tested.averagePrecision(),
                            "expectedLinks",
                            tested.expectedLinks(),
                            "trueLinks",
                            (long) tested.trueLinks());
            caveat =
                    "`totalSpread`, `scores` and `approximation` hold for the forecast, not for what will really happen. `influence.future.backtest` shows how such seeds did in the past.";
        }
    }

    /** The row of {@code write}. */
    public static final class Written extends Stats {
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

    /** A row of {@code links.stream}. */
    public record Link(Node source, Node target, double probability, boolean isNew, List<String> warnings) {}

    /** The row of {@code links.write}. */
    public record LinksWritten(
            long relationshipsWritten,
            long relationshipsDeleted,
            @Nullable Object forecastFrom,
            @Nullable Object forecastTo,
            long computeMillis,
            long writeMillis,
            List<String> warnings,
            Map<String, Object> configuration) {}

    /** A row of {@code backtest}. */
    public record Tested(
            long snapshot,
            List<Node> seeds,
            double realizedSpread,
            double hindsightSpread,
            double lastSnapshotSpread,
            @Nullable Double averagePrecision,
            List<String> warnings) {}
}
