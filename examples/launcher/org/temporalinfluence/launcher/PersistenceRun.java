package org.temporalinfluence.launcher;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes back seeds whose influence lasts, and prints what came of it. */
record PersistenceRun(Options options, Campaign campaign, long seedCount, CypherRunner cypher, Printer printer) {
    private static final int DEFAULT_MIN_DURATION = 2;
    private static final int GROWTH_POINTS = 10;

    Findings run(Map<String, Object> graph) throws InterruptedException {
        BigDecimal coverage = options.coverage != null ? options.coverage : pickCoverage((long) graph.get("nodeCount"));
        double population = campaign.hasValues() ? campaign.totalWorth() : (long) graph.get("nodeCount");
        Map<String, Object> result = cypher.writeSeeds(
                "persistence",
                keys(coverage, options.algorithm),
                "persistence, timeline, spreadBySnapshot" + campaign.columns());
        Map<String, Object> byDegree =
                cypher.stats("persistence", keys(coverage, "DEGREE"), "persistence" + campaign.columns());
        printer.seeds(result, campaign, "Snapshots lost without it", "%.0f");
        printer.line(
                "%nThey keep %s%% of the %s reached in %,d of %,d snapshots, counting runs of %d or more.",
                coverage.movePointRight(2).toPlainString(),
                campaign.hasValues() ? "worth" : "nodes",
                result.get("persistence"),
                graph.get("snapshotCount"),
                minDuration());
        printer.line("The nodes with the most contacts manage %,d.", byDegree.get("persistence"));
        campaign.print(result, byDegree, printer);
        printer.print("%nTimeline from %s to %s:%n%s", graph.get("from"), graph.get("to"), result.get("timeline"));
        printer.warnings(result);
        List<Double> spreads = Findings.numbers(result.get("spreadBySnapshot"));
        Map<String, List<Double>> lines = new LinkedHashMap<>();
        lines.put("Reached", spreads);
        lines.put("Needed to pass", Collections.nCopies(spreads.size(), coverage.doubleValue() * population));
        return Findings.of(
                result,
                campaign,
                "Snapshots lost without it",
                growth(coverage),
                List.of(Findings.Chart.counting("Timeline", "Snapshot", 0, lines)));
    }

    /** These scores are no marginal spreads, so each point takes a call. Only a report needs them. */
    private Findings.Chart growth(BigDecimal coverage) throws InterruptedException {
        Findings.Line own =
                growthOf("MATCH (p:Seed) WITH p ORDER BY p.influenceRank WITH collect(p) AS seeds\n", coverage);
        Findings.Line byDegree = growthOf(
                "CALL influence.persistence.stats('messages', " + cypher.literal(keys(coverage, "DEGREE"))
                        + ") YIELD seeds\n",
                coverage);
        return campaign.hasCosts()
                ? new Findings.Chart(
                        "Persistence against the money spent", "Money spent", Findings.besideDegree(own, byDegree))
                : new Findings.Chart(
                        "Mean spread in a snapshot against the number of seeds",
                        "Seeds",
                        Findings.besideDegree(own, byDegree));
    }

    /** For ever more of the {@code seeds} that the query gives. Without costs, each costs 1. */
    private Findings.Line growthOf(String query, BigDecimal coverage) throws InterruptedException {
        if (options.report == null) {
            return new Findings.Line(List.of(), List.of());
        }
        Map<String, Object> keys = thresholdKeys(coverage);
        keys.putAll(campaign.appraisalKeys());
        Map<String, Object> row =
                cypher.single(query + "UNWIND range(" + (campaign.hasCosts() ? 0 : 1) + ", " + GROWTH_POINTS
                        + ") AS point WITH DISTINCT seeds[..toInteger(ceil(point * size(seeds) / " + GROWTH_POINTS
                        + ".0))] AS first\n"
                        + "CALL influence.persistence.evaluate('messages', {seeds: first, "
                        + cypher.literal(keys).substring(1)
                        + ")\nYIELD totalCost, totalSpread, persistence RETURN collect(totalCost) AS costs, collect("
                        + (campaign.hasCosts() ? "toFloat(persistence)" : "totalSpread") + ") AS results");
        return new Findings.Line(Findings.numbers(row.get("costs")), Findings.numbers(row.get("results")));
    }

    /** For as many seeds as there are likely to be. {@code TOP_INFLUENCE} has no place for values. */
    private BigDecimal pickCoverage(long nodeCount) throws InterruptedException {
        long likelySeeds =
                options.seeds == null && campaign.flags().budget != null ? campaign.seedsAtMeanCost() : seedCount;
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("seedSetSize", likelySeeds));
        keys.putAll(thresholdKeys(BigDecimal.ONE));
        keys.putAll(campaign.hasValues() ? campaign.appraisalKeys() : Map.of());
        keys.put("algorithm", campaign.hasValues() ? "DEGREE" : "TOP_INFLUENCE");
        List<Double> spreads = Findings.numbers(
                cypher.stats("persistence", keys, "spreadBySnapshot").get("spreadBySnapshot"));
        double ofAll = campaign.hasValues() ? campaign.totalWorth() : nodeCount;
        double ofSeeds = campaign.hasValues() ? Collections.min(spreads) : Math.min(likelySeeds, nodeCount);
        BigDecimal coverage = ofSeeds > 0 || Collections.max(spreads) > 0
                ? CoveragePicker.pick(spreads, minDuration(), ofSeeds, ofAll)
                : BigDecimal.ZERO;
        if (coverage.signum() == 0) {
            throw new BadInput(
                    "The nodes with the most contacts reach no one of any worth, so they suggest no coverage. Give --coverage.");
        }
        printer.line(
                "Picked a coverage of %s (" + (campaign.hasValues() ? "a worth of %,.1f" : "%.1f nodes")
                        + "), which %d seeds can hold. --coverage sets another.",
                coverage.toPlainString(),
                coverage.doubleValue() * ofAll,
                likelySeeds);
        return coverage;
    }

    private int minDuration() {
        return Objects.requireNonNullElse(options.minDuration, DEFAULT_MIN_DURATION);
    }

    private Map<String, Object> keys(BigDecimal coverage, String algorithm) {
        Map<String, Object> keys = campaign.keys(options.seedLimit(seedCount));
        keys.putAll(thresholdKeys(coverage));
        keys.put("algorithm", algorithm);
        return keys;
    }

    private Map<String, Object> thresholdKeys(BigDecimal coverage) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("coverage", coverage);
        keys.put("minDuration", minDuration());
        keys.putAll(options.diffusionKeys());
        return keys;
    }
}
