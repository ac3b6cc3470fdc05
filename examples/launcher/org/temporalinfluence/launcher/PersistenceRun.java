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
        Map<String, Object> row =
                cypher.single(query + "UNWIND range(" + (campaign.hasCosts() ? 0 : 1) + ", " + GROWTH_POINTS
                        + ") AS point WITH DISTINCT seeds[..toInteger(ceil(point * size(seeds) / " + GROWTH_POINTS
                        + ".0))] AS first\n"
                        + evaluating("first", coverage)
                        + "\nYIELD totalCost, totalSpread, persistence RETURN collect(totalCost) AS costs, collect("
                        + (campaign.hasCosts() ? "toFloat(persistence)" : "totalSpread") + ") AS results");
        return new Findings.Line(Findings.numbers(row.get("costs")), Findings.numbers(row.get("results")));
    }

    private BigDecimal pickCoverage(long nodeCount) throws InterruptedException {
        Map<String, Object> row =
                campaign.hasValues() || campaign.flags().budget != null ? ofSeedsForSpread() : ofMostInfluential();
        List<String> names = Findings.namesOf(row);
        double ofSeeds = names.stream().mapToDouble(campaign::valueOf).sum();
        double ofAll = campaign.hasValues() ? campaign.totalWorth() : nodeCount;
        BigDecimal coverage = names.isEmpty()
                ? BigDecimal.ZERO
                : CoveragePicker.pick(Findings.numbers(row.get("spreadBySnapshot")), minDuration(), ofSeeds, ofAll);
        if (coverage.signum() == 0) {
            throw new BadInput("No seeds within the limits reach anyone of any worth, so no coverage can be held.");
        }
        printer.line(
                "Picked a coverage of %s (" + (campaign.hasValues() ? "a worth of %,.1f" : "%.1f nodes")
                        + "), which %d seeds can hold. --coverage sets another.",
                coverage.toPlainString(),
                coverage.doubleValue() * ofAll,
                names.size());
        return coverage;
    }

    private Map<String, Object> ofMostInfluential() throws InterruptedException {
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("seedSetSize", seedCount));
        keys.putAll(thresholdKeys(BigDecimal.ONE));
        keys.put("algorithm", "TOP_INFLUENCE");
        return cypher.namedStats("persistence", keys, "spreadBySnapshot");
    }

    /** {@code TOP_INFLUENCE} has no place for values or a budget. */
    private Map<String, Object> ofSeedsForSpread() throws InterruptedException {
        Map<String, Object> limits =
                campaign.keys(campaign.flags().budget == null ? (Long) seedCount : options.seedLimit(seedCount));
        limits.remove("targetPersistence");
        if (options.adoptions.file != null) {
            limits.putAll(options.diffusionKeys());
        }
        return cypher.single("CALL influence.spread.stats('messages', " + cypher.literal(limits) + ") YIELD seeds\n"
                + evaluating("seeds", BigDecimal.ONE)
                + "\nYIELD spreadBySnapshot RETURN [seed IN seeds | seed.name] AS names, spreadBySnapshot");
    }

    /** The call that scores the seeds in this variable. */
    private String evaluating(String seeds, BigDecimal coverage) {
        Map<String, Object> keys = thresholdKeys(coverage);
        keys.putAll(campaign.appraisalKeys());
        return "CALL influence.persistence.evaluate('messages', {seeds: " + seeds + ", "
                + cypher.literal(keys).substring(1) + ")";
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
