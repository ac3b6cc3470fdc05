package org.temporalinfluence.bench;

import static org.temporalinfluence.bench.LargeDatabaseBenchmark.first;

import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.connectioninfo.ClientConnectionInfo;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.internal.kernel.api.security.AuthSubject;
import org.neo4j.internal.kernel.api.security.AuthenticationResult;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.temporalinfluence.bench.Congress.Bill;
import org.temporalinfluence.launcher.database.ScratchNeo4j;

/**
 * A scheduled job must cost what its window costs. The same calls run in turns on a database and on one ten times as
 * large.
 */
record JobCostBenchmark(Scoreboard scoreboard) {

    private static final long WINDOW_START =
            Instant.parse("2004-01-01T00:00:00Z").getEpochSecond();
    private static final int UNRELATED_NODES = 200_000;
    private static final int ROWS_PER_TRANSACTION = 50_000;
    private static final int RUNS = 7;
    private static final int LOOKUP_RUNS = 2_001;
    private static final double MOST_GROWTH = 1.5;
    private static final double MOST_SHARE_PREPARED_AGAIN = 0.1;
    private static final String WINDOW = "{relationshipTypes: 'MET', timeProperty: 'at', orientation: 'UNDIRECTED',"
            + " timeUnit: 'SECONDS', from: date('2004-01-01'), to: date('2005-01-01')%s}";

    void run() throws IOException {
        if (!Congress.isPresent()) {
            scoreboard.skip("The cost of a job", "INFLUENCE_DATA has no " + Congress.FILE);
            return;
        }
        Congress congress = new Congress();
        List<Bill> bills = congress.bills;
        // In one order, so that both databases number them alike and the solver does the same work.
        List<String> people = congress.people;
        try (ScratchNeo4j small = new ScratchNeo4j();
                ScratchNeo4j large = new ScratchNeo4j()) {
            store(people, withATenthOfTheHistory(bills), UNRELATED_NODES, small.database());
            store(people, bills, 10 * UNRELATED_NODES, large.database());
            List<GraphDatabaseService> both = List.of(small.database(), large.database());
            projecting(both);
            writing(both);
            findingAProjection(large.database());
            evaluatingAgain(large.database());
            both.forEach(database -> first(database, "CALL influence.graph.drop('g')"));
        }
    }

    private void projecting(List<GraphDatabaseService> both) {
        String project =
                "CALL influence.graph.project('g', " + WINDOW + ") YIELD relationshipCount, arcCount, snapshotCount";
        List<Timed<Map<String, Object>>> scans = inTurns(3, both, project.formatted(", replace: true"));
        List<Timed<Map<String, Object>>> seeks =
                inTurns(RUNS, both, project.formatted(", replace: true, useIndex: true"));
        List<Timed<Map<String, Object>>> cypher = inTurns(
                RUNS,
                both,
                "MATCH (a)-[r:MET]->(b) WHERE r.at >= " + WINDOW_START + " RETURN size(collect([a, b, r.at])) AS rows");
        scoreboard.check(
                "The same projection with and without `useIndex`",
                seeks.get(1).result().toString(),
                seeks.get(1).result().equals(scans.get(1).result()));
        growth("Projecting with `useIndex`, with ten times the history", seeks);
        scoreboard.note(described("The same without it", scans), ratio(scans));
        scoreboard.note(described("Plain Cypher that reads the window", cypher), ratio(cypher));
    }

    private void writing(List<GraphDatabaseService> both) {
        String job = "CALL influence.spread.write(%s, {seedSetSize: 5, writeProperty: 'p', writeLabel: 'Seed'%s})"
                + " YIELD nodesCleared";
        String year = WINDOW.formatted(", useIndex: true");
        // The year's solve would hide what the marks cost.
        String month = year.replace("2004-01-01", "2004-12-01");
        String byLabel = ", findMarksBy: 'LABEL'";
        growth(
                "A month's `write` by label, with ten times the unrelated nodes",
                inTurns(RUNS, both, job.formatted(month, byLabel)));
        List<Timed<Map<String, Object>>> scans = inTurns(RUNS, both, job.formatted(month, ""));
        scoreboard.note(described("The same by a scan", scans), ratio(scans));
        growth("The year's `write` by label", inTurns(RUNS, both, job.formatted(year, byLabel)));
    }

