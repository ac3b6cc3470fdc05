package org.temporalinfluence.bench;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.launcher.database.ScratchNeo4j;

/** Generated networks of one and ten million relationships in a real Neo4j, from projection to write-back. */
record LargeDatabaseBenchmark(Scoreboard scoreboard) {
    private static final int ROWS_PER_TRANSACTION = 50_000;
    private static final long FIRST_SECOND = 1_217_548_800;
    private static final int MOST_BYTES_PER_NODE = 40;
    private static final String PROJECT =
            "CALL influence.graph.project('g', {timeProperty: 'at', snapshotDuration: 'P10D', replace: true})";
    private static final Map<String, String> OWN_KEYS = new TreeMap<>(Map.of(
            "persistence",
            ", coverage: " + ScaleBenchmark.COVERAGE,
            "timeCritical",
            ", deadline: 10",
            "priority",
            ", priorityNodes: 'Key', priorityThreshold: 60",
            "spread",
            "",
            "cpsir",
            "",
            "future",
            ""));

    private record Projected(double millis, long bytes) {}

    void run() throws IOException {
        Projected small = run(1_000_000, false);
        Projected large = run(10_000_000, true);
        scoreboard.atMost(
                String.format(
                        Locale.ROOT,
                        "Projecting 10 M relationships (%,.0f ms) against 1 M (%,.0f ms): time",
                        large.millis(),
                        small.millis()),
                large.millis() / small.millis(),
                13);
        scoreboard.atMost("The same: memory", (double) large.bytes() / small.bytes(), 11);
    }

    private Projected run(int contacts, boolean solves) throws IOException {
        try (ScratchNeo4j neo4j = new ScratchNeo4j()) {
            GraphDatabaseService database = neo4j.database();
            store(GeneratedNetwork.ofLargest(contacts / 63e6), database);
            double millis = Timed.median(3, () -> first(database, PROJECT)).millis();
            long bytes = weigh(database);
            if (solves) {
                first(database, PROJECT);
                OWN_KEYS.forEach((solver, keys) -> write(database, solver, keys));
                weighModels(database, bytes);
            }
            return new Projected(millis, bytes);
        }
    }

    private long weigh(GraphDatabaseService database) {
        Map<String, Object> listed = first(database, "CALL influence.graph.list('g')");
        long held = freedByDropping(database);
        long stated = (Long) listed.get("sizeInBytes");
        long arcs = (Long) listed.get("arcCount");
        scoreboard.check(
                String.format(Locale.ROOT, "`sizeInBytes` of %,d arcs is within 5%% of what dropping frees", arcs),
                String.format(Locale.ROOT, "%.1f MB against %.1f", stated / 1e6, held / 1e6),
                Math.abs(stated - held) <= 0.05 * held);
        double perArc = (double) (held - MOST_BYTES_PER_NODE * (Long) listed.get("nodeCount")) / arcs;
        scoreboard.check(
                "At most 24 bytes an arc, beside " + MOST_BYTES_PER_NODE + " a node",
                String.format(Locale.ROOT, "%.1f", perArc),
                perArc <= 24);
        return held;
    }

    /** {@code sizeInBytes} leaves out the models that calls left on a projection, so the budget must count them. */
    private void weighModels(GraphDatabaseService database, long projectionBytes) {
        long counted = MemoryBudget.OF_THIS_JVM.models().idleBytes();
        long held = freedByDropping(database) - projectionBytes;
        scoreboard.check(
                "The budget counts at least 95% of what the six solvers' prepared models hold",
                String.format(Locale.ROOT, "%.1f MB against %.1f", counted / 1e6, held / 1e6), counted >= 0.95 * held);
    }

    private static long freedByDropping(GraphDatabaseService database) {
        long before = Watcher.usedHeap();
        first(database, "CALL influence.graph.drop('g')");
        return before - Watcher.usedHeap();
    }

    private void write(GraphDatabaseService database, String solver, String keys) {
        Timed<Map<String, Object>> call = Timed.once(() -> first(
                database,
                "CALL influence." + solver + ".write('g', {seedSetSize: 50, writeProperty: 'rank'" + keys
                        + "}) YIELD warnings RETURN warnings"));
        long marked = (Long)
                first(database, "MATCH (n) RETURN count(n.rank) AS marked").get("marked");
        scoreboard.check(
                "`" + solver + ".write` marks 50 seeds among 10 M relationships",
                String.format(
                        Locale.ROOT,
                        "%d in %.1f s, warnings: %s",
                        marked,
                        call.millis() / 1000,
                        call.result().get("warnings")),
                marked == 50);
    }

    static Map<String, Object> first(GraphDatabaseService database, String query) {
        return database.executeTransactionally(query, Map.of(), result -> result.next());
    }

    private static void store(GeneratedNetwork network, GraphDatabaseService database) {
        String[] ids = new String[network.nodeCount()];
        inTransactions(
                ids.length,
                database,
                (transaction, node) -> ids[node] = transaction
                        .createNode(Label.label(node < 200 ? "Key" : "Person"))
                        .getElementId());
        RelationshipType type = RelationshipType.withName("MESSAGED");
        inTransactions(
                network.contactCount(),
                database,
                (transaction, contact) -> transaction
                        .getNodeByElementId(ids[network.source(contact)])
                        .createRelationshipTo(transaction.getNodeByElementId(ids[network.target(contact)]), type)
                        .setProperty("at", FIRST_SECOND + network.second(contact)));
    }

    private static void inTransactions(int rows, GraphDatabaseService database, ObjIntConsumer<Transaction> write) {
        for (int first = 0; first < rows; first += ROWS_PER_TRANSACTION) {
            try (Transaction transaction = database.beginTx()) {
                IntStream.range(first, Math.min(rows, first + ROWS_PER_TRANSACTION))
                        .forEach(row -> write.accept(transaction, row));
                transaction.commit();
            }
        }
    }
}
