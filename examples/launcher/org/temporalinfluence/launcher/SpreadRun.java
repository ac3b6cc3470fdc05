package org.temporalinfluence.launcher;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes back the seeds of any solver that maximizes a spread, and prints what came of it. */
final class SpreadRun {
    private SpreadRun() {}

    static Findings run(Options options, Campaign campaign, long seedCount, CypherRunner cypher, Printer printer)
            throws InterruptedException {
        Map<String, Object> keys = campaign.keys(options.seedLimit(seedCount));
        keys.putAll(options.diffusionKeys());
        SolverFlags flags = options.solverFlags();
        keys.putAll(flags.keys(cypher));
        keys.put("algorithm", options.algorithm);
        List<String> columns = new ArrayList<>(List.of("totalSpread", "approximation"));
        columns.addAll(flags.columns());
        Map<String, Object> result =
                cypher.writeSeeds(options.solver.toString(), keys, String.join(", ", columns) + campaign.columns());
        flags.keysOfAlgorithms().forEach(keys::remove);
        keys.put("algorithm", "DEGREE");
        Map<String, Object> byDegree =
                cypher.namedStats(options.solver.toString(), keys, "totalSpread, scores" + campaign.columns());

        String scoreHeading = campaign.hasValues() ? "Worth added" : "Nodes added";
        printer.seeds(result, campaign, scoreHeading, "%.1f");
        printer.line(
                "%nThey reach " + (campaign.hasValues() ? "a worth of %,.1f" : "%,.1f nodes")
                        + " on average. The nodes with the most contacts reach %,.1f.",
                result.get("totalSpread"),
                byDegree.get("totalSpread"));

        if (result.get("approximation") instanceof Double ratio) {
            printer.line(
                    "That is certified to be at least %d%% of the best possible%s.",
                    (int) (100 * ratio), Boolean.TRUE.equals(result.get("targetMet")) ? " for that money" : "");
        }
        campaign.print(result, byDegree, printer);
        flags.print(result, printer);
        List<Findings.Chart> curves = flags.curves(result, campaign.hasValues());
        curves.forEach(chart ->
                chart.lines().forEach((name, line) -> printer.curve(chart.pointHeading(), name, line.values())));
        printer.warnings(result);
        keys.put("algorithm", options.algorithm);
        flags.followUp(keys, cypher, printer);
        return Findings.of(
                result,
                campaign,
                scoreHeading,
                new Findings.Chart(
                        (campaign.hasValues() ? "Worth" : "Spread") + " against the "
                                + (campaign.hasCosts() ? "money spent" : "number of seeds"),
                        campaign.hasCosts() ? "Money spent" : "Seeds",
                        Findings.besideDegree(growth(result, campaign), growth(byDegree, campaign))),
                curves);
    }

    /** Money starts at nothing spent, for nothing reached. */
    private static Findings.Line growth(Map<String, Object> row, Campaign campaign) {
        List<Double> spreads = runningSums(Findings.numbers(row.get("scores")));
        return campaign.hasCosts()
                ? new Findings.Line(runningSums(Findings.costsOf(row, campaign)), spreads)
                : Findings.Line.counting(1, spreads.subList(1, spreads.size()));
    }

    /** From 0 on. */
    private static List<Double> runningSums(List<Double> parts) {
        double[] sums = Stream.concat(Stream.of(0.0), parts.stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
        Arrays.parallelPrefix(sums, Double::sum);
        return Arrays.stream(sums).boxed().toList();
    }
}
