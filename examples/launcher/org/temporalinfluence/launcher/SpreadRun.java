package org.temporalinfluence.launcher;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes back the seeds of any solver that maximizes a spread, and prints what came of it. */
final class SpreadRun {
    private SpreadRun() {}

    static void run(Options options, long seedCount, CypherRunner cypher, Printer printer) throws InterruptedException {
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
        Object byDegree = cypher.stats(options.solver.toString(), keys, "totalSpread");

        printer.seeds(result, "Nodes added", "%.1f");
        printer.line(
                "%nThey reach %,.1f nodes on average. The nodes with the most contacts reach %,.1f.",
                result.get("totalSpread"), byDegree);
        if (result.get("approximation") instanceof Double ratio) {
            printer.line("That is certified to be at least %d%% of the best possible.", (int) (100 * ratio));
        }
        flags.print(result, printer);
        printer.warnings(result);
        keys.put("algorithm", options.algorithm);
        flags.followUp(keys, cypher, printer);
    }
}
