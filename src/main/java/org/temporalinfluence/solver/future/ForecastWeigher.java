package org.temporalinfluence.solver.future;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.diffusion.network.ArcProbabilities;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.forecast.Forecast;
import org.temporalinfluence.forecast.Forecaster;
import org.temporalinfluence.forecast.History;
import org.temporalinfluence.graph.TemporalGraphBuilder;
import org.temporalinfluence.learning.LearnedProperties;
import org.temporalinfluence.learning.NewPairPrior;

/**
 * Turns a forecast of links into a {@link ForecastModel}, by giving each link the probability that the diffusion
 * settings would give it if it came true. Use an instance once.
 *
 * <p>A node is also expected to have links that no one can name yet. What it would reach through those goes to
 * <em>stand-ins</em>: further nodes that only it points to, and that pass nothing on.
 */
final class ForecastWeigher {

    /**
     * Tuning: rarer links would be most of the arcs and little of the spread. They count among those without a name.
     */
    static final double RAREST_LINK = 0.002;

    /** In the finished graph. */
    static final int BYTES_PER_ARC = 20;

    private static final int WEIGHING_BYTES_PER_LINK = 16;
    private static final int WEIGHING_BYTES_PER_NODE = 32;
    /** Tuning: a stand-in that would be reached less often is not worth a node. */
    private static final double LEAST_STAND_IN = 0.001;

    /** Guarantee: weights that are scaled to a sum of 1 do not exceed it by rounding. */
    private static final double ROUNDING = 1e-12;

    private final History history;
    private final Forecaster.Answer answer;
    private final Forecast forecast;
    private final Diffusion diffusion;
    private final long randomSeed;
    private final @Nullable Double threshold;
    private final Forecast.@Nullable Activity activity;
    private final int nodeCount;
    private final @Nullable NewPairPrior prior;
    private final double usualValue;

    private final double[] outDegrees;
    private int linkCount;

    ForecastWeigher(ForecastMemory.Made made, FutureSettings settings) {
        history = made.history();
        answer = made.answer();
        forecast = answer.forecast();
        diffusion = settings.diffusion();
        randomSeed = settings.accuracy().randomSeed();
        threshold = settings.linkThreshold();
        activity = threshold == null ? forecast.activity() : null;
        nodeCount = history.graph().nodeCount();
        prior = diffusion.probability().equals(LearnedProperties.PROBABILITY)
                ? LearnedProperties.priorIn(history.graph())
                : null;
        usualValue = usualValue();
        outDegrees = new double[nodeCount];
    }

    /** What it reserves stays reserved. */
    ForecastModel model(Execution execution) {
        execution.progress("Weighing the forecast", 0);
        execution.memory().grow(bytesToWeigh(forecast.size(), nodeCount));
        double[] live = liveChances();
        double[] unnamed = unnamedReach(live);
        int standIns =
                Arrays.stream(unnamed).mapToInt(reach -> (int) Math.ceil(reach)).sum();
        execution.memory().grow(bytesToBuild((long) linkCount + standIns, nodeCount + standIns));
        TemporalGraphBuilder builder =
                new TemporalGraphBuilder(nodeCount + standIns, 1, List.of(ForecastModel.LIVE), linkCount + standIns);
        for (int link = 0; link < live.length; link++) {
            if (presence(link) > 0) {
                builder.add(forecast.source(link), forecast.target(link), 0, live[link]);
            }
        }
        for (int node = 0, standIn = nodeCount; node < nodeCount; node++) {
            for (int i = 0; i < unnamed[node]; i++) {
                builder.add(node, standIn++, 0, unnamed[node] / Math.ceil(unnamed[node]));
            }
        }
        return new ForecastModel(
                builder.build(execution::checkCancelled), outDegrees, linkCount, answer.method(), answer.validation());
    }

    static long bytesToWeigh(long links, int nodeCount) {
        return WEIGHING_BYTES_PER_LINK * links + (long) WEIGHING_BYTES_PER_NODE * nodeCount;
    }

    static long bytesToBuild(long arcs, int nodeCount) {
        return TemporalGraphBuilder.peakBytes(nodeCount, 1, arcs, 1);
    }

    /** The chance that the link comes true, as far as the model goes: 0 for one that is left out. */
    private double presence(int link) {
        double probability = forecast.probability(link);
        if (threshold != null) {
            return forecast.reaches(link, threshold) ? 1 : 0;
        }
        return probability >= RAREST_LINK ? probability : 0;
    }

