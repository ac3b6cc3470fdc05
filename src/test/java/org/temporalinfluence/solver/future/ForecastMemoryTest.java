package org.temporalinfluence.solver.future;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.forecast.Predictor;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.graph.TemporalGraphBuilder;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.MemoryEstimate;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.spread.SpreadSettings;

/** On a few large snapshots, all of which are read. */
class ForecastMemoryTest {
    private static final int NODES = 10_000;
    private static final int ARCS = 150_000;
    private static final Selection SEEDS = Selection.of(5);
    /** The serial collector leaves some garbage in place, except every fourth time. */
    private static final int COLLECTIONS_TO_COMPACT = 4;

    private static final List<String> FULLEST_PHASES =
            List.of("Scoring links", "Weighing the forecast", "Measuring the seeds");

    @ParameterizedTest
    @CsvSource({"LEARNED, 2", "LEARNED, 4", "RECENCY, 10"})
    void theEstimateSufficesAsABudgetAndIsNearTheLiveHeap(Predictor predictor, int snapshots) {
        TemporalGraph graph = strangers(snapshots);
        MemoryEstimate estimate = Jobs.run(2, execution -> solver(predictor).estimate(graph, SEEDS, execution));
        long before = LongStream.generate(ForecastMemoryTest::usedHeap)
                .limit(COLLECTIONS_TO_COMPACT)
                .min()
                .orElseThrow();
        Map<String, Long> liveIn = new HashMap<>();
        Monitor weighs = onPhase(phase -> {
            if (FULLEST_PHASES.contains(phase)) {
                liveIn.computeIfAbsent(phase, unweighed -> usedHeap() - before);
            }
        });

        try (Execution execution = new Execution(2, null, weighs, new MemoryBudget(estimate.bytesMax()))) {
            assertThat(solver(predictor).solve(graph, SEEDS, execution).seeds()).hasSize(5);
        }

        assertThat(Collections.max(liveIn.values())).isBetween(estimate.bytesMax() / 3, estimate.bytesMax());
    }

    @Test
    void aForecastThatDoesNotFitIsEstimatedButRefusedBeforeAnythingIsRead() {
        TemporalGraph graph = strangers(4);
        FutureSolver solver = solver(Predictor.LEARNED);
        MemoryEstimate estimate = Jobs.run(2, execution -> solver.estimate(graph, SEEDS, execution));
        MemoryBudget tooSmall = new MemoryBudget(estimate.bytesMax() / 5);
        List<String> phases = new ArrayList<>();

        try (Execution execution = new Execution(2, null, Monitor.NONE, tooSmall)) {
            assertThat(solver.estimate(graph, SEEDS, execution)).isEqualTo(estimate);
        }
        try (Execution execution = new Execution(2, null, onPhase(phases::add), tooSmall)) {
            assertThatThrownBy(() -> solver.solve(graph, SEEDS, execution))
                    .isInstanceOf(InfluenceException.class)
                    .hasMessageContainingAll("Not enough memory for the forecast", "shorter snapshots");
            assertThatThrownBy(() -> solver.links(graph, 1, execution)).isInstanceOf(InfluenceException.class);
        }
        assertThat(phases).isEmpty();
    }

    /** Pairs hardly ever repeat, which takes the most for each arc. */
    private static TemporalGraph strangers(int snapshots) {
        Random random = new Random(snapshots);
        TemporalGraphBuilder builder = new TemporalGraphBuilder(NODES, snapshots);
        for (int arc = 0; arc < ARCS; arc++) {
            builder.add(random.nextInt(NODES), random.nextInt(NODES), arc % snapshots);
        }
        return builder.build();
    }

    /** It draws no samples, so that the forecast is all that takes memory. */
    private static FutureSolver solver(Predictor predictor) {
        return new FutureSolver(new FutureSettings(
                Diffusion.DEFAULT,
                predictor,
                null,
                SpreadSettings.Algorithm.DEGREE,
                new Accuracy(0.1, null, null, 10, 0)));
    }

    private static Monitor onPhase(Consumer<String> listener) {
        return new Monitor() {
            @Override
            public void progress(String phase, int percent) {
                listener.accept(phase);
            }
        };
    }

    private static long usedHeap() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
