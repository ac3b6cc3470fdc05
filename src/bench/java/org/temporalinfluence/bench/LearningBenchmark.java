package org.temporalinfluence.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.temporalinfluence.acceptance.LoadedLog;
import org.temporalinfluence.acceptance.PlantedCase;
import org.temporalinfluence.acceptance.RealLog;
import org.temporalinfluence.acceptance.RealNetwork;
import org.temporalinfluence.reference.PlainLog.Forecasts;

/** Learned probabilities, through Cypher: how well they forecast real logs, what they cost, and whether they find planted ones. */
record LearningBenchmark(Scoreboard scoreboard) {
    private static final int RUNS = 3;
    private static final int DRAWS = 3;
    private static final int SEEDS = 50;

    /** The keys that each solver needs. Those that need snapshots have no place on links without times. */
    private static final Map<String, Map<String, Object>> SOLVERS = new TreeMap<>(Map.of(
            "spread", Map.of(),
            "timeCritical", Map.of("deadline", 10),
            "priority", Map.of("priorityNodes", LoadedLog.GROUP, "priorityThreshold", 10)));

    void run() throws IOException {
        List<String> times = new ArrayList<>();
        Table.head("Log", "Probabilities", "Average precision", "Predicted over true followers");
        for (RealLog real : RealLog.values()) {
            if (!real.isPresent()) {
                scoreboard.skip(real.name(), "INFLUENCE_DATA does not have it");
                continue;
            }
            try (LoadedLog neo4j = new LoadedLog(real.links())) {
                forecast(real, neo4j);
                neo4j.use(real.log(), "UNDIRECTED", Map.of("timeUnit", "SECONDS"));
                times.add(timeFit(real, neo4j));
                SOLVERS.keySet().forEach(solver -> times.add(timeSolver(real, neo4j, solver)));
            }
        }
        Table.head("Log", "Call", "Time", "Beside", "Ratio");
        times.forEach(row -> Table.row("%s", row));
        if (!scoreboard.present(RealNetwork.EMAIL_EU).isEmpty()) {
            Table.head(
                    "Base",
                    "Items",
                    "Seeds' share of the best",
                    "With the default",
                    "Reported over true, by a deadline");
            plant(PlantedCase.USUAL_BASE, PlantedCase.USUAL_ITEMS);
            plant(PlantedCase.USUAL_BASE, 300);
            plant(0.01, 500);
        }
    }

    private void forecast(RealLog real, LoadedLog neo4j) {
        List<Forecasts> byRemainder = IntStream.range(0, RealLog.FOLDS)
                .mapToObj(remainder -> {
                    neo4j.useAllBut(remainder, real);
                    return neo4j.forecasts(remainder, real, Map.of("propagationProbability", "LEARNED"));
                })
                .toList();
        Forecasts learned = byRemainder.get(RealLog.HELD_OUT);
        Table.row("%s | `LEARNED` | %.3f | %.2f×", real, learned.averagePrecision(), learned.ratio());
        Table.row(
                "%s | The same, on each fifth | %s | %s×",
                real, range(byRemainder, Forecasts::averagePrecision, 3), range(byRemainder, Forecasts::ratio, 2));
        for (Object rule : List.of("WEIGHTED_CASCADE", "TRIVALENCY", 0.1, 0.01)) {
            // These set off cascades so large that the default number of simulations would take half an hour.
            Forecasts madeUp = neo4j.forecasts(
                    RealLog.HELD_OUT, real, Map.of("propagationProbability", rule, "monteCarloSimulations", 4096));
            Table.row("%s | `%s` | %.3f | %.1f×", real, rule, madeUp.averagePrecision(), madeUp.ratio());
        }
        scoreboard.check(
                real + ": average precision, at least " + real.leastPrecision,
                String.format(Locale.ROOT, "%.4f", learned.averagePrecision()),
                learned.averagePrecision() >= real.leastPrecision);
        scoreboard.check(
                real + ": predicted over true followers, from 0.8 to 1.25",
                String.format(Locale.ROOT, "%.2f", learned.ratio()),
                learned.ratio() >= 0.8 && learned.ratio() <= 1.25);
    }

