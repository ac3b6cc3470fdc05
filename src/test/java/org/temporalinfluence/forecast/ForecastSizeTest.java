package org.temporalinfluence.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.graph.Phases;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.graph.TemporalGraphBuilder;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;

class ForecastSizeTest {
    /** The last snapshot is partial, so the history is cut anew. */
    @ParameterizedTest
    @EnumSource(names = {"LEARNED", "RECENCY", "LAST_SNAPSHOT"})
    void theLinksAreCountedBeforeTheyAreForecast(Predictor predictor) {
        int nodes = 3000;
        int snapshots = 5;
        int lastSeen = Phases.COUNT / 2;
        Random random = new Random(0);
        TemporalGraphBuilder builder = new TemporalGraphBuilder(nodes, snapshots).seenThrough(lastSeen);
        random.ints(40_000, 0, (snapshots - 1) * Phases.COUNT + lastSeen)
                .forEach(time -> builder.addAt(
                        random.nextInt(nodes), random.nextInt(nodes), time / Phases.COUNT, time % Phases.COUNT));
        TemporalGraph graph = builder.build();

        long counted = new ForecastSize(graph, predictor, () -> {}).mostLinks();

        int forecast = Jobs.run(
                2,
                execution -> new Forecaster(new History(graph, execution), execution)
                        .forecast(predictor, 0, false)
                        .forecast()
                        .size());
        assertThat((double) counted / forecast).isBetween(0.98, 1.1);
    }

    @ParameterizedTest
    @CsvSource({"2, 6, 2, 3 arcs", "3, 5, 2, 6 active nodes", "3, 6, 1, 2 candidate links"})
    void whatNoArrayCouldHoldIsRefusedByName(int arcs, int activeNodes, int links, String excess) {
        TemporalGraph graph = Contacts.ofTriples(0, 1, 0, 2, 3, 0, 0, 1, 1).graph();

        assertThat(new ForecastSize(graph, Predictor.RECENCY, new ForecastSize.Limits(3, 6, 2), () -> {}).arcs())
                .isEqualTo(3);
        assertThatThrownBy(() -> new ForecastSize(
                        graph, Predictor.RECENCY, new ForecastSize.Limits(arcs, activeNodes, links), () -> {}))
                .isInstanceOf(InfluenceException.class)
                .hasMessageContainingAll(excess, "shorter snapshots");
    }
}
