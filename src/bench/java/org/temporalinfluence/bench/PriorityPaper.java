package org.temporalinfluence.bench;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temporalinfluence.acceptance.LoadedNetwork;
import org.temporalinfluence.acceptance.PriorityCase;
import org.temporalinfluence.acceptance.RealNetwork;
import org.temporalinfluence.solver.priority.PrioritySettings;

/** The experiment of Wang et al. on NetHEPT, with a weaker reading of IGS beside ours. */
record PriorityPaper(Scoreboard scoreboard) {
    private static final int[][] SEEDS_AND_THRESHOLDS = {{100, 100}, {140, 100}, {200, 140}, {200, 180}};
    private static final double EPSILON = 0.1;
    private static final int REPEATS = 3;
    private static final int REALIZATIONS = 40;

    /** A budget and a threshold. */
    private record Trial(LoadedNetwork loaded, PriorityCase judge, int seeds, int threshold) {
        List<String> choose(String algorithm, int randomSeed) {
            return LoadedNetwork.seedNames(loaded.stats(
                    "priority",
                    PriorityCase.keys(
                            seeds, threshold, "algorithm", algorithm, "epsilon", EPSILON, "randomSeed", randomSeed)));
        }

        /** IGS's picks for the group, and then the best seeds for spread as if those had not been picked. */
        List<String> chooseInBlindStages(int randomSeed) {
            List<String> forGroup = firstStageOf(choose("IGS", randomSeed));
            List<String> forSpread = LoadedNetwork.seedNames(
                    loaded.stats("spread", Map.of("seedSetSize", seeds, "epsilon", EPSILON, "randomSeed", randomSeed)));
            return Stream.concat(forGroup.stream(), forSpread.stream())
                    .limit(seeds)
                    .distinct()
                    .toList();
        }

        double meanSpread(IntFunction<List<String>> seedsByRandomSeed) {
            return IntStream.range(0, REPEATS)
                    .mapToDouble(randomSeed -> judge.spread(Map.of("seeds", seedsByRandomSeed.apply(randomSeed))))
                    .average()
                    .orElseThrow();
        }

        private double prioritySpreadOf(List<String> names) {
            return (double) loaded.single("""
                MATCH (p:Person) WHERE p.name IN $keys.names WITH collect(p) AS chosen
                CALL influence.priority.evaluate('g', {seeds: chosen, priorityNodes: 'Key', priorityThreshold: 0,
                                                       samples: 20000, monteCarloSimulations: 64})
                YIELD prioritySpread RETURN prioritySpread
                """, Map.of("names", names)).get("prioritySpread");
        }

        /** The shortest prefix that reaches IGS's aim. */
        private List<String> firstStageOf(List<String> all) {
            int tooFew = 0;
            int enough = all.size();
            while (enough - tooFew > 1) {
                int middle = (tooFew + enough) / 2;
                if (prioritySpreadOf(all.subList(0, middle)) >= (1 + PrioritySettings.DEFAULT_GAMMA) * threshold) {
                    enough = middle;
                } else {
                    tooFew = middle;
                }
            }
            return all.subList(0, enough);
        }
    }

    void run() throws IOException {
        for (RealNetwork network : scoreboard.present(RealNetwork.NET_HEPT)) {
            try (LoadedNetwork loaded = new LoadedNetwork(network)) {
                PriorityCase judge = new PriorityCase(network, loaded, PriorityCase.Group.MOST_INCOMING);
                Table.head(
                        "Seeds on " + network,
                        "Threshold",
                        "`SAR`",
                        "AAS",
                        "`IGS`",
                        "Leads",
                        "Blind IGS",
                        "Leads",
                        "No threshold");
                for (int[] task : SEEDS_AND_THRESHOLDS) {
                    compare(new Trial(loaded, judge, task[0], task[1]));
                }
            }
        }
    }

    private void compare(Trial trial) {
        double sar = trial.meanSpread(randomSeed -> trial.choose("SAR", randomSeed));
        double igs = trial.meanSpread(randomSeed -> trial.choose("IGS", randomSeed));
        double blind = trial.meanSpread(trial::chooseInBlindStages);
        double unconstrained =
                trial.judge().spread(trial.loaded().stats("spread", Map.of("seedSetSize", trial.seeds())));
        // A campaign has other seeds in each world, so its figure is the mean of the worlds that it played.
        Map<String, Object> played = trial.loaded()
                .single(
                        "CALL influence.priority.simulate('g', $keys)",
                        PriorityCase.keys(trial.seeds(), trial.threshold(), "realizations", REALIZATIONS));
        double aas = (double) played.get("totalSpread");
        Table.row(
                "%d | %d | %,.0f | %,.0f ± %.0f | %,.0f | %.1f%%, %.1f%% | %,.0f | %.1f%%, %.1f%% | %,.0f",
                trial.seeds(),
                trial.threshold(),
                sar,
                aas,
                played.get("standardError"),
                igs,
                Table.lead(sar, igs),
                Table.lead(aas, igs),
                blind,
                Table.lead(sar, blind),
                Table.lead(aas, blind),
                unconstrained);
        scoreboard.atLeast("AAS against `SAR`, " + trial.seeds() + " seeds for " + trial.threshold(), aas, sar);
    }
}
