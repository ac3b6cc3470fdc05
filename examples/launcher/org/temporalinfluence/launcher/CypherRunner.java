package org.temporalinfluence.launcher;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;

/** Runs queries with a progress bar, and keeps their text to show. */
final class CypherRunner {
    private static final Pattern HARMLESS = Pattern.compile("[\\w :./+-]*");
    private static final Pattern STATUS = Pattern.compile("(.+): (\\d+)%");
    private static final Pattern RELATIONSHIP =
            Pattern.compile("the (?:MESSAGED|ADOPTED) relationship with element id ([\\w:-]*\\d)");

    private final GraphDatabaseService database;
    private final Map<String, Object> parameters = new LinkedHashMap<>();
    private final List<String> queries = new ArrayList<>();

    CypherRunner(GraphDatabaseService database) {
        this.database = database;
    }

    /** A map literal without its null values. Text that could be taken for Cypher becomes a parameter. */
    String literal(Map<String, Object> map) {
        return mapLiteral("", map);
    }

    /** Parameters are named after their keys, behind the {@code prefix}. */
    private String mapLiteral(String prefix, Map<?, ?> map) {
        return map.entrySet().stream()
                .filter(entry -> entry.getValue() != null)
                .map(entry -> entry.getKey() + ": " + literal(prefix + entry.getKey(), entry.getValue()))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /** Returns how a query refers to it. */
    String parameter(String name, Object value) {
        parameters.put(name, value);
        return "$" + name;
    }

    Map<String, Object> single(String query) throws InterruptedException {
        queries.add(query + ";");
        CompletableFuture<Map<String, Object>> row = CompletableFuture.supplyAsync(
                () -> database.executeTransactionally(query, parameters, result -> result.next()));
        try (ProgressBar bar = new ProgressBar()) {
            while (true) {
                try {
                    return row.get(200, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillRunning) {
                    showStatus(bar);
                } catch (ExecutionException failed) {
                    throw explain(failed);
                }
            }
        }
    }

    /** Marks the seeds, and returns their {@code names} and {@code scores} with these further columns. */
    Map<String, Object> writeSeeds(String solver, Map<String, Object> keys, String columns)
            throws InterruptedException {
        Map<String, Object> writing = new LinkedHashMap<>(keys);
        writing.put("writeProperty", "influence");
        writing.put("writeLabel", "Seed");
        return single("CALL influence." + solver + ".write('messages', " + literal(writing) + ")\nYIELD seeds, scores, "
                + columns + ", warnings\nRETURN [seed IN seeds | seed.name] AS names, scores, " + columns
                + ", warnings");
    }

    Map<String, Object> stats(String solver, Map<String, Object> keys, String columns) throws InterruptedException {
        return single("CALL influence." + solver + ".stats('messages', " + literal(keys) + ")\nYIELD " + columns);
    }

    /** As {@link #stats}, with the seeds' {@code names}. */
    Map<String, Object> namedStats(String solver, Map<String, Object> keys, String columns)
            throws InterruptedException {
        return stats(solver, keys, "seeds, " + columns + "\nRETURN [seed IN seeds | seed.name] AS names, " + columns);
    }

    /** Every query so far, after the parameters that they use. */
    List<String> transcript() {
        List<String> lines = new ArrayList<>();
        parameters.forEach((name, value) -> lines.add("// $" + name + " is " + Terminal.printable(value)));
        lines.addAll(queries);
        return lines;
    }

    /** A message of the plugin's, with lines of the file in place of relationships. */
    String inTermsOfTheFile(String message) {
        try (Transaction transaction = database.beginTx()) {
            return RELATIONSHIP
                    .matcher(message)
                    .replaceFirst(match -> "line "
                            + transaction
                                    .getRelationshipByElementId(match.group(1))
                                    .getProperty("line"))
                    .replace("`at`", "the time");
        }
    }

    private String literal(String key, Object value) {
        if (value instanceof Map<?, ?> map) {
            return mapLiteral(key + "_", map);
        }
        if (value instanceof List<?> list) {
            return list.stream().map(member -> literal(key, member)).collect(Collectors.joining(", ", "[", "]"));
        }
        if (!(value instanceof String text)) {
            return value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
        }
        if (HARMLESS.matcher(text).matches()) {
            return "'" + text + "'";
        }
        return parameter(key, text);
    }

    private void showStatus(ProgressBar bar) {
        List<Object> statuses = database.executeTransactionally(
                "SHOW TRANSACTIONS YIELD statusDetails",
                Map.of(),
                result -> result.columnAs("statusDetails").stream().toList());
        for (Object status : statuses) {
            Matcher parts = STATUS.matcher(String.valueOf(status));
            if (parts.matches()) {
                bar.show(parts.group(1), Integer.parseInt(parts.group(2)) / 100.0);
            }
        }
    }

    private RuntimeException explain(ExecutionException failed) {
        Throwable cause = failed;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        // The plugin's classes belong to Neo4j's class loader, so only the name can be compared.
        return cause.getClass().getSimpleName().equals("InfluenceException")
                ? new BadInput(inTermsOfTheFile(cause.getMessage()))
                : new IllegalStateException(failed.getCause());
    }
}