    /** Each call gets a fresh projection, and so finds nothing prepared. */
    private String timeFit(RealLog real, LoadedLog neo4j) {
        double[] millis = new double[2];
        List<Supplier<?>> calls = List.of(
                () -> neo4j.row("learn.stats", Map.of()),
                () -> neo4j.row("spread.stats", Map.of("seedSetSize", SEEDS)));
        for (int call = 0; call < calls.size(); call++) {
            double[] runs = new double[RUNS];
            for (int run = 0; run < RUNS; run++) {
                neo4j.projectAgain();
                runs[run] = Timed.once(calls.get(call)).millis();
            }
            millis[call] = Arrays.stream(runs).sorted().toArray()[RUNS / 2];
        }
        scoreboard.check(
                real + ": a fit takes at most 2x a plain `spread.stats`, or a second",
                String.format(Locale.ROOT, "%,.0f ms against %,.0f", millis[0], millis[1]),
                millis[0] <= Math.max(1000, 2 * millis[1]));
        return String.format(
                Locale.ROOT,
                "%s | `learn.stats` | %,.0f ms | %,.0f ms | %.2f×",
                real,
                millis[0],
                millis[1],
                millis[0] / millis[1]);
    }

    private String timeSolver(RealLog real, LoadedLog neo4j, String solver) {
        List<Timed<Object>> runs =
                Timed.inTurns(RUNS, List.of(solving(neo4j, solver, "LEARNED"), solving(neo4j, solver, "TRIVALENCY")));
        double ratio = runs.get(0).millis() / runs.get(1).millis();
        scoreboard.atMost(real + ": `" + solver + "` on `LEARNED` against `TRIVALENCY`", ratio, 2);
        return String.format(
                Locale.ROOT,
                "%s | `%s.stats` | %,.0f ms | %,.0f ms | %.2f×",
                real,
                solver,
                runs.get(0).millis(),
                runs.get(1).millis(),
                ratio);
    }

    private static Supplier<Object> solving(LoadedLog neo4j, String solver, String probability) {
        Map<String, Object> keys = new HashMap<>(SOLVERS.get(solver));
        keys.putAll(Map.of("seedSetSize", SEEDS, "propagationProbability", probability));
        return () -> neo4j.row(solver + ".stats", keys);
    }

    private void plant(double base, int items) throws IOException {
        List<Double> shares = new ArrayList<>();
        List<Double> sharesOfDefault = new ArrayList<>();
        List<Double> byDeadline = new ArrayList<>();
        for (int draw = 0; draw < DRAWS; draw++) {
            try (PlantedCase planted = new PlantedCase(base, items, draw)) {
                shares.add(planted.shareOfTheBest("LEARNED"));
                sharesOfDefault.add(planted.shareOfTheBest("WEIGHTED_CASCADE"));
                PlantedCase.DEADLINES.forEach(deadline -> byDeadline.add(planted.reportedOverTrueBy(deadline)));
            }
        }
        Table.row(
                "%s | %,d | %s%% | %s%% | %s×",
                base,
                items,
                range(shares, share -> 100 * share, 1),
                range(sharesOfDefault, share -> 100 * share, 0),
                range(byDeadline, ratio -> ratio, 2));
        if (items == PlantedCase.USUAL_ITEMS) {
            scoreboard.check(
                    "Planted probabilities: at least 95% of the best spread",
                    range(shares, share -> 100 * share, 1), shares.stream().allMatch(share -> share >= 0.95));
            scoreboard.check(
                    "Planted delays: the spread by a deadline, within 10%",
                    range(byDeadline, ratio -> ratio, 2),
                    byDeadline.stream().allMatch(ratio -> Math.abs(ratio - 1) <= 0.1));
        }
    }

    private static <T> String range(List<T> results, ToDoubleFunction<T> figure, int decimals) {
        DoubleSummaryStatistics all = results.stream().mapToDouble(figure).summaryStatistics();
        String format = "%." + decimals + "f";
        return String.format(Locale.ROOT, format + " to " + format, all.getMin(), all.getMax());
    }
}
