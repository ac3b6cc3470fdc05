package org.temporalinfluence.acceptance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.neo4j.graphdb.Node;
import org.temporalinfluence.launcher.database.GraphLoader;
import org.temporalinfluence.launcher.database.ScratchNeo4j;
import org.temporalinfluence.launcher.file.CheckedContacts;

/** A real network in a Neo4j of its own, with the packaged jar, projected by UTC day. */
public final class LoadedNetwork implements AutoCloseable {
    private final ScratchNeo4j neo4j;
    private long randomSeed;

    /** A call's columns, and the time from sending it to having them. */
    public record Answer(
            List<String> seeds, int persistence, int upperBound, boolean optimal, List<?> warnings, double seconds) {}

    public LoadedNetwork(RealNetwork network, Path... otherPlugins) throws IOException {
        neo4j = new ScratchNeo4j(otherPlugins);
        CheckedContacts contacts = network.read();
        new GraphLoader(neo4j.database()).loadContacts(contacts);
        single(
                "CALL influence.graph.project('g', $keys)",
                contacts.file().isTimed() ? Map.of("timeProperty", "at", "timeUnit", "SECONDS") : Map.of());
    }

    /** A network that is not stored: the query makes its nodes and the projection {@code g}. */
    public LoadedNetwork(String projecting, Map<String, Object> keys) throws IOException {
        neo4j = new ScratchNeo4j();
        single(projecting, keys);
    }

    public Answer solve(Map<String, Object> keys) {
        long start = System.nanoTime();
        Map<String, Object> row = stats("persistence", keys);
        return new Answer(
                seedNames(row),
                ((Long) row.get("persistence")).intValue(),
                ((Long) row.get("upperBound")).intValue(),
                (boolean) row.get("optimal"),
                (List<?>) row.get("warnings"),
                (System.nanoTime() - start) / 1e9);
    }

    /** Replaces the projection. */
    public void project(Map<String, Object> keys) {
        single("CALL influence.graph.drop('g')", Map.of());
        single("CALL influence.graph.project('g', $keys)", keys);
    }

    /** The row, with names for seeds. */
    public Map<String, Object> stats(String solver, Map<String, Object> keys) {
        return single("CALL influence." + solver + ".stats('g', $keys)", keys);
    }

    public static List<String> seedNames(Map<String, Object> row) {
        return ((List<?>) row.get("seeds")).stream().map(String.class::cast).toList();
    }

    /** The first row of a query, which may use {@code $keys}. */
    public Map<String, Object> single(String query, Map<String, Object> keys) {
        return neo4j.database().executeTransactionally(query, Map.of("keys", keys), result -> {
            Map<String, Object> row = new HashMap<>(result.next());
            row.computeIfPresent(
                    "seeds",
                    (column, seeds) -> ((List<?>) seeds)
                            .stream()
                                    .map(seed -> ((Node) seed).getProperty("name"))
                                    .toList());
            return row;
        });
    }

    @Override
    public void close() {
        // Projections outlive their database, and the next one shares the memory budget.
        single(
                "CALL influence.graph.list() YIELD graphName AS name CALL influence.graph.drop(name) YIELD graphName RETURN count(*)",
                Map.of());
        neo4j.close();
    }

    /**
     * The row of a procedure such as {@code spread.stats}, on two threads and with a {@code randomSeed} that no call
     * here has had.
     */
    public Map<String, Object> afresh(String procedure, Map<String, Object> keys) {
        Map<String, Object> all = new HashMap<>(keys);
        all.put("concurrency", 2);
        all.put("randomSeed", ++randomSeed);
        return single("CALL influence." + procedure + "('g', $keys)", all);
    }
}
