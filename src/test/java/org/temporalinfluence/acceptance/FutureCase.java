package org.temporalinfluence.acceptance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.forecast.Predictor;
import org.temporalinfluence.graph.Phases;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.graph.TemporalGraphBuilder;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Estimate;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.PlainSimulator;
import org.temporalinfluence.reference.PlainSnapshot;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.spread.SpreadSettings;
import org.temporalinfluence.solver.spread.SpreadSolver;

/** A real network in 20 equal snapshots, of which the last five are forecast. */
public final class FutureCase {
    public static final int SNAPSHOTS = 20;
    public static final int FOLDS = 5;
    public static final int SEEDS = 20;
    /** The email networks fall silent for months after that. */
    private static final long EMAIL_SECONDS = 520 * 86_400L;

    public final Contacts contacts;
    /** With the contacts' places within their snapshots, as in a projection. */
    public final TemporalGraph graph;

    private final RealNetwork.Sliced sliced;
    private final boolean isEmail;
    private final List<PlainSnapshot> snapshots;
    private final double hindsight;

    public FutureCase(RealNetwork network) {
        isEmail = network == RealNetwork.EMAIL_EU || network == RealNetwork.DEPT3;
        sliced = network.cutEvery(1);
        long length = isEmail ? EMAIL_SECONDS : sliced.contacts().snapshotCount();
        TemporalGraphBuilder builder =
                new TemporalGraphBuilder(sliced.contacts().nodeCount(), SNAPSHOTS);
        List<Contacts.Row> rows = new ArrayList<>();
        for (Contacts.Row row : sliced.contacts().rows()) {
            if (row.snapshot() < length) {
                int time = (int) ((long) row.snapshot() * SNAPSHOTS * Phases.COUNT / length);
                builder.addAt(row.source(), row.target(), time / Phases.COUNT, time % Phases.COUNT);
                rows.add(new Contacts.Row(row.source(), row.target(), time / Phases.COUNT, 1));
            }
        }
        contacts = new Contacts(sliced.contacts().nodeCount(), SNAPSHOTS, rows);
        graph = builder.build();
        snapshots = contacts.snapshots(Diffusion.DEFAULT);
        SpreadSolver spread =
                new SpreadSolver(new SpreadSettings(Diffusion.DEFAULT, SpreadSettings.Algorithm.RIS, Accuracy.DEFAULT));
        hindsight = sum(snapshot -> RandomCases.nodesOf(Jobs.run(
                2, execution -> spread.solve(graph.slice(snapshot, snapshot + 1), Selection.of(SEEDS), execution))));
    }

    public Map<String, Object> projection() {
        Map<String, Object> keys =
                new HashMap<>(Map.of("timeProperty", "at", "timeUnit", "SECONDS", "snapshotCount", SNAPSHOTS));
        keys.putAll(isEmail ? Map.of("from", 0, "to", EMAIL_SECONDS) : Map.of());
        return keys;
    }

    /** The plain simulator's score of a backtest's seeds, in percent of hindsight's, and its mean average precision. */
    public record Score(double share, double averagePrecision) {}

    public Score backtest(LoadedNetwork loaded, Predictor predictor, long randomSeed) {
        Map<String, Object> row = loaded.single(
                """
    CALL influence.future.backtest('g', $keys) YIELD seeds AS chosen, averagePrecision
    RETURN collect([seed IN chosen | seed.name]) AS names, avg(averagePrecision) AS precision
    """,
                Map.of("seedSetSize", SEEDS, "folds", FOLDS, "predictor", predictor.name(), "randomSeed", randomSeed));
        List<?> names = (List<?>) row.get("names");
        double realized = sum(snapshot -> sliced.numbersOf(((List<?>) names.get(snapshot - SNAPSHOTS + FOLDS))
                .stream().map(String.class::cast).toList()));
        return new Score(100 * realized / hindsight, (double) row.get("precision"));
    }

    private double sum(IntFunction<List<Integer>> seedsFor) {
        return IntStream.range(SNAPSHOTS - FOLDS, SNAPSHOTS)
                .mapToDouble(snapshot -> Estimate.toWithin(
                        0.003, new PlainSimulator(snapshots.get(snapshot), 0).runsOf(seedsFor.apply(snapshot))))
                .sum();
    }
}
