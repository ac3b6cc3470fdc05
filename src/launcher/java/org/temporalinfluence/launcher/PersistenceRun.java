package org.temporalinfluence.launcher;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.database.CallKeys;
import org.temporalinfluence.launcher.database.CypherRunner;
import org.temporalinfluence.launcher.database.ResultRow;
import org.temporalinfluence.launcher.report.Chart;
import org.temporalinfluence.launcher.report.Findings;
import org.temporalinfluence.launcher.report.Printer;
import org.temporalinfluence.launcher.terminal.Terminal;

/** Writes back seeds whose influence lasts, and prints what came of it. */
final class PersistenceRun {
    private static final int DEFAULT_MIN_DURATION = 2;
    private static final int GROWTH_POINTS = 10;
    private static final String SCORE_HEADING = "Snapshots lost without it";
    private static final String AUTO = "AUTO";

    private final Solving solving;
    private final Options options;
    private final CampaignTerms campaign;
    private final CypherRunner cypher;
    private final Printer printer;
    private final ResultRow graph;

    PersistenceRun(Solving solving, ResultRow graph) {
        this.solving = solving;
        this.graph = graph;
        options = solving.options();
        campaign = solving.campaign();
        cypher = solving.cypher();
        printer = solving.printer();
    }

    Findings run() {
        Object asked = Objects.requireNonNullElseGet(
                options.coverage, () -> options.campaign.targetPersistence == null ? AUTO : coverageWithoutTarget());
        ResultRow result = cypher.writeSeeds(
                "persistence",
                keys(asked, options.algorithm),
                "persistence, timeline, spreadBySnapshot, configuration" + campaign.columns());
        BigDecimal coverage = coverageOf(result);
        double needed = coverage.doubleValue() * campaign.totalWorth();
        if (options.coverage == null) {
            printer.line(
                    "Picked a coverage of %s (" + (campaign.hasValues() ? "a worth of %,.1f" : "%,.1f nodes")
                            + "). --coverage sets another.",
                    coverage.toPlainString(),
                    needed);
        }
        ResultRow byDegree = cypher.single(cypher.call("persistence.stats", keys(coverage, "DEGREE"))
                + "\nYIELD persistence" + campaign.columns());
        List<String> names = result.texts("names");
        printer.seeds(names, result.numbers("scores"), campaign.costsOf(names), SCORE_HEADING, "%.0f");
        print(result, byDegree, coverage);
        return new Findings(
                names,
                result.numbers("scores"),
                campaign.costsOf(names),
                SCORE_HEADING,
                options.report == null ? List.of() : List.of(growth(coverage), timeline(result, needed)),
                solving.reached(options.diffusionKeys(), names),
                " in any one snapshot");
    }

    private void print(ResultRow result, ResultRow byDegree, BigDecimal coverage) {
        printer.line(
                "%nThey keep %s%% of the %s reached in %,d of %s, counting runs of %d or more.",
                coverage.movePointRight(2).toPlainString(),
                campaign.hasValues() ? "worth" : "nodes",
                result.whole("persistence"),
                Terminal.count(graph.whole("snapshotCount"), "snapshot"),
                minDuration());
        printer.line("The nodes with the most contacts manage %,d.", byDegree.whole("persistence"));
        campaign.print(result, byDegree, printer);
        printer.print(
                "%nTimeline from %s to %s:%n%s",
                Terminal.time(graph.value("from")), Terminal.time(graph.value("to")), result.value("timeline"));
        printer.warnings(result);
    }

    /** The plugin picks no coverage for a target, so this is the one for the budget or the usual number of seeds. */
    private BigDecimal coverageWithoutTarget() {
        CallKeys keys = keys(AUTO, "DEGREE").without(List.of("targetPersistence"));
        if (options.campaign.budget == null) {
            keys.set("seedSetSize", options.seedCount(graph.whole("nodeCount")));
        }
        return coverageOf(cypher.single(cypher.call("persistence.stats", keys) + "\nYIELD configuration"));
    }

    private static BigDecimal coverageOf(ResultRow result) {
        return BigDecimal.valueOf(result.nested("configuration").number("coverage"))
                .stripTrailingZeros();
    }

    private Chart timeline(ResultRow result, double needed) {
        List<Double> spreads = result.numbers("spreadBySnapshot");
        Map<String, List<Double>> lines = new LinkedHashMap<>();
        lines.put("Reached", spreads);
        lines.put("Needed to pass", Collections.nCopies(spreads.size(), needed));
        return Chart.counting(
                (campaign.hasValues() ? "Worth" : "Nodes") + " reached in each snapshot",
                "Snapshot",
                solving.snapshotStarts(),
                lines);
    }

    private Chart growth(BigDecimal coverage) {
        return Chart.ofGrowth(
                "Persistence in snapshots",
                campaign.hasCosts(),
                growthOf("MATCH (p:Seed) WITH p ORDER BY p.influenceRank WITH collect(p) AS seeds", coverage),
                growthOf(cypher.call("persistence.stats", keys(coverage, "DEGREE")) + " YIELD seeds", coverage));
    }

    /** For ever more of the {@code seeds} that the query gives. Scores do not add up here, so each point takes a call. */
    private Chart.Line growthOf(String query, BigDecimal coverage) {
        CallKeys keys = new CallKeys()
                .set("seeds", new CallKeys.Expression("first"))
                .setAll(thresholdKeys(coverage))
                .setAll(campaign.appraisalKeys());
        ResultRow row = cypher.single(query + "\nUNWIND range(0, " + GROWTH_POINTS
                + ") AS point WITH DISTINCT seeds[..toInteger(ceil(point * size(seeds) / " + GROWTH_POINTS
                + ".0))] AS first\n"
                + cypher.call("persistence.evaluate", keys)
                + "\nYIELD totalCost, persistence RETURN collect(totalCost) AS costs, collect(persistence) AS results");
        return new Chart.Line(row.numbers("costs"), row.numbers("results"));
    }

    private int minDuration() {
        return Objects.requireNonNullElse(options.minDuration, DEFAULT_MIN_DURATION);
    }

    private CallKeys keys(Object coverage, @Nullable String algorithm) {
        return campaign.keys(options.seedLimit(graph.whole("nodeCount")))
                .setAll(thresholdKeys(coverage))
                .set("algorithm", algorithm);
    }

    private CallKeys thresholdKeys(Object coverage) {
        return new CallKeys()
                .set("coverage", coverage)
                .set("minDuration", minDuration())
                .setAll(options.diffusionKeys());
    }
}
