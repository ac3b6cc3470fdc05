package org.temporalinfluence.bench;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.temporalinfluence.acceptance.LoadedNetwork;
import org.temporalinfluence.acceptance.RealNetwork;

/** Whole Cypher calls of {@code influence.timeCritical}: the default against the paper's best. */
record TimeCriticalBenchmark(Scoreboard scoreboard) {
    /** Twice the standard error of a difference between two of the simulator's scores. */
    private static final double NOISE = 0.003;

    void run() throws IOException {
        System.out.println("\n| Network | Deadline | `RIS` | `MIA_M` | `MIA_C` |\n|---|---|---|---|---|");
        for (RealNetwork network :
                scoreboard.present(RealNetwork.NET_HEPT, RealNetwork.WIKI_VOTE, RealNetwork.EPINIONS)) {
            try (LoadedNetwork loaded = new LoadedNetwork(network)) {
                RealNetwork.Sliced sliced = network.byDay();
                // Its rows say who trusts whom, and influence runs the other way.
                if (network == RealNetwork.EPINIONS) {
                    loaded.project(Map.of("orientation", "REVERSE"));
                    sliced = new RealNetwork.Sliced(sliced.contacts().reversed(), sliced.numbers());
                }
                compare(network, 5, loaded, sliced);
                compare(network, 15, loaded, sliced);
            }
        }
    }

    private void compare(RealNetwork network, int deadline, LoadedNetwork loaded, RealNetwork.Sliced sliced) {
        List<Timed<Map<String, Object>>> runs = Timed.inTurns(
                7,
                Stream.of("RIS", "MIA_M", "MIA_C")
                        .<Supplier<Map<String, Object>>>map(algorithm -> () -> loaded.stats(
                                "timeCritical",
                                Map.of("seedSetSize", 50, "deadline", deadline, "algorithm", algorithm)))
                        .toList());
        double[] spreads = runs.stream()
                .mapToDouble(run -> RealNetwork.simulatedSpreadBy(
                        deadline, sliced.contacts(), sliced.numbersOf(LoadedNetwork.seedNames(run.result())), 0.001))
                .toArray();
        System.out.println("| " + network + " | " + deadline + " | " + Scoreboard.cells(spreads, runs) + " |");

        String where = " on " + network + " by " + deadline;
        scoreboard.ratio(
                "`RIS` against `MIA_M`" + where,
                runs.get(1).millis() / runs.get(0).millis(),
                1);
        scoreboard.atLeast("Its seeds against `MIA_M`'s less the noise" + where, spreads[0], (1 - NOISE) * spreads[1]);
    }
}
