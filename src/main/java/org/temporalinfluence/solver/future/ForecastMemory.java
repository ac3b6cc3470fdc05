package org.temporalinfluence.solver.future;

import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.plain.PlainSimulators;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.forecast.ForecastSize;
import org.temporalinfluence.forecast.Forecaster;
import org.temporalinfluence.forecast.History;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.MemoryEstimate;
import org.temporalinfluence.solver.spread.SpreadSettings;
import org.temporalinfluence.solver.spread.SpreadSolver;

/** The heap that a forecast takes. The estimate, the refusal and the reservation all come from the same figures. */
final class ForecastMemory {
    /**
     * Tuning: the links' chances add up to about a snapshot's arcs, and surely to no more than so many times the
     * fullest one's.
     */
    private static final int MOST_GROWTH = 2;
    /** Tuning: the part of the upper bound that is held even where few of the candidates are likely enough to keep. */
    private static final double LEAST_SHARE = 0.25;

    /** Guarantee: the estimate suffices as a budget, though the pairs are counted on a sample that may be 1% off. */
    private static final double COUNTING_MARGIN = 1.02;

    private final TemporalGraph graph;
    private final FutureSettings settings;
    private final Execution execution;
    private final ForecastSize size;

    /** A forecast with the history that it was made from. */
    record Made(History history, Forecaster.Answer answer) {}

    ForecastMemory(TemporalGraph graph, FutureSettings settings, Execution execution) {
        this.graph = graph;
        this.settings = settings;
        this.execution = execution;
        size = new ForecastSize(graph, settings.predictor(), execution::checkCancelled);
    }

    /** Refuses now, and not after the training, if the forecast could be made but not be turned into a network. */
    Made forecastForNetwork(boolean validates) {
        require(bytesUpToNetwork());
        return forecast(validates);
    }

    /** Makes the forecast, or refuses at once if it would not fit. What the training took is given back. */
    Made forecast(boolean validates) {
        long peak = size.peakBytes(execution.concurrency());
        require(peak);
        execution.memory().grow(peak);
        History history = new History(graph, execution);
        Forecaster.Answer answer = new Forecaster(history, execution)
                .forecast(settings.predictor(), settings.accuracy().randomSeed(), validates);
        execution.memory().release(peak);
        execution.memory().grow(size.keptBytes(answer.forecast().size()));
        return new Made(history, answer);
    }

    MemoryEstimate estimate(SeedSpace space) {
        long simulating = PlainSimulators.bytesFor(mostArcs(), execution.concurrency())
                + Network.bytesOfTables(
                        graph.nodeCount() + mostStandIns(),
                        mostArcs(),
                        settings.diffusion().model());
        long ofValues =
                space.objective().values().areAllOne() ? 0 : NodeWeights.bytesFor(graph.nodeCount() + mostStandIns());
        long most = Math.max(bytesUpToNetwork(), bytesWithNetwork() + simulating + ofValues + bytesToChoose(space));
        return new MemoryEstimate((long) (LEAST_SHARE * bytesUpToNetwork()), (long) (COUNTING_MARGIN * most));
    }

    private long bytesUpToNetwork() {
        long building = size.keptBytes(size.mostLinks())
                + ForecastWeigher.bytesToWeigh(size.mostLinks(), graph.nodeCount())
                + ForecastWeigher.bytesToBuild(mostArcs(), graph.nodeCount() + mostStandIns());
        return Math.max(size.peakBytes(execution.concurrency()), Math.max(building, bytesWithNetwork()));
    }

    private long bytesWithNetwork() {
        int nodes = graph.nodeCount() + mostStandIns();
        return (long) Double.BYTES * graph.nodeCount()
                + ForecastWeigher.BYTES_PER_ARC * mostArcs()
                + Network.bytesFor(nodes, mostArcs(), settings.diffusion().model())
                + MemoryEstimate.scratchBytes(graph, execution) * nodes / Math.max(1, graph.nodeCount());
    }

    private long mostArcs() {
        double rarest = Objects.requireNonNullElse(settings.linkThreshold(), ForecastWeigher.RAREST_LINK);
        double likelyEnough = MOST_GROWTH * (size.mostArcsInSnapshot() + 1.0) / rarest;
        return (long) Math.min((double) size.mostLinks(), likelyEnough) + mostStandIns();
    }

    /** Each node has about one at most, unless its links to strangers are many and likely to be crossed. */
    private int mostStandIns() {
        return settings.linkThreshold() == null ? graph.nodeCount() : 0;
    }

    /**
     * Judged on the fuller of the two latest snapshots with arcs, as the last may be partial. Its cascades are like the
     * forecast's.
     */
    private long bytesToChoose(SeedSpace space) {
        int pilot = IntStream.iterate(graph.snapshotCount() - 1, snapshot -> snapshot >= 0, snapshot -> snapshot - 1)
                .filter(snapshot -> graph.arcCount(snapshot) > 0)
                .limit(2)
                .boxed()
                .max(Comparator.comparingInt(graph::arcCount))
                .orElse(0);
        execution.memory().grow(graph.sizeInBytes() / Math.max(1, graph.arcCount()) * graph.arcCount(pilot));
        MemoryEstimate onPilot = new SpreadSolver(
                        new SpreadSettings(settings.diffusion(), settings.algorithm(), settings.accuracy()))
                .memoryFor(graph.slice(pilot, pilot + 1), space, execution);
        // The lower figure is for the pilot's own network, which the call does not build.
        return onPilot.bytesMax() - onPilot.bytesMin();
    }

    private void require(long bytes) {
        if (bytes > execution.availableMemory()) {
            throw new InfluenceException(String.format(
                    Locale.ROOT,
                    "Not enough memory for the forecast: it needs up to %s for the %,d arcs that it reads, and %s is"
                            + " free. %s Dropping projections or enlarging the heap helps too.",
                    MemoryBudget.describe(bytes),
                    size.arcs(),
                    MemoryBudget.describe(execution.availableMemory()),
                    History.HOW_TO_READ_LESS));
        }
    }
}
