package org.temporalinfluence.launcher;

import java.util.LinkedHashMap;
import java.util.Map;

/** Writes back the seeds that reach the most nodes, and prints what came of it. */
final class SpreadRun {
    private SpreadRun() {}

    static void run(Options options, long seedCount, CypherRunner cypher, Printer printer) throws InterruptedException {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("seedSetSize", seedCount);
        keys.put("algorithm", options.algorithm);
        Map<String, Object> result = cypher.writeSeeds("spread", keys, "totalSpread, approximation");
        keys.put("algorithm", "DEGREE");
        Object byDegree = cypher.stats("spread", keys, "totalSpread");

        printer.seeds(result, "Nodes added", "%.1f");
        printer.line(
                "%nThey reach %,.1f nodes on average. The nodes with the most contacts reach %,.1f.",
                result.get("totalSpread"), byDegree);
        if (result.get("approximation") instanceof Double ratio) {
            printer.line("That is certified to be at least %d%% of the best possible.", (int) (100 * ratio));
        }
        printer.warnings(result);
    }
}
