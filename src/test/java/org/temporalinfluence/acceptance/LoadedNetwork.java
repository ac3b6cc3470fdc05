package org.temporalinfluence.acceptance;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.temporalinfluence.launcher.GraphLoader;
import org.temporalinfluence.launcher.ScratchNeo4j;

/** A real network in a Neo4j of its own, with the packaged jar, projected by UTC day. */
public final class LoadedNetwork implements AutoCloseable {
    private final ScratchNeo4j neo4j = new ScratchNeo4j();

    /** A call's columns, and the time from sending it to having them. */
    public record Answer(List<String> seeds, int persistence, boolean optimal, List<?> warnings, double seconds) {}

    public LoadedNetwork(RealNetwork network) throws IOException {
        GraphLoader.load(network.path(), neo4j.database());
        neo4j.database()
                .executeTransactionally(
                        "CALL influence.graph.project('g', {timeProperty: 'at', timeUnit: 'SECONDS'})",
                        Map.of(),
                        result -> result.next());
    }

    public Answer solve(Map<String, Object> keys) {
        long start = System.nanoTime();
        Map<String, Object> row =
                neo4j.database().executeTransactionally("""
                        CALL influence.persistence.stats('g', $keys) YIELD seeds, persistence, optimal, warnings
                        RETURN [seed IN seeds | seed.name] AS names, persistence, optimal, warnings
                        """, Map.of("keys", keys), result -> result.next());
        return new Answer(
                ((List<?>) row.get("names")).stream().map(String.class::cast).toList(),
                ((Long) row.get("persistence")).intValue(),
                (boolean) row.get("optimal"),
                (List<?>) row.get("warnings"),
                (System.nanoTime() - start) / 1e9);
    }

    @Override
    public void close() {
        neo4j.close();
    }
}
