package org.temporalinfluence.acceptance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.Diffusion;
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

/** Contacts cut into equal snapshots, on the last few of which the plain simulator scores seeds. */
public final class FutureFolds {
    private static final double RELATIVE_ERROR = 0.003;

    public final Contacts contacts;
    /** With the contacts' places within their snapshots, as in a projection. */
    public final TemporalGraph graph;

    private final List<PlainSnapshot> snapshots;
    private final double hindsight;

    /** {@code bySecond} has a snapshot for each second. */
    public FutureFolds(Contacts bySecond, int snapshotCount) {
        TemporalGraphBuilder builder = new TemporalGraphBuilder(bySecond.nodeCount(), snapshotCount);
        List<Contacts.Row> rows = new ArrayList<>();
        for (Contacts.Row row : bySecond.rows()) {
            int time = (int) ((long) row.snapshot() * snapshotCount * Phases.COUNT / bySecond.snapshotCount());
            builder.addAt(row.source(), row.target(), time / Phases.COUNT, time % Phases.COUNT);
            rows.add(new Contacts.Row(row.source(), row.target(), time / Phases.COUNT, 1));
        }
        contacts = new Contacts(bySecond.nodeCount(), snapshotCount, rows);
        graph = builder.build();
        snapshots = contacts.snapshots(Diffusion.DEFAULT);
        SpreadSolver spread =
                new SpreadSolver(new SpreadSettings(Diffusion.DEFAULT, SpreadSettings.Algorithm.RIS, Accuracy.DEFAULT));
        hindsight = sum(snapshot -> RandomCases.nodesOf(Jobs.run(
                2,
                execution ->
                        spread.solve(graph.slice(snapshot, snapshot + 1), Selection.of(FutureCase.SEEDS), execution))));
    }

    /** The spread of each snapshot's seeds, in percent of that of the seeds chosen in hindsight. */
    public double share(IntFunction<List<Integer>> seedsForSnapshot) {
        return 100 * sum(seedsForSnapshot) / hindsight;
    }

    private double sum(IntFunction<List<Integer>> seedsFor) {
        return IntStream.range(snapshots.size() - FutureCase.FOLDS, snapshots.size())
                .mapToDouble(snapshot -> Estimate.toWithin(
                        RELATIVE_ERROR,
                        new PlainSimulator(snapshots.get(snapshot), 0).runsOf(seedsFor.apply(snapshot))))
                .sum();
    }
}