    /** A call without seeds has nothing to do but prepare. */
    private void evaluatingAgain(GraphDatabaseService database) {
        String project =
                "CALL influence.graph.project('g', {relationshipTypes: 'MET', timeProperty: 'at', orientation: 'UNDIRECTED', timeUnit: 'SECONDS', snapshotDuration: 'P7D', replace: true})";
        String evaluate =
                "MATCH (p:Person) WITH collect(p)[..%d] AS seeds CALL influence.%s.evaluate('g', {seeds: seeds%s}) YIELD totalSpread RETURN totalSpread";
        new TreeMap<>(Map.of("spread", "", "timeCritical", ", deadline: 5")).forEach((solver, keys) -> {
            for (int seeds : List.of(0, 20)) {
                Supplier<Object> call = () -> first(database, evaluate.formatted(seeds, solver, keys));
                List<Timed<Object>> runs = Timed.inTurns(2, List.of(() -> first(database, project), call, call));
                String what = String.format(
                        Locale.ROOT,
                        "A second `%s.evaluate` of %d seeds against the first (%,.0f against %,.0f ms)",
                        solver,
                        seeds,
                        runs.get(2).millis(),
                        runs.get(1).millis());
                double ratio = runs.get(2).millis() / runs.get(1).millis();
                if (seeds == 0) {
                    scoreboard.atMost(what, ratio, MOST_SHARE_PREPARED_AGAIN);
                } else {
                    scoreboard.note(what, ratio);
                }
            }
        });
    }

    /** As a named user, whose id has to be looked up. */
    private void findingAProjection(GraphDatabaseService database) {
        AuthSubject user = new AuthSubject() {
            @Override
            public AuthenticationResult getAuthenticationResult() {
                return AuthenticationResult.SUCCESS;
            }

            @Override
            public boolean hasUsername(String name) {
                return name.equals(executingUser());
            }

            @Override
            public String executingUser() {
                return "neo4j";
            }
        };
        SecurityContext login = new SecurityContext(
                user, AccessMode.Static.FULL, ClientConnectionInfo.EMBEDDED_CONNECTION, database.databaseName());
        double millis = Timed.median(LOOKUP_RUNS, () -> {
                    try (Transaction transaction =
                            ((GraphDatabaseAPI) database).beginTransaction(KernelTransaction.Type.EXPLICIT, login)) {
                        return transaction
                                .execute("RETURN influence.graph.exists('g')")
                                .next();
                    }
                })
                .millis();
        scoreboard.check(
                "A whole query that looks for a named projection, in under 1 ms",
                String.format(Locale.ROOT, "%.2f ms", millis),
                millis < 1);
    }

    private void growth(String what, List<Timed<Map<String, Object>>> runs) {
        scoreboard.atMost(described(what, runs), ratio(runs), MOST_GROWTH);
    }

    private static String described(String what, List<Timed<Map<String, Object>>> runs) {
        return String.format(
                Locale.ROOT,
                "%s (%,.0f against %,.0f ms)",
                what,
                runs.get(1).millis(),
                runs.get(0).millis());
    }

    private static double ratio(List<Timed<Map<String, Object>>> runs) {
        return runs.get(1).millis() / runs.get(0).millis();
    }

    private static List<Timed<Map<String, Object>>> inTurns(int runs, List<GraphDatabaseService> both, String query) {
        return Timed.inTurns(
                runs,
                both.stream()
                        .<Supplier<Map<String, Object>>>map(database -> () -> first(database, query))
                        .toList());
    }

    private static List<Bill> withATenthOfTheHistory(List<Bill> bills) {
        long history = bills.stream()
                .filter(bill -> bill.time() < WINDOW_START)
                .mapToLong(Bill::contacts)
                .sum();
        int first = 0;
        for (long dropped = 0; dropped < history * 9 / 10; first++) {
            dropped += bills.get(first).contacts();
        }
        return bills.subList(first, bills.size());
    }

    private static void store(
            List<String> people, List<Bill> bills, int unrelatedNodes, GraphDatabaseService database) {
        Map<String, String> elementIds = new HashMap<>();
        try (Transaction transaction = database.beginTx()) {
            people.forEach(name -> elementIds.put(
                    name, transaction.createNode(Label.label("Person")).getElementId()));
            transaction.commit();
        }
        RelationshipType met = RelationshipType.withName("MET");
        Iterator<Bill> next = bills.iterator();
        while (next.hasNext()) {
            try (Transaction transaction = database.beginTx()) {
                for (long rows = 0; rows < ROWS_PER_TRANSACTION && next.hasNext(); ) {
                    Bill bill = next.next();
                    List<Node> sponsors = bill.sponsors().stream()
                            .map(name -> transaction.getNodeByElementId(elementIds.get(name)))
                            .toList();
                    for (int i = 0; i < sponsors.size(); i++) {
                        for (int j = 0; j < i; j++) {
                            sponsors.get(i)
                                    .createRelationshipTo(sponsors.get(j), met)
                                    .setProperty("at", bill.time());
                        }
                    }
                    rows += bill.contacts();
                }
                transaction.commit();
            }
        }
        for (int stored = 0; stored < unrelatedNodes; stored += ROWS_PER_TRANSACTION) {
            database.executeTransactionally(
                    "UNWIND range(1, " + ROWS_PER_TRANSACTION + ") AS i CREATE (:Unrelated {number: i})");
        }
        database.executeTransactionally("CREATE INDEX FOR ()-[r:MET]-() ON (r.at)");
        database.executeTransactionally("CALL db.awaitIndexes(3600)");
    }
}
