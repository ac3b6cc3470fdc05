package org.temporalinfluence.bench;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.temporalinfluence.acceptance.FutureCase;
import org.temporalinfluence.acceptance.FutureFolds;
import org.temporalinfluence.acceptance.FuturePart;
import org.temporalinfluence.acceptance.RealNetwork;
import org.temporalinfluence.forecast.Predictor;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.solver.Selection;

/**
 * {@code LEARNED} against {@code RECENCY} on the core, among a few hundred people, where there is little to learn from.
 */
record FuturePartsBenchmark(Scoreboard scoreboard) {
    private record Size(int people, int snapshots) {}

    private static final List<Size> OF_MAIL =
            List.of(new Size(120, 20), new Size(180, 30), new Size(240, 12), new Size(300, 20));
    private static final List<Size> OF_OTHERS = List.of(new Size(200, 20));

    void run() {
        System.out.println("\n| Parts of | Parts | Mean lead | Least | Most |\n|---|---|---|---|---|");
        for (RealNetwork network : scoreboard.present(
                RealNetwork.EMAIL_EU, RealNetwork.COLLEGE_MSG, RealNetwork.MATH_OVERFLOW, RealNetwork.WORKPLACE)) {
            Contacts whole = FutureCase.inUse(network, network.cutEvery(1).contacts());
            DoubleSummaryStatistics leads = new DoubleSummaryStatistics();
            for (Size size : network == RealNetwork.EMAIL_EU ? OF_MAIL : OF_OTHERS) {
                for (FuturePart part : FuturePart.values()) {
                    FutureFolds folds =
                            new FutureFolds(part.of(whole, size.people(), leads.getCount()), size.snapshots());
                    leads.accept(meanShare(folds, Predictor.LEARNED) - meanShare(folds, Predictor.RECENCY));
                }
            }
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %+.1f | %+.1f | %+.1f |%n",
                    network,
                    leads.getCount(),
                    leads.getAverage(),
                    leads.getMin(),
                    leads.getMax());
            scoreboard.atLeast("`LEARNED`'s least lead in points on parts of " + network, leads.getMin(), -1);
        }
    }

    private static double meanShare(FutureFolds folds, Predictor predictor) {
        return IntStream.range(0, FutureBenchmark.RANDOM_SEEDS)
                .mapToDouble(randomSeed -> folds.share(snapshot -> RandomCases.nodesOf(Jobs.run(
                        2,
                        execution -> FutureBenchmark.solver(predictor, randomSeed)
                                .solve(folds.graph.slice(0, snapshot), Selection.of(FutureCase.SEEDS), execution)))))
                .average()
                .orElseThrow();
    }
}
