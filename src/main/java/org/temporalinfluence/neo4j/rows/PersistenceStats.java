package org.temporalinfluence.neo4j.rows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.neo4j.projection.time.Clock;
import org.temporalinfluence.solver.persistence.PersistenceResult;

/** The row that {@code influence.persistence} returns from {@code stats} and {@code evaluate}. */
public class PersistenceStats extends Rows.Stats {
    public final long persistence;
    public final long upperBound;
    public final boolean optimal;
    public final List<Map<String, @Nullable Object>> intervals;
    public final List<Double> spreadBySnapshot;
    public final long uncertainSnapshots;
    public final String timeline;

    public PersistenceStats(Report<PersistenceResult> report) {
        super(report);
        PersistenceResult result = report.outcome();
        persistence = result.persistence();
        upperBound = result.upperBound();
        optimal = result.optimal();
        intervals = result.intervals().stream()
                .map(interval -> asMap(interval, report.clock()))
                .toList();
        spreadBySnapshot = result.spreadBySnapshot();
        uncertainSnapshots = result.uncertainSnapshots();
        timeline = result.timeline();
    }

    private static Map<String, @Nullable Object> asMap(PersistenceResult.Interval interval, Clock clock) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        map.put("from", clock.boundary(interval.firstSnapshot()));
        map.put("to", clock.boundary(interval.firstSnapshot() + interval.snapshots()));
        map.put("snapshots", (long) interval.snapshots());
        return map;
    }

    /** The row of {@code write}. */
    public static final class Written extends PersistenceStats {
        public final long nodePropertiesWritten;
        public final long nodesCleared;
        public final long writeMillis;

        public Written(Report<PersistenceResult> report) {
            super(report);
            nodePropertiesWritten = report.written().nodePropertiesWritten();
            nodesCleared = report.written().nodesCleared();
            writeMillis = report.written().writeMillis();
        }
    }
}
