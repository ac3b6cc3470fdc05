package org.temporalinfluence.launcher;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.temporalinfluence.launcher.database.CallKeys;
import org.temporalinfluence.launcher.database.CypherRunner;
import org.temporalinfluence.launcher.database.ResultRow;
import org.temporalinfluence.launcher.report.Chart;
import org.temporalinfluence.launcher.report.Findings;
import org.temporalinfluence.launcher.report.Printer;

/** Writes back the seeds of any solver that maximizes a spread, and prints what came of it. */
final class SpreadRun {
    private SpreadRun() {}

    static Findings run(Solving solving, ResultRow graph) {
        Options options = solving.options();
        CampaignTerms campaign = solving.campaign();
        CypherRunner cypher = solving.cypher();
        Printer printer = solving.printer();
        SolverFlags flags = options.solverFlags();
        CallKeys ofModel = options.diffusionKeys().setAll(flags.keys(cypher));
        CallKeys keys = campaign.keys(options.seedLimit(graph.whole("nodeCount")))
                .setAll(ofModel)
                .set("algorithm", options.algorithm);
        String columns = Stream.concat(Stream.of("totalSpread", "approximation"), flags.columns().stream())
                .collect(Collectors.joining(", "));
        ResultRow result = cypher.writeSeeds(options.solver.toString(), keys, columns + campaign.columns());
        ResultRow byDegree = cypher.named(
                cypher.call(
                        options.solver + ".stats",
                        keys.without(flags.keysOfAlgorithms()).set("algorithm", "DEGREE")),
                "totalSpread, scores" + campaign.columns());

        List<String> names = result.texts("names");
        String scoreHeading = campaign.hasValues() ? "Worth added" : "Nodes added";
        printer.seeds(names, result.numbers("scores"), campaign.costsOf(names), scoreHeading, "%.1f");
        printSpread(result, campaign, printer);
        flags.print(result, printer);
        printer.line("The nodes with the most contacts reach %,.1f in all.", byDegree.number("totalSpread"));
        campaign.print(result, byDegree, printer);
        List<Chart> curves = flags.curves(result, solving);
        curves.forEach(printer::curves);
        printer.warnings(result);
        flags.followUp(keys.without(flags.keysOfAlgorithms()), cypher, printer);

        Chart growth = Chart.ofGrowth(
                campaign.hasValues() ? "Worth" : "Spread",
                campaign.hasCosts(),
                growth(result, campaign),
                growth(byDegree, campaign));
        return new Findings(
                names,
                result.numbers("scores"),
                campaign.costsOf(names),
                scoreHeading,
                Stream.concat(Stream.of(growth), curves.stream()).toList(),
                solving.reached(ofModel.without(flags.keysOfAlgorithms()), names),
                "");
    }

    private static void printSpread(ResultRow result, CampaignTerms campaign, Printer printer) {
        boolean metTarget = result.optional("targetMet", Boolean.class).orElse(false);
        printer.line(
                "%nThey reach " + (campaign.hasValues() ? "a worth of %,.1f" : "%,.1f nodes") + " on average.%s",
                result.number("totalSpread"),
                result.optional("approximation", Double.class)
                        .map(ratio -> " That is certified to be at least " + (int) (100 * ratio)
                                + "% of the best possible" + (metTarget ? " for that money." : "."))
                        .orElse(""));
    }

    /** From no seeds on, which cost and reach nothing. */
    private static Chart.Line growth(ResultRow row, CampaignTerms campaign) {
        List<Double> spreads = runningSums(row.numbers("scores"));
        List<Double> costs = campaign.costsOf(row.texts("names"));
        return costs == null ? Chart.Line.counting(0, spreads) : new Chart.Line(runningSums(costs), spreads);
    }

    private static List<Double> runningSums(List<Double> parts) {
        List<Double> sums = new ArrayList<>(List.of(0.0));
        parts.forEach(part -> sums.add(sums.get(sums.size() - 1) + part));
        return sums;
    }
}
