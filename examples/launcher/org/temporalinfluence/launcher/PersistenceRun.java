package org.temporalinfluence.launcher;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Writes back seeds whose influence lasts, and prints what came of it. */
record PersistenceRun(Options options, long seedCount, CypherRunner cypher, Printer printer) {
    private static final int DEFAULT_MIN_DURATION = 2;
    private static final int GROWTH_POINTS = 10;

    Findings run(Map<String, Object> graph) throws InterruptedException {
        BigDecimal coverage = options.coverage != null ? options.coverage : pickCoverage((long) graph.get("nodeCount"));
        Map<String, Object> result = cypher.writeSeeds(
                "persistence", keys(coverage, options.algorithm), "persistence, timeline, spreadBySnapshot");
        Object byDegree = cypher.stats("persistence", keys(coverage, "DEGREE"), "persistence")
                .get("persistence");

        printer.seeds(result, "Snapshots lost without it", "%.0f");
        printer.line(
                "%nThey keep %s%% of the nodes reached in %,d of %,d snapshots, counting runs of %d or more.",
                coverage.movePointRight(2).toPlainString(),
                result.get("persistence"),
                graph.get("snapshotCount"),
                minDuration());
        printer.line("The nodes with the most contacts manage %,d.", byDegree);
        printer.print("%nTimeline from %s to %s:%n%s", graph.get("from"), graph.get("to"), result.get("timeline"));
        printer.warnings(result);
        List<Double> spreads = Findings.numbers(result.get("spreadBySnapshot"));
        Map<String, List<Double>> lines = new LinkedHashMap<>();
        lines.put("Reached", spreads);
        lines.put(
                "Needed to pass",
                Collections.nCopies(spreads.size(), coverage.doubleValue() * (long) graph.get("nodeCount")));
        return Findings.of(
                result,
                "Snapshots lost without it",
                growth(coverage, ((List<?>) result.get("names")).size()),
                List.of(Findings.Chart.counting("Timeline", "Snapshot", 0, lines)));
    }

    /** These scores are no marginal spreads, so each point takes a call. Only a report needs them. */
    private Findings.Chart growth(BigDecimal coverage, int chosen) throws InterruptedException {
        List<Integer> sizes = IntStream.rangeClosed(1, options.report == null ? 0 : GROWTH_POINTS)
                .map(point -> (point * chosen + GROWTH_POINTS - 1) / GROWTH_POINTS)
                .distinct()
                .boxed()
                .toList();
        Map<String, Object> keys = new LinkedHashMap<>(options.diffusionKeys());
        keys.put("coverage", coverage);
        String evaluation = "UNWIND " + sizes
                + " AS size\nCALL influence.persistence.evaluate('messages', {seeds: seeds[..size], "
                + cypher.literal(keys).substring(1) + ")\nYIELD totalSpread RETURN collect(totalSpread) AS spreads";
        List<List<Double>> lines = new ArrayList<>();
        for (String seeds : List.of(
                "MATCH (p:Seed) WITH p ORDER BY p.influenceRank WITH collect(p) AS seeds\n",
                "CALL influence.persistence.stats('messages', " + cypher.literal(keys(coverage, "DEGREE"))
                        + ") YIELD seeds\n")) {
            lines.add(
                    sizes.isEmpty()
                            ? List.of()
                            : Findings.numbers(cypher.single(seeds + evaluation).get("spreads")));
        }
        return new Findings.Chart(
                "Mean spread in a snapshot against the number of seeds",
                "Seeds",
                sizes,
                Findings.besideDegree(lines.get(0), lines.get(1)));
    }

    private BigDecimal pickCoverage(long nodeCount) throws InterruptedException {
        List<?> spreads =
                (List<?>) cypher.stats("persistence", keys(BigDecimal.ONE, "TOP_INFLUENCE"), "spreadBySnapshot")
                        .get("spreadBySnapshot");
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
