package org.temporalinfluence.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.temporalinfluence.acceptance.LoadedNetwork;
import org.temporalinfluence.acceptance.RealNetwork;

/** Whole Cypher calls of {@code influence.spread} and of GDS's CELF, in one server. */
record GdsBenchmark(Scoreboard scoreboard) {
    private static final double PROBABILITY = 0.03;
    private static final Map<String, Object> KEYS =
            Map.of("seedSetSize", 50, "propagationProbability", PROBABILITY, "concurrency", 2);
    private static final double WARM_UP_MILLIS = 5000;

    /** Its time depends much on the host, so ours is also held against what it takes on a fast one. */
    private static final Map<RealNetwork, Double> FASTEST_MILLIS =
            Map.of(RealNetwork.NET_HEPT, 6300.0, RealNetwork.WIKI_VOTE, 17_000.0);

    private static final String CELF = """
            CALL gds.influenceMaximization.celf.stream('g', $keys) YIELD nodeId
            RETURN collect(gds.util.asNode(nodeId)) AS seeds""";

    void run() throws IOException {
        Path[] jars = Peers.gdsJars();
        if (jars.length == 0) {
            scoreboard.skip("`spread` against GDS", "GDS is not on the class path");
            return;
        }
        for (RealNetwork network : scoreboard.present(RealNetwork.NET_HEPT, RealNetwork.WIKI_VOTE)) {
            try (LoadedNetwork loaded = new LoadedNetwork(network, jars)) {
                compare(network, loaded);
            }
        }
    }

    private void compare(RealNetwork network, LoadedNetwork loaded) {
        loaded.single("CALL gds.graph.project('g', 'Person', 'MESSAGED')", Map.of());
        Timed<Map<String, Object>> theirs = Timed.once(() -> loaded.single(CELF, KEYS));
        loaded.single("CALL gds.graph.drop('g') YIELD graphName", Map.of());
        Supplier<Map<String, Object>> call = () -> loaded.afresh("spread.stats", KEYS);
        Timed.warmUp(WARM_UP_MILLIS, call);
        Timed<Map<String, Object>> ours = Timed.median(9, call);

        RealNetwork.Sliced sliced = network.byDay();
        double theirSpread = sliced.spread(LoadedNetwork.seedNames(theirs.result()), PROBABILITY, 0.0005);
        double ourSpread = sliced.spread(LoadedNetwork.seedNames(ours.result()), PROBABILITY, 0.0005);
        scoreboard.ratio(
                String.format(
                        Locale.ROOT,
                        "`spread` (%.0f ms) against GDS's CELF (%.1f s) on %s",
                        ours.millis(),
                        theirs.millis() / 1000,
                        network),
                theirs.millis() / ours.millis(),
                100);
        scoreboard.ratio("The same against GDS on a fast host", FASTEST_MILLIS.get(network) / ours.millis(), 100);
        scoreboard.atLeast("Its seeds against GDS's on " + network, ourSpread, theirSpread);
    }
}
