package org.temporalinfluence.bench;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.temporalinfluence.acceptance.FutureCase;
import org.temporalinfluence.acceptance.LoadedNetwork;
import org.temporalinfluence.acceptance.RealNetwork;
import org.temporalinfluence.reference.Contacts;

/**
 * The experiment of Zhang et al. on email-Eu. The forecast is written once and {@code influence.spread} runs on it,
 * since training would swamp the times of the algorithms.
 */
record FuturePaper(Scoreboard scoreboard) {
    private static final List<String> ALGORITHMS =
            List.of("SCOL", "STATIC_CELF", "IMM", "DEGREE_DISCOUNT", "NC_VOTE_RANK");
    private static final double PROBABILITY = 0.03;
    private static final double LINK_THRESHOLD = 0.3;
    private static final double RELATIVE_ERROR = 0.002;

    /** One thread for all, and hardly any reporting. */
    private static final Map<String, Object> TIMED_ALIKE =
            Map.of("propagationProbability", PROBABILITY, "concurrency", 1, "monteCarloSimulations", 64);

    void run() throws IOException {
        for (RealNetwork network : scoreboard.present(RealNetwork.EMAIL_EU)) {
            try (LoadedNetwork loaded = new LoadedNetwork(network)) {
                loaded.project(new FutureCase(network).projection());
                loaded.single(
                        "CALL influence.future.links.write('g', $keys)",
                        Map.of(
                                "predictor",
                                "SEAL",
                                "linkThreshold",
                                LINK_THRESHOLD,
                                "writeRelationshipType",
                                "FORECAST"));
                compareOn(
                        "FORECAST",
                        List.of(10, 20, 30, 40, 50),
                        5,
                        loaded,
                        network.byDay().numbers());
                // Cascades are large here, and a call can take many seconds.
                compareOn(
                        "MESSAGED", List.of(10, 50), 1, loaded, network.byDay().numbers());
            }
        }
    }

    private void compareOn(
            String type, List<Integer> seedCounts, int timedRuns, LoadedNetwork loaded, Map<String, Integer> numbers) {
        loaded.project(Map.of("relationshipTypes", type));
        Contacts arcs = arcsOf(type, loaded, numbers);
        RealNetwork.Sliced judge = new RealNetwork.Sliced(arcs, numbers);
        Table.head(Stream.concat(Stream.of("Seeds on " + arcs.rows().size() + " arcs " + type), ALGORITHMS.stream())
                .toArray(String[]::new));
        double overStaticCelf = 0;
        double overImm = 0;
        for (int seeds : seedCounts) {
            List<Timed<List<String>>> runs = Timed.inTurns(timedRuns, callsFor(seeds, loaded));
            double[] spreads = runs.stream()
                    .mapToDouble(run -> judge.spread(run.result(), PROBABILITY, RELATIVE_ERROR))
                    .toArray();
            Table.row("%d | %s", seeds, Scoreboard.cells(spreads, runs));
            overStaticCelf =
                    Math.max(overStaticCelf, runs.get(1).millis() / runs.get(0).millis());
            overImm = Math.max(overImm, runs.get(2).millis() / runs.get(0).millis());
        }
        scoreboard.note("`SCOL`'s speed against `STATIC_CELF`'s at best, on " + type, overStaticCelf);
        scoreboard.note("`SCOL`'s speed against `IMM`'s at best, on " + type, overImm);
    }

    private static List<Supplier<List<String>>> callsFor(int seeds, LoadedNetwork loaded) {
        return ALGORITHMS.stream()
                .<Supplier<List<String>>>map(algorithm -> {
                    Map<String, Object> keys = new HashMap<>(TIMED_ALIKE);
                    keys.putAll(Map.of("seedSetSize", seeds, "algorithm", algorithm));
                    return () -> LoadedNetwork.seedNames(loaded.stats("spread", keys));
                })
                .toList();
    }

    private static Contacts arcsOf(String type, LoadedNetwork loaded, Map<String, Integer> numbers) {
        List<?> pairs = (List<?>) loaded.single(
                        "MATCH (a)-[:" + type + "]->(b) RETURN collect(DISTINCT [a.name, b.name]) AS pairs", Map.of())
                .get("pairs");
        return Contacts.ofArcs(
                numbers.size(),
                pairs.stream()
                        .flatMap(pair -> ((List<?>) pair).stream())
                        .mapToInt(name -> numbers.get((String) name))
                        .toArray());
    }
}
