package org.temporalinfluence.solver.future;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.forecast.Forecast;
import org.temporalinfluence.forecast.Forecaster;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Reached;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.spread.SpreadResult;
import org.temporalinfluence.solver.spread.SpreadSettings;
import org.temporalinfluence.solver.spread.SpreadSolver;

/** A forecast of the snapshot after a graph's last, ready for {@code spread}'s algorithms. */
final class FutureStages {
    private final int nodeCount;
    private final Forecaster.Answer answer;
    private final ForecastNetwork network;
    private final SpreadSolver spread;
    private final Execution execution;

    FutureStages(TemporalGraph graph, FutureSettings settings, boolean validates, Execution execution) {
        this.execution = execution;
        nodeCount = graph.nodeCount();
        ForecastMemory memory = new ForecastMemory(graph, settings, execution);
        memory.requireRoomForNetwork();
        ForecastMemory.Made made = memory.forecastWithin(validates);
        answer = made.answer();
        network = new ForecastNetwork(made.history(), answer.forecast(), settings, execution);
        Accuracy accuracy = settings.accuracy();
        Diffusion onForecast = new Diffusion(
                settings.diffusion().model(),
                new Probability.FromProperty(ForecastNetwork.LIVE),
                RepeatedContacts.ONCE);
        // The default delta follows the projection's nodes, without the stand-ins.
        Accuracy same = new Accuracy(
                accuracy.epsilon(),
                accuracy.deltaFor(nodeCount),
                accuracy.samples(),
                accuracy.simulations(),
                accuracy.randomSeed());
        spread = new SpreadSolver(
                new SpreadSettings(onForecast, settings.algorithm(), same), network::expectedOutDegree);
    }

    Forecast forecast() {
        return answer.forecast();
    }

    boolean isEmpty() {
        return network.graph().arcCount() == 0;
    }

    FutureResult solve(Selection selection) {
        return result(
                isEmpty()
                        ? new SpreadResult(List.of(), 0, 0, null)
                        : spread.solve(network.graph(), ofRealNodes(selection), execution));
    }

    FutureResult evaluate(int[] seeds) {
        return result(spread.evaluate(network.graph(), seeds, execution));
    }

    List<Reached> reach(int[] seeds) {
        return spread.reach(network.graph(), seeds, execution).stream()
                .filter(row -> row.node() < nodeCount)
                .toList();
    }

    double[] loneSpreads() {
        return Arrays.copyOf(spread.loneSpreads(network.graph(), execution), nodeCount);
    }

    private Selection ofRealNodes(Selection selection) {
        return selection.alsoExcluding(
                IntStream.range(nodeCount, network.graph().nodeCount()).toArray());
    }

    private FutureResult result(SpreadResult on) {
        return new FutureResult(
                on.seeds(),
                on.totalSpread(),
                on.standardError(),
                on.approximation(),
                network.linkCount(),
                answer.method(),
                answer.validation());
    }
}
