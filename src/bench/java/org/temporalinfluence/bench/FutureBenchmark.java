package org.temporalinfluence.bench;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.temporalinfluence.acceptance.FutureCase;
import org.temporalinfluence.acceptance.LoadedNetwork;
import org.temporalinfluence.acceptance.RealNetwork;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.forecast.Predictor;
import org.temporalinfluence.reference.Calibration;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.PlainRanking;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.future.FutureSettings;
import org.temporalinfluence.solver.future.FutureSolver;
import org.temporalinfluence.solver.future.PredictedLink;
import org.temporalinfluence.solver.spread.SpreadSettings;

/** The predictors of {@code influence.future}: their seeds, their links, and the time of whole Cypher calls. */
record FutureBenchmark(Scoreboard scoreboard) {
    /** Those on which the mean lead is judged. */
    private static final List<RealNetwork> TARGETED =
            List.of(RealNetwork.EMAIL_EU, RealNetwork.MATH_OVERFLOW, RealNetwork.COLLEGE_MSG);

    static final int RANDOM_SEEDS = 3;
    /** So many links show a frequency to about 0.02. */
    private static final int LINKS_TO_TELL = 500;

    private static final double SHARE_OF_LARGEST = 0.03;
    private static final List<Integer> FEW_SNAPSHOTS = List.of(2, 4, 10);

    void run() throws IOException {
        System.out.println("\n| Network | `LEARNED` | `SEAL` | `RECENCY` | `LAST_SNAPSHOT` |\n|---|---|---|---|---|");
        DoubleSummaryStatistics leads = new DoubleSummaryStatistics();
        for (RealNetwork network : scoreboard.present(
                RealNetwork.EMAIL_EU,
                RealNetwork.MATH_OVERFLOW,
                RealNetwork.COLLEGE_MSG,
                RealNetwork.ASK_UBUNTU,
                RealNetwork.BITCOIN_OTC,
                RealNetwork.DEPT3)) {
            FutureCase task = new FutureCase(network);
            try (LoadedNetwork loaded = new LoadedNetwork(network)) {
                loaded.project(task.projection());
                double lead = compare(network, task, loaded);
                if (TARGETED.contains(network)) {
                    leads.accept(lead);
                }
            }
            judgeLinks(network, task);
            if (network == RealNetwork.MATH_OVERFLOW || network == RealNetwork.ASK_UBUNTU) {
                for (Predictor predictor : List.of(Predictor.LEARNED, Predictor.SEAL)) {
                    scoreboard.checkWithinHeap(
                            "`" + predictor + "` on " + network,
                            2,
                            execution ->
                                    solver(predictor, 0).solve(task.graph, Selection.of(FutureCase.SEEDS), execution));
                }
            }
        }
        scoreboard.atLeast("`LEARNED`'s mean lead in points on " + TARGETED, leads.getAverage(), 2);
        new FuturePartsBenchmark(scoreboard).run();
        weighFewLargeSnapshots();
    }

    private void weighFewLargeSnapshots() {
        GeneratedNetwork network = GeneratedNetwork.ofLargest(SHARE_OF_LARGEST);
        for (int snapshots : FEW_SNAPSHOTS) {
            new FaultsBenchmark(scoreboard)
                    .weigh(
                            "`future` on " + snapshots + " large snapshots",
                            solver(Predictor.LEARNED, 0),
                            network.graph(snapshots));
        }
    }

