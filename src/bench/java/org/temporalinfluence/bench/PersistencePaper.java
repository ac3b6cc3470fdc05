package org.temporalinfluence.bench;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temporalinfluence.acceptance.LoadedNetwork;
import org.temporalinfluence.acceptance.RealNetwork;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.reference.PlainPersistence;
import org.temporalinfluence.reference.PlainSnapshot;

/** The experiments of Chang, Liu, Zheng and Gao: their Table 2, compression, and their Table 3. */
record PersistencePaper(Scoreboard scoreboard) {
    private static final List<String> ALGORITHMS = List.of("REVERSE_GREEDY", "LAZY_REPLACE");
    private static final int REPEATS = 5;
    private static final int PLAIN_SAMPLES = 6000;
    private static final int COMPRESSED_SAMPLES = 3000;
    private static final int MOST_EXACT_SEEDS = 5;
    private static final int MIN_DURATION_IN_WINDOW = 5;
    private static final double DEPT3_COVERAGE = 0.1;

    // The paper gives neither for its larger networks. These come closest to its Table 3.
    private static final double SHARE_OF_SEEDS = 0.1;
    private static final double COVERAGE = 0.15;

    /** The paper's code gives every contact a try. */
    private static final Diffusion EVERY_CONTACT =
            new Diffusion(Model.IC, new Probability.WeightedCascade(), RepeatedContacts.EACH);

    /** A network and a coverage, in Neo4j and in the plain simulator. */
    private record Trial(LoadedNetwork loaded, RealNetwork.Sliced sliced, List<PlainSnapshot> days, double coverage) {
        static Trial of(LoadedNetwork loaded, RealNetwork network, double coverage) {
            RealNetwork.Sliced sliced = network.byDay();
            return new Trial(loaded, sliced, sliced.contacts().snapshots(EVERY_CONTACT), coverage);
        }

        List<String> choose(String algorithm, int seeds, Map<String, Object> more) {
            Map<String, Object> keys = new HashMap<>(more);
            keys.putAll(Map.of(
                    "algorithm", algorithm, "seedSetSize", seeds, "coverage", coverage, "repeatedContacts", "EACH"));
            return loaded.solve(keys).seeds();
        }

        boolean[] passes(List<String> seeds) {
            return PlainPersistence.simulatedPasses(
                    days, sliced.numbersOf(seeds), coverage * sliced.contacts().nodeCount());
        }

        int persistence(List<String> seeds) {
            return PlainPersistence.of(passes(seeds), 2, 2);
        }

        int usualSeeds() {
            return (int) Math.ceil(SHARE_OF_SEEDS * sliced.contacts().nodeCount());
        }
    }

    void run() throws IOException {
        for (RealNetwork network :
                scoreboard.present(RealNetwork.DEPT3, RealNetwork.COLLEGE_MSG, RealNetwork.EMAIL_EU)) {
            try (LoadedNetwork loaded = new LoadedNetwork(network)) {
                if (network == RealNetwork.DEPT3) {
                    compareWithExact(Trial.of(loaded, network, DEPT3_COVERAGE));
                } else {
                    Trial trial = Trial.of(loaded, network, COVERAGE);
                    timeCompression(network, trial);
                    widenWindow(network, trial);
                }
            }
        }
    }

    private static void compareWithExact(Trial trial) {
        Table.head("Seeds on DEPT3", "`REVERSE_GREEDY`", "`LAZY_REPLACE`", "`EXACT`");
        for (int seeds = 3; seeds <= 6; seeds++) {
            Table.row(
                    "%d | %.1f | %.1f | %s",
                    seeds,
                    meanPersistence(trial, "REVERSE_GREEDY", seeds),
                    meanPersistence(trial, "LAZY_REPLACE", seeds),
                    seeds <= MOST_EXACT_SEEDS ? trial.persistence(trial.choose("EXACT", seeds, Map.of())) : "");
        }
    }

    private static double meanPersistence(Trial trial, String algorithm, int seeds) {
        return IntStream.range(0, REPEATS)
                .map(randomSeed -> trial.persistence(
                        trial.choose(algorithm, seeds, Map.of("samples", PLAIN_SAMPLES, "randomSeed", randomSeed))))
                .average()
                .orElseThrow();
    }

    /** The paper's compressed runs also have half the samples, so the middle column has only that change. */
    private void timeCompression(RealNetwork network, Trial trial) {
        Table.head("Algorithm on " + network, "6,000 samples", "3,000 samples", "3,000 `COMPRESSED`");
        for (String algorithm : ALGORITHMS) {
            List<Timed<List<String>>> runs = Timed.inTurns(
                    3,
                    Stream.<Map<String, Object>>of(
                                    Map.of("samples", PLAIN_SAMPLES),
                                    Map.of("samples", COMPRESSED_SAMPLES),
                                    Map.of("samples", COMPRESSED_SAMPLES, "estimator", "COMPRESSED"))
                            .<Supplier<List<String>>>map(
                                    keys -> () -> trial.choose(algorithm, trial.usualSeeds(), keys))
                            .toList());
            double[] persistences = runs.stream()
                    .mapToDouble(run -> trial.persistence(run.result()))
                    .toArray();
            Table.row("`%s` | %s", algorithm, Scoreboard.cells(persistences, runs));
            scoreboard.note(
                    "The speed of `" + algorithm + "` with compression on " + network,
                    runs.get(0).millis() / runs.get(2).millis());
        }
    }

    private void widenWindow(RealNetwork network, Trial trial) {
        Table.head("Algorithm on " + network, "Window", "Persistence", "With overlaps counted again");
        for (String algorithm : ALGORITHMS) {
            int[] persistences = IntStream.of(6, 8, 10)
                    .map(window -> persistenceInWindows(trial, algorithm, window))
                    .toArray();
            scoreboard.check(
                    "The persistence of `" + algorithm + "` on " + network + " grows with the window",
                    persistences[0] + " to " + persistences[2],
                    persistences[0] < persistences[2]);
        }
    }

    private static int persistenceInWindows(Trial trial, String algorithm, int window) {
        boolean[] passes = trial.passes(trial.choose(
                algorithm,
                trial.usualSeeds(),
                Map.of(
                        "minDuration", MIN_DURATION_IN_WINDOW,
                        "window", window,
                        "samples", COMPRESSED_SAMPLES,
                        "estimator", "COMPRESSED")));
        int persistence = PlainPersistence.of(passes, MIN_DURATION_IN_WINDOW, window);
        Table.row("`%s` | %d | %d | %d", algorithm, window, persistence, countingOverlaps(passes, window));
        return persistence;
    }

    /**
     * As the paper counts: each run of qualifying windows is an interval, and their lengths add up even where they
     * overlap.
     */
    private static int countingOverlaps(boolean[] passes, int window) {
        int total = 0;
        boolean isInRun = false;
        for (int first = 0; first + window <= passes.length; first++) {
            boolean qualifies = IntStream.range(first, first + window)
                            .filter(day -> passes[day])
                            .count()
                    >= MIN_DURATION_IN_WINDOW;
            if (qualifies) {
                total += isInRun ? 1 : window;
            }
            isInRun = qualifies;
        }
        return total;
    }
}
