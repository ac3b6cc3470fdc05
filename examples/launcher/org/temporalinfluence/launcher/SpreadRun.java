package org.temporalinfluence.launcher;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes back the seeds of any solver that maximizes a spread, and prints what came of it. */
final class SpreadRun {
    private SpreadRun() {}

    static Findings run(Options options, long seedCount, CypherRunner cypher, Printer printer)
            throws InterruptedException {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("seedSetSize", seedCount);
        keys.putAll(options.diffusionKeys());
        SolverFlags flags = options.solverFlags();
        keys.putAll(flags.keys(cypher));
        keys.put("algorithm", options.algorithm);
        List<String> columns = new ArrayList<>(List.of("totalSpread", "approximation"));
        columns.addAll(flags.columns());
        Map<String, Object> result = cypher.writeSeeds(options.solver.toString(), keys, String.join(", ", columns));
        flags.keysOfAlgorithms().forEach(keys::remove);
        keys.put("algorithm", "DEGREE");
        Map<String, Object> byDegree = cypher.stats(options.solver.toString(), keys, "totalSpread, scores");

        printer.seeds(result, "Nodes added", "%.1f");
        printer.line(
                "%nThey reach %,.1f nodes on average. The nodes with the most contacts reach %,.1f.",
                result.get("totalSpread"), byDegree.get("totalSpread"));
        if (result.get("approximation") instanceof Double ratio) {
            printer.line("That is certified to be at least %d%% of the best possible.", (int) (100 * ratio));
        }
        flags.print(result, printer);
        List<Findings.Chart> curves = flags.curves(result);
        curves.forEach(
                chart -> chart.lines().forEach((name, values) -> printer.curve(chart.pointHeading(), name, values)));
        printer.warnings(result);
        keys.put("algorithm", options.algorithm);
        flags.followUp(keys, cypher, printer);
        return Findings.of(
                result,
                "Nodes added",
                Findings.Chart.counting(
                        "Spread against the number of seeds",
                        "Seeds",
                        1,
                        Findings.besideDegree(runningSums(result), runningSums(byDegree))),
                curves);
    }

    private static List<Double> runningSums(Map<String, Object> row) {
        double[] sums = Findings.numbers(row.get("scores")).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        Arrays.parallelPrefix(sums, Double::sum);
        return Arrays.stream(sums).boxed().toList();
    }
}
