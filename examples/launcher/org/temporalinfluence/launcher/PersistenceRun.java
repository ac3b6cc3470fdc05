package org.temporalinfluence.launcher;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes back seeds whose influence lasts, and prints what came of it. */
record PersistenceRun(Options options, long seedCount, CypherRunner cypher, Printer printer) {
    private static final int DEFAULT_MIN_DURATION = 2;

    void run(Map<String, Object> graph) throws InterruptedException {
        BigDecimal coverage = options.coverage != null ? options.coverage : pickCoverage((long) graph.get("nodeCount"));
        Map<String, Object> result =
                cypher.writeSeeds("persistence", keys(coverage, options.algorithm), "persistence, timeline");
        Object byDegree = cypher.stats("persistence", keys(coverage, "DEGREE"), "persistence");

        printer.seeds(result, "Snapshots lost without it", "%.0f");
        printer.line(
                "%nThey keep %s%% of the nodes reached in %,d of %,d snapshots, counting runs of %d or more.",
                coverage.movePointRight(2).toPlainString(),
                result.get("persistence"),
                graph.get("snapshotCount"),
                minDuration());
        printer.line("The nodes with the most contacts manage %,d.", byDegree);
        printer.line("%nTimeline from %s to %s:%n%s", graph.get("from"), graph.get("to"), result.get("timeline"));
        printer.warnings(result);
    }

    private BigDecimal pickCoverage(long nodeCount) throws InterruptedException {
        List<?> spreads =
                (List<?>) cypher.stats("persistence", keys(BigDecimal.ONE, "TOP_INFLUENCE"), "spreadBySnapshot");
        BigDecimal coverage = CoveragePicker.pick(
                spreads.stream().map(Double.class::cast).toList(),
                minDuration(),
                Math.min(seedCount, nodeCount),
                nodeCount);
        printer.line(
                "Picked a coverage of %s (%.1f nodes), which %d seeds can hold. --coverage sets another.",
                coverage.toPlainString(), coverage.doubleValue() * nodeCount, seedCount);
        return coverage;
    }

    private int minDuration() {
        return Objects.requireNonNullElse(options.minDuration, DEFAULT_MIN_DURATION);
    }

    private Map<String, Object> keys(BigDecimal coverage, String algorithm) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("seedSetSize", seedCount);
        keys.put("coverage", coverage);
        keys.put("minDuration", minDuration());
        keys.putAll(options.diffusionKeys());
        keys.put("algorithm", algorithm);
        return keys;
    }
}