    private double compare(RealNetwork network, FutureCase task, LoadedNetwork loaded) {
        Map<Predictor, Double> shares = new EnumMap<>(Predictor.class);
        Map<Predictor, Double> precisions = new EnumMap<>(Predictor.class);
        Map<Predictor, Double> millis = new EnumMap<>(Predictor.class);
        StringBuilder line = new StringBuilder("| " + network + " |");
        for (Predictor predictor : Predictor.values()) {
            int repeats = predictor == Predictor.SEAL ? 1 : RANDOM_SEEDS;
            List<FutureCase.Score> scores = IntStream.range(0, repeats)
                    .mapToObj(seed -> task.backtest(loaded, predictor, seed))
                    .toList();
            shares.put(
                    predictor,
                    scores.stream()
                            .mapToDouble(FutureCase.Score::share)
                            .average()
                            .orElseThrow());
            precisions.put(predictor, scores.get(0).averagePrecision());
            // A projection keeps the forecast for its random seed, so each call has a new one, and trains.
            AtomicInteger randomSeed = new AtomicInteger();
            millis.put(
                    predictor,
                    Timed.median(
                                    repeats,
                                    () -> loaded.stats(
                                            "future",
                                            Map.of(
                                                    "seedSetSize",
                                                    FutureCase.SEEDS,
                                                    "predictor",
                                                    predictor.name(),
                                                    "randomSeed",
                                                    randomSeed.getAndIncrement())))
                            .millis());
            line.append(String.format(
                    Locale.ROOT,
                    " %.1f%%, %.3f (%,.0f ms) |",
                    shares.get(predictor),
                    precisions.get(predictor),
                    millis.get(predictor)));
        }
        System.out.println(line);
        double lead = shares.get(Predictor.LEARNED)
                - Math.max(shares.get(Predictor.RECENCY), shares.get(Predictor.LAST_SNAPSHOT));
        scoreboard.atLeast("`LEARNED`'s lead in points on " + network, lead, -1);
        scoreboard.atLeast(
                "Its average precision in percent against `RECENCY`'s on " + network,
                100 * precisions.get(Predictor.LEARNED),
                100 * precisions.get(Predictor.RECENCY));
        scoreboard.atMost(
                "Its time against `RECENCY`'s on " + network,
                millis.get(Predictor.LEARNED) / millis.get(Predictor.RECENCY),
                10);
        scoreboard.atMost(
                "`SEAL`'s time against `RECENCY`'s on " + network,
                millis.get(Predictor.SEAL) / millis.get(Predictor.RECENCY),
                200);
        return lead;
    }

    private void judgeLinks(RealNetwork network, FutureCase task) {
        BiFunction<Predictor, Integer, List<PredictedLink>> links = (predictor, snapshot) -> Jobs.run(
                2,
                execution -> solver(predictor, 0).links(task.graph.slice(0, snapshot), Integer.MAX_VALUE, execution));
        Calibration calibration = new Calibration();
        for (int snapshot = FutureCase.SNAPSHOTS - FutureCase.FOLDS; snapshot < FutureCase.SNAPSHOTS; snapshot++) {
            calibration.add(links.apply(Predictor.LEARNED, snapshot), PlainRanking.linksIn(task.contacts, snapshot));
        }
        double worst = calibration.errors(LINKS_TO_TELL).stream()
                .mapToDouble(Math::abs)
                .max()
                .orElse(0);
        scoreboard.check(
                "`LEARNED` calibrated within 0.05 on " + network,
                String.format(Locale.ROOT, "%.3f", worst),
                worst <= 0.05);
        int last = FutureCase.SNAPSHOTS - 1;
        List<PredictedLink> bySeal = links.apply(Predictor.SEAL, last);
        Set<List<Integer>> truth = PlainRanking.linksIn(task.contacts, last);
        scoreboard.ratio(
                "`SEAL`'s average precision against common neighbours' on " + network,
                PlainRanking.averagePrecision(bySeal, PredictedLink::probability, truth)
                        / PlainRanking.averagePrecision(
                                bySeal, PlainRanking.commonNeighbours(task.contacts.before(last)), truth),
                1);
    }

    static FutureSolver solver(Predictor predictor, long randomSeed) {
        Accuracy accuracy = new Accuracy(Accuracy.DEFAULT.epsilon(), null, null, null, randomSeed);
        return new FutureSolver(
                new FutureSettings(Diffusion.DEFAULT, predictor, null, SpreadSettings.Algorithm.RIS, accuracy));
    }
}
