package org.temporalinfluence.solver.future;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.forecast.Predictor;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.spread.SpreadSettings;

/** Short ways to call the solver. */
final class Forecasts {
    private Forecasts() {}

    static FutureSolver solver(Predictor predictor, Diffusion diffusion, Double threshold) {
        return new FutureSolver(new FutureSettings(
                diffusion,
                predictor,
                threshold,
                SpreadSettings.Algorithm.RIS,
                new Accuracy(0.03, 0.01, null, 20_000, 0)));
    }

    static List<PredictedLink> links(Predictor predictor, TemporalGraph graph, int threads) {
        return Jobs.run(
                threads,
                execution -> solver(predictor, Diffusion.DEFAULT, null).links(graph, Integer.MAX_VALUE, execution));
    }

    /** Each node has four friends, and writes to each in a snapshot with a chance of its own. */
    static Contacts friends(int nodes, int snapshots, long seed) {
        Random random = new Random(seed);
        List<Contacts.Row> rows = new ArrayList<>();
        for (int link = 0; link < 4 * nodes; link++) {
            int target = (link / 4 + 1 + link % 4 + 4 * random.nextInt(3)) % nodes;
            double chance = random.nextDouble();
            for (int snapshot = 0; snapshot < snapshots; snapshot++) {
                if (random.nextDouble() < chance) {
                    rows.add(new Contacts.Row(link / 4, target, snapshot, 0.1));
                }
            }
        }
        return new Contacts(nodes, snapshots, rows);
    }
}