    /** For each link, the chance that it both comes true and is crossed. */
    private double[] liveChances() {
        double[] tries = new double[forecast.size()];
        double[] arcsIn = new double[nodeCount];
        double[] triesIn = new double[nodeCount];
        for (int link = 0; link < tries.length; link++) {
            if (presence(link) > 0) {
                boolean repeats =
                        diffusion.repeatedContacts() == RepeatedContacts.EACH && forecast.pair(link) != Forecast.NEW;
                tries[link] = repeats ? history.expectedContacts(forecast.pair(link)) : 1;
                arcsIn[forecast.target(link)] += presence(link);
                triesIn[forecast.target(link)] += presence(link) * tries[link];
                outDegrees[forecast.source(link)] += presence(link);
                linkCount++;
            }
        }
        double[] live = new double[tries.length];
        double[] weightsIn = new double[nodeCount];
        for (int link = 0; link < live.length; link++) {
            if (tries[link] > 0) {
                int target = forecast.target(link);
                double unnamedIn = activity == null ? 0 : Math.max(0, activity.in()[target] - arcsIn[target]);
                double each = ofOneTry(link, triesIn[target] + unnamedIn + (1 - presence(link)) * tries[link]);
                double all = tries[link] == 1 || diffusion.model() == Model.LT
                        ? tries[link] * each
                        : 1 - StrictMath.pow(1 - each, tries[link]);
                live[link] = presence(link) * all;
                weightsIn[target] += live[link];
            }
        }
        // Weights that never met in one snapshot may meet in a forecast.
        for (int link = 0; link < live.length && diffusion.model() == Model.LT; link++) {
            live[link] /= Math.max(1, weightsIn[forecast.target(link)] * (1 + ROUNDING));
        }
        return live;
    }

    /** {@code triesIntoTarget} is the number expected if this link comes true. */
    private double ofOneTry(int link, double triesIntoTarget) {
        if (diffusion.probability() instanceof Probability.WeightedCascade) {
            return 1 / Math.max(1, triesIntoTarget);
        }
        if (diffusion.probability() instanceof Probability.Trivalency) {
            return ArcProbabilities.trivalency(forecast.source(link), forecast.target(link), randomSeed);
        }
        if (diffusion.probability() instanceof Probability.FromProperty property
                && forecast.pair(link) != Forecast.NEW) {
            int arc = history.latestArcOf(forecast.pair(link));
            DoubleStream values = Arrays.stream(
                    history.graph().contactProperty(property.name()),
                    history.graph().firstContact(arc),
                    history.graph().firstContact(arc + 1));
            return (diffusion.repeatedContacts() == RepeatedContacts.ONCE
                            ? values.max()
                            : values.sorted().average())
                    .orElseThrow();
        }
        return prior == null ? usualValue : prior.between(forecast.source(link), forecast.target(link));
    }

    /** For a link of which nothing else is known. */
    private double usualValue() {
        if (diffusion.probability() instanceof Probability.FromProperty property) {
            return Arrays.stream(history.graph().contactProperty(property.name()))
                    .sorted()
                    .average()
                    .orElse(0);
        }
        return diffusion.probability() instanceof Probability.Constant constant
                ? constant.value()
                : ArcProbabilities.meanTrivalency();
    }

    /**
     * For each node, the nodes that it is expected to activate directly through links that are not among the named
     * ones.
     */
    private double[] unnamedReach(double[] live) {
        double[] unnamed = new double[nodeCount];
        if (activity != null) {
            double[] named = new double[nodeCount];
            for (int link = 0; link < live.length; link++) {
                named[forecast.source(link)] += live[link];
            }
            double usualTarget = prior == null ? 0 : prior.usualTargetIn(history.graph());
            for (int node = 0; node < nodeCount; node++) {
                double links = Math.max(0, activity.out()[node] - outDegrees[node]);
                double reach = diffusion.probability() instanceof Probability.WeightedCascade
                        ? activity.share()[node] - named[node]
                        : links * (prior == null ? usualValue : prior.towards(node, usualTarget));
                unnamed[node] = reach >= LEAST_STAND_IN ? reach : 0;
                outDegrees[node] += links;
            }
        }
        return unnamed;
    }
}
