package org.temporalinfluence.forecast;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;

/**
 * Adds each node's expected {@link Forecast.Activity} to a forecast of links. The activity mostly decides the seeds.
 *
 * <p>It is a weighted mean of {@link TrainedActivity} and {@link RecentActivity}. A few hundred nodes teach the trained
 * model little that decayed means do not know, and its noise then costs good seeds. The weight starts from a prior, and
 * {@link BlendWeight} corrects it on a step that neither model has learnt from. Blending takes time linear in the
 * nodes.
 */
final class BlendedActivity implements LinkPredictor {
    /**
     * Tuning: with this many active nodes in a snapshot and every arc a repeat, the two models start with the same
     * weight. A higher number trusts the trained model less.
     */
    private static final double NODES_FOR_EVEN_WEIGHTS = 700;

    /** Tuning: the latest steps that the prior is judged on. More are steadier, but slower and older. */
    private static final int STEPS_FOR_PRIOR = 5;

    private static final int NONE = -1;

    private final LinkPredictor links;
    private final History history;
    private final Execution execution;
    private final TrainedActivity trained;
    private final RecentActivity recent;
    private int learntUntil = NONE;
    private double trainedWeight;

    BlendedActivity(LinkPredictor links, History history, long key, Execution execution) {
        this.links = links;
        this.history = history;
        this.execution = execution;
        trained = new TrainedActivity(history, key, execution);
        recent = new RecentActivity(history, execution);
    }

    /** The first step that the previous call left out sets the weight, before either model learns from it. */
    @Override
    public List<Runnable> learnBefore(int end) {
        int heldOut = learntUntil;
        learntUntil = end;
        Runnable training = trained.learnBefore(end);
        Runnable onNodes = () -> {
            if (execution.outOfTime()) {
                return;
            }
            double prior = priorWeight(end);
            trainedWeight = heldOut == NONE ? prior : weightAfter(heldOut, prior);
            training.run();
            recent.learnBefore(end);
        };
        return Stream.concat(links.learnBefore(end).stream(), Stream.of(onNodes))
                .toList();
    }

    @Override
    public Forecast forecast(int snapshot) {
        Forecast.Activity blend = trained.forecast(snapshot);
        float[][] columns = blend.columns();
        float[][] recentColumns = recent.forecast(snapshot).columns();
        for (int channel = 0; channel < columns.length; channel++) {
            for (int node = 0; node < columns[channel].length; node++) {
                columns[channel][node] = (float)
                        (trainedWeight * columns[channel][node] + (1 - trainedWeight) * recentColumns[channel][node]);
            }
        }
        return links.forecast(snapshot).with(blend);
    }

    @Override
    public Forecast linksAlone(int snapshot) {
        return links.forecast(snapshot);
    }

    /** The trained model's weight, which is lower the fewer nodes are active and the more arcs repeat earlier ones. */
    private double priorWeight(int end) {
        TemporalGraph graph = history.graph();
        int[] steps = TrainingSet.stepsBefore(graph, end, STEPS_FOR_PRIOR);
        int[] activeNodes = graph.activeNodeCounts();
        double nodes =
                IntStream.of(steps).map(step -> activeNodes[step]).average().orElse(0);
        double repeated = IntStream.of(steps).map(this::repeatedArcs).sum()
                / Math.max(1.0, IntStream.of(steps).map(graph::arcCount).sum());
        double size = nodes / NODES_FOR_EVEN_WEIGHTS;
        return 1 - repeated * repeated / (1 + size * size);
    }

    private int repeatedArcs(int snapshot) {
        execution.checkCancelled();
        return (int) IntStream.range(
                        history.graph().firstArc(snapshot), history.graph().firstArc(snapshot + 1))
                .filter(arc -> history.firstSnapshotOf(history.pairs.pairOf(arc)) < snapshot)
                .count();
    }

    private double weightAfter(int step, double prior) {
        return BlendWeight.ofFirst(
                trained.forecast(step).share(), recent.forecast(step).share(), history.trueShares(step), prior);
    }
}
