package org.temporalinfluence.launcher.database;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.launcher.terminal.ProgressBar;
import org.temporalinfluence.launcher.terminal.Terminal;

/** Runs queries with a progress bar, and keeps their text to show. */
public final class CypherRunner {
    private static final Pattern HARMLESS = Pattern.compile("[\\w :./+-]*");
    private static final Pattern STATUS = Pattern.compile("(.+): (\\d+)%");
    private static final long MILLIS_BETWEEN_LOOKS = 200;

    private final GraphDatabaseService database;
    private final Map<String, Object> parameters = new LinkedHashMap<>();
    private final List<String> queries = new ArrayList<>();

    public CypherRunner(GraphDatabaseService database) {
        this.database = database;
    }

    /** The call of a procedure such as {@code spread.stats} on the launcher's projection. */
    public String call(String procedure, CallKeys keys) {
        return "CALL influence." + procedure + "('messages', " + mapLiteral("", keys) + ")";
    }

    /** Returns how a query refers to it. */
    public String parameter(String name, Object value) {
        parameters.put(name, value);
        return "$" + name;
    }

    public ResultRow single(String query) {
        return rows(query).get(0);
    }

    /** A refusal by the plugin is thrown as the plugin threw it. */
    public List<ResultRow> rows(String query) {
        queries.add(query + ";");
        try (Transaction transaction = database.beginTx()) {
            Thread watcher = new Thread(() -> showProgress((InternalTransaction) transaction));
            watcher.start();
            try {
                List<ResultRow> rows = transaction.execute(query, parameters).stream()
                        .map(ResultRow::new)
                        .toList();
                transaction.commit();
                return rows;
            } finally {
                stop(watcher);
            }
        } catch (RuntimeException failed) {
            throw ExceptionUtils.getRootCause(failed) instanceof InfluenceException refusal ? refusal : failed;
        }
    }

    /** Marks the seeds, and returns their {@code names} and {@code scores} with these further columns. */
    public ResultRow writeSeeds(String solver, CallKeys keys, String columns) {
        CallKeys writing = keys.copy().set("writeProperty", "influence").set("writeLabel", "Seed");
        return named(call(solver + ".write", writing), "scores, " + columns + ", warnings");
    }

    /** The columns of a call, with the {@code names} of its seeds. */
    public ResultRow named(String call, String columns) {
        return single(call + "\nYIELD seeds, " + columns + "\nRETURN [seed IN seeds | seed.name] AS names, " + columns);
    }

    /** Every query so far, after the parameters that they use. */
    public List<String> transcript() {
        List<String> lines = new ArrayList<>();
        parameters.forEach((name, value) -> lines.add("// $" + name + " is " + Terminal.printable(value)));
        lines.addAll(queries);
        return lines;
    }

    /** Text that could be taken for Cypher becomes a parameter, named after its key behind the {@code prefix}. */
    private String mapLiteral(String prefix, CallKeys keys) {
        return keys.entries.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + literal(prefix + entry.getKey(), entry.getValue()))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private String literal(String key, Object value) {
        if (value instanceof CallKeys keys) {
            return mapLiteral(key + "_", keys);
        }
        if (value instanceof CallKeys.Expression expression) {
            return expression.cypher();
        }
        if (value instanceof List<?> list) {
            return list.stream().map(member -> literal(key, member)).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof String text) {
            return HARMLESS.matcher(text).matches() ? "'" + text + "'" : parameter(key, text);
        }
        return value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
    }

    /** It asks the kernel, because planning {@code SHOW TRANSACTIONS} takes longer than a small run's solver. */
    private static void showProgress(InternalTransaction transaction) {
        try (ProgressBar bar = new ProgressBar()) {
            while (true) {
                Thread.sleep(MILLIS_BETWEEN_LOOKS);
                Matcher status = STATUS.matcher(transaction.kernelTransaction().statusDetails());
                if (status.matches()) {
                    bar.show(status.group(1), Integer.parseInt(status.group(2)) / 100.0);
                }
            }
        } catch (InterruptedException | RuntimeException ended) {
            // The query is over, or its transaction is.
        }
    }

    private static void stop(Thread watcher) {
        watcher.interrupt();
        try {
            watcher.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
