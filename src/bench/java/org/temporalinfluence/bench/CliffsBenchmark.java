package org.temporalinfluence.bench;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.temporalinfluence.acceptance.LoadedNetwork;
import org.temporalinfluence.acceptance.RealNetwork;

/**
 * Whole Cypher calls that lie one key away from a plain one, and are far harder.
 *
 * @param units each network's plain call in the {@link Baseline}, or empty without one
 */
record CliffsBenchmark(Map<String, Double> units, Scoreboard scoreboard) {
    private static final String CONGRESS = "CONGRESS";
    private static final double WARM_UP_MILLIS = 3000;
    private static final int RUNS = 3;

    /** A call that takes longer than this is timed only once. */
    private static final double SLOW_MILLIS = 10_000;

    private static final Map<String, List<Call>> CALLS = Map.of(
            RealNetwork.EPINIONS.name(),
            List.of(
                    new Call("spread.stats", 50, 1),
                    new Call("spread.stats", 1, 1.3),
                    new Call("spread.stats", 5, 1.6, "model", "LT"),
                    new Call("spread.write", 50, 6, "writeProperty", "p", "spreadProperty", "s"),
                    new Call("timeCritical.stats", 50, 6, "deadline", 30, "propagationProbability", 0.1)),
            RealNetwork.EMAIL_EU.name(),
            List.of(
                    new Call("persistence.stats", 50, 1, "coverage", 0.15),
                    new Call("spread.write", 50, 1, "writeProperty", "p", "spreadProperty", "s"),
                    new Call("persistence.stats", 10, 3.5, "coverage", 0.03, "propagationProbability", 0.3),
                    new Call("cpsir.stats", 20, 5, "rule", "ORIGINAL")),
            CONGRESS,
            List.of(
                    new Call("spread.stats", 20, 1),
                    new Call("spread.stats", 20, 2, "model", "LT"),
                    new Call("spread.stats", 20, 2, "model", "LT", "algorithm", "DEGREE"),
                    new Call("persistence.stats", 20, 8, "coverage", 0.03),
                    new Call("cpsir.stats", 20, 6)));

    /** A network's first call is its plain one. */
    private record Call(String procedure, Map<String, Object> keys, double mostUnits) {
        Call(String procedure, int seeds, double mostUnits, Object... keysAndValues) {
            this(procedure, new LinkedHashMap<>(Map.of("seedSetSize", seeds)), mostUnits);
            for (int i = 0; i < keysAndValues.length; i += 2) {
                keys.put((String) keysAndValues[i], keysAndValues[i + 1]);
            }
        }

        double millisOn(LoadedNetwork loaded) {
            Supplier<Object> call = () -> loaded.afresh(procedure, keys);
            double first = Timed.once(call).millis();
            Timed.warmUp(WARM_UP_MILLIS - first, call);
            double[] millis = DoubleStream.generate(() -> Timed.once(call).millis())
                    .limit(first > SLOW_MILLIS ? 1 : RUNS)
                    .sorted()
                    .toArray();
            return millis[millis.length / 2];
        }
    }

    static Map<String, Double> timeUnits() throws IOException {
        Map<String, Double> units = new HashMap<>();
        for (String network : present()) {
            try (LoadedNetwork loaded = load(network)) {
                units.put(network, CALLS.get(network).get(0).millisOn(loaded));
            }
        }
        return units;
    }

    void run() throws IOException {
        if (units.isEmpty() || present().size() < CALLS.size()) {
            scoreboard.skip(
                    "Some calls one key away from a plain one",
                    "no --baseline was given, or INFLUENCE_DATA lacks a network");
        }
        Table.head("Network", "Call", "Time", "Unit");
        for (String network : present()) {
            try (LoadedNetwork loaded = load(network)) {
                for (Call call : CALLS.get(network)) {
                    double millis = call.millisOn(loaded);
                    String what = "`" + call.procedure() + "` " + call.keys();
                    Table.row(
                            "%s | %s | %,.0f ms | %,.0f ms",
                            network, what, millis, units.getOrDefault(network, Double.NaN));
                    if (units.containsKey(network)) {
                        scoreboard.atMost(what + " on " + network, millis / units.get(network), call.mostUnits());
                    }
                }
            }
        }
    }

    private static List<String> present() {
        return CALLS.keySet().stream()
                .filter(network -> network.equals(CONGRESS)
                        ? Congress.isPresent()
                        : RealNetwork.valueOf(network).isPresent())
                .sorted()
                .toList();
    }

    private static LoadedNetwork load(String network) throws IOException {
        return network.equals(CONGRESS) ? new Congress().byWeek() : new LoadedNetwork(RealNetwork.valueOf(network));
    }
}
