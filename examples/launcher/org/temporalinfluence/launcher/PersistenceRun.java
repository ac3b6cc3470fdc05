package org.temporalinfluence.launcher;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Projects the loaded graph, writes seeds back, and prints what came of it. */
final class PersistenceRun {
    private static final int MOST_DEFAULT_SEEDS = 20;
    private static final int NODES_PER_DEFAULT_SEED = 20;

    private final Options options;
    private final CypherRunner cypher;
    private final PrintStream out;

    PersistenceRun(Options options, CypherRunner cypher, PrintStream out) {
        this.options = options;
        this.cypher = cypher;
        this.out = out;
    }

    void run() throws InterruptedException {
        Map<String, Object> graph = cypher.single(
                "CALL influence.graph.project('messages', " + cypher.literal(options.projectionKeys()) + ")");
        print(
                "%,d nodes, %,d messages, %,d snapshots.",
                graph.get("nodeCount"), graph.get("relationshipCount"), graph.get("snapshotCount"));
        printWarnings(graph);
        if ((long) graph.get("arcCount") == 0) {
            throw new BadInput("No row joins two different nodes at a valid time, so there is no one to influence.");
        }
        long nodeCount = (long) graph.get("nodeCount");
        long seedCount = options.seeds != null
                ? options.seeds
                : Math.min(MOST_DEFAULT_SEEDS, (nodeCount + NODES_PER_DEFAULT_SEED - 1) / NODES_PER_DEFAULT_SEED);
        BigDecimal coverage = options.coverage != null ? options.coverage : pickCoverage(seedCount, nodeCount);

        Map<String, Object> keys = keys(seedCount, coverage, options.algorithm);
        keys.put("writeProperty", "lasting");
        keys.put("writeLabel", "Seed");
        Map<String, Object> result =
                cypher.single("CALL influence.persistence.write('messages', " + cypher.literal(keys) + ")\n"
                        + "YIELD seeds, scores, persistence, timeline, warnings\n"
                        + "RETURN [seed IN seeds | seed.name] AS names, scores, persistence, timeline, warnings");
        Object byDegree = stats(keys(seedCount, coverage, "DEGREE"), "persistence");

        printSeeds(result);
        print(
                "%nThey keep %s%% of the nodes reached in %,d of %,d snapshots, counting runs of %d or more.",
                coverage.movePointRight(2).toPlainString(),
                result.get("persistence"),
                graph.get("snapshotCount"),
                options.minDuration);
        print("The nodes with the most contacts manage %,d.", byDegree);
        print("%nTimeline from %s to %s:%n%s", graph.get("from"), graph.get("to"), result.get("timeline"));
        printWarnings(result);
        print("%nThe Cypher that ran:%n%n%s", String.join("\n\n", cypher.transcript()));
    }

    private BigDecimal pickCoverage(long seedCount, long nodeCount) throws InterruptedException {
        List<?> spreads = (List<?>) stats(keys(seedCount, BigDecimal.ONE, "TOP_INFLUENCE"), "spreadBySnapshot");
        BigDecimal coverage = CoveragePicker.pick(
                spreads.stream().map(Double.class::cast).toList(),
                options.minDuration,
                Math.min(seedCount, nodeCount),
                nodeCount);
        print(
                "Picked a coverage of %s (%.1f nodes), which %d seeds can hold. --coverage sets another.",
                coverage.toPlainString(), coverage.doubleValue() * nodeCount, seedCount);
        return coverage;
    }

    private Map<String, Object> keys(long seedCount, BigDecimal coverage, String algorithm) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("seedSetSize", seedCount);
        keys.put("coverage", coverage);
        keys.put("minDuration", options.minDuration);
        keys.put("algorithm", algorithm);
        return keys;
    }

    private Object stats(Map<String, Object> keys, String column) throws InterruptedException {
        return cypher.single(
                        "CALL influence.persistence.stats('messages', " + cypher.literal(keys) + ")\nYIELD " + column)
                .get(column);
    }

    private void printSeeds(Map<String, Object> result) {
        List<?> names = (List<?>) result.get("names");
        List<?> scores = (List<?>) result.get("scores");
        int width = Math.max(
                4,
                names.stream().mapToInt(name -> name.toString().length()).max().orElse(0));
        print("%nRank  %-" + width + "s  Snapshots lost without it", "Seed");
        for (int i = 0; i < names.size(); i++) {
            print("%4d  %-" + width + "s  %.0f", i + 1, Terminal.printable(names.get(i)), scores.get(i));
        }
    }

    private void printWarnings(Map<String, Object> row) {
        for (Object warning : (List<?>) row.get("warnings")) {
            print("Warning: %s", Options.inTermsOfFlags(cypher.inTermsOfTheFile(warning.toString())));
        }
    }

    @SuppressWarnings("AnnotateFormatMethod") // The width of a column is part of some formats.
    private void print(String format, Object... values) {
        out.println(String.format(Locale.ROOT, format, values));
    }
}
