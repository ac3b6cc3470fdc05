package org.temporalinfluence.acceptance;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.launcher.database.ScratchNeo4j;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.PlainLog;

/**
 * A Neo4j of its own with the packaged jar, {@code (:User {number})-[:LINK]->(:User)}, and logs of {@code
 * (:User)-[{at}]->(:Item)}. Calls run on the projection {@code g}.
 */
public final class LoadedLog implements AutoCloseable {
    /** The label of the first 200 users. */
    public static final String GROUP = "Group";

    private static final int ROWS_PER_TRANSACTION = 50_000;

    private final ScratchNeo4j neo4j = new ScratchNeo4j();
    private final List<String> users = new ArrayList<>();
    private int logCount;
    private Map<String, Object> projection = Map.of();

    public LoadedLog(Contacts links) throws IOException {
        store(IntStream.range(0, links.nodeCount()).boxed().toList(), (transaction, number) -> {
            Node user = transaction.createNode(Label.label("User"));
            user.setProperty("number", number);
            if (number < 200) {
                user.addLabel(Label.label(GROUP));
            }
            users.add(user.getElementId());
        });
        store(
                links.rows(),
                (transaction, link) -> user(link.source(), transaction)
                        .createRelationshipTo(user(link.target(), transaction), RelationshipType.withName("LINK")));
    }

    /** Stores a further log, on items of its own, and projects it with these further keys of {@code actions}. */
    public void use(PlainLog log, String orientation, Map<String, Object> ofActions) {
        RelationshipType type = RelationshipType.withName("ADOPTED_" + ++logCount);
        Map<Integer, String> items = new HashMap<>();
        store(log.rows(), (transaction, row) -> {
            Node item = transaction.getNodeByElementId(items.computeIfAbsent(
                    row.item(),
                    number -> transaction.createNode(Label.label("Item")).getElementId()));
            user(row.node(), transaction).createRelationshipTo(item, type).setProperty("at", (long) row.time());
        });
        Map<String, Object> actions = new HashMap<>(ofActions);
        actions.putAll(Map.of("relationshipTypes", type.name(), "timeProperty", "at"));
        projection = Map.of(
                "nodeLabels",
                "User",
                "relationshipTypes",
                "LINK",
                "orientation",
                orientation,
                "actions",
                actions,
                "replace",
                true);
        projectAgain();
    }

    public void projectAgain() {
        rows("CALL influence.graph.project('g', $keys)", projection);
    }

    /** Fits to the real log's items of all other remainders. */
    public void useAllBut(int remainder, RealLog real) {
        use(real.log().ofItems(item -> item % RealLog.FOLDS != remainder), "UNDIRECTED", Map.of("timeUnit", "SECONDS"));
    }

    /** How {@code spread.reach} from their initiators forecasts the real log's items of this remainder. */
    public PlainLog.Forecasts forecasts(int remainder, RealLog real, Map<String, Object> keys) {
        return real.log()
                .ofItems(item -> item % RealLog.FOLDS == remainder)
                .score(real.links().undirected(), initiators -> reach(initiators, keys));
    }

    /** The row of a procedure such as {@code spread.stats}, with numbers for seeds. */
    public Map<String, Object> row(String procedure, Map<String, Object> keys) {
        return neo4j.database()
                .executeTransactionally(
                        "CALL influence." + procedure + "('g', $keys)", Map.of("keys", keys), result -> {
                            Map<String, Object> row = new HashMap<>(result.next());
                            row.computeIfPresent(
                                    "seeds",
                                    (column, seeds) -> ((List<?>) seeds)
                                            .stream()
                                                    .map(seed -> ((Node) seed).getProperty("number"))
                                                    .toList());
                            return row;
                        });
    }

    public static List<Integer> seedsIn(Map<String, Object> row) {
        return ((List<?>) row.get("seeds")).stream().map(Integer.class::cast).toList();
    }

    @Override
    public void close() {
        // Projections outlive their database, and the next one shares the memory budget.
        rows("CALL influence.graph.drop('g', false)", Map.of());
        neo4j.close();
    }

    private Map<Integer, Double> reach(List<Integer> seeds, Map<String, Object> keys) {
        Map<String, Object> all = new HashMap<>(keys);
        all.put("seeds", seeds.stream().map(users::get).toList());
        return rows(
                        "CALL influence.spread.reach('g', $keys) YIELD node, probability RETURN node.number AS n, probability",
                        all)
                .stream()
                .collect(Collectors.toMap(
                        row -> ((Number) row.get("n")).intValue(), row -> (double) row.get("probability")));
    }

    private List<Map<String, Object>> rows(String query, Map<String, Object> keys) {
        return neo4j.database()
                .executeTransactionally(
                        query, Map.of("keys", keys), result -> result.stream().toList());
    }

    private Node user(int number, Transaction transaction) {
        return transaction.getNodeByElementId(users.get(number));
    }

    private <T> void store(List<T> rows, BiConsumer<Transaction, T> storeOne) {
        for (int first = 0; first < rows.size(); first += ROWS_PER_TRANSACTION) {
            try (Transaction transaction = neo4j.database().beginTx()) {
                rows.subList(first, Math.min(rows.size(), first + ROWS_PER_TRANSACTION))
                        .forEach(row -> storeOne.accept(transaction, row));
                transaction.commit();
            }
        }
    }
}
