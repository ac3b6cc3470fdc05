package org.temporalinfluence.bench;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.temporalinfluence.acceptance.LoadedNetwork;
import org.temporalinfluence.acceptance.RealNetwork;

/** Projects MathOverflow with its times through Cypher, in turns with GDS in the same server. */
record ProjectionBenchmark(Scoreboard scoreboard) {
    private static final int RUNS = 7;
    private static final String ROWS = "MATCH (a:Person)-[r:MESSAGED]->(b:Person) ";
    private static final String OUR_DROP = "CALL influence.graph.drop('timed')";
    private static final String THEIR_DROP = "CALL gds.graph.drop('timed') YIELD graphName";

    void run() throws IOException {
        if (Peers.gdsJars().length == 0) {
            scoreboard.skip("Projecting against GDS", "GDS is not on the class path");
            return;
        }
        for (RealNetwork network : scoreboard.present(RealNetwork.MATH_OVERFLOW)) {
            try (LoadedNetwork loaded = new LoadedNetwork(network, Peers.gdsJars())) {
                compare(
                        loaded,
                        "Projecting",
                        "CALL influence.graph.project('timed', {nodeLabels: 'Person', relationshipTypes: 'MESSAGED', timeProperty: 'at'})",
                        "CALL gds.graph.project('timed', 'Person', {MESSAGED: {properties: 'at'}})",
                        2);
                compare(
                        loaded,
                        "Projecting by aggregation",
                        ROWS + "RETURN influence.graph.project('timed', a, b, {time: r.at})",
                        ROWS + "RETURN gds.graph.project('timed', a, b, {relationshipProperties: {at: r.at}})",
                        1);
            }
        }
    }

    private void compare(LoadedNetwork loaded, String what, String ours, String theirs, double target) {
        List<Timed<Double>> runs = Timed.inTurns(
                RUNS, List.of(() -> millis(loaded, ours, OUR_DROP), () -> millis(loaded, theirs, THEIR_DROP)));
        scoreboard.atMost(
                String.format(
                        Locale.ROOT,
                        "%s (%.0f ms) against GDS (%.0f ms)",
                        what,
                        runs.get(0).result(),
                        runs.get(1).result()),
                runs.get(0).result() / runs.get(1).result(),
                target);
    }

    private static double millis(LoadedNetwork loaded, String project, String drop) {
        double millis = Timed.once(() -> loaded.single(project, Map.of())).millis();
        loaded.single(drop, Map.of());
        return millis;
    }
}
