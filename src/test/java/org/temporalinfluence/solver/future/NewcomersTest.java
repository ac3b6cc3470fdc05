package org.temporalinfluence.solver.future;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.reference.Contacts;

class NewcomersTest {
    private static final NodeWeights VALUES = NodeWeights.from(1, 1, 100, 6, 12);

    @Test
    void aStandInIsWorthWhatTheLateNewcomersAre() {
        TemporalGraph past = Contacts.ofTriples(0, 1, 0, 0, 2, 1, 0, 1, 2, 0, 1, 3, 0, 3, 4, 0, 2, 5, 4, 1, 6)
                .graph();

        NodeWeights values = Newcomers.withStandIns(VALUES, past, 6);

        assertThat(List.of(values.of(2), values.of(5))).containsExactly(100.0, 9.0);
    }

    @Test
    void withoutNewcomersItIsWorthTheMeanOfAll() {
        TemporalGraph past =
                Contacts.ofTriples(0, 1, 0, 2, 3, 0, 3, 4, 0, 0, 1, 1).graph();

        assertThat(Newcomers.withStandIns(VALUES, past, 6).of(5)).isEqualTo(24);
    }
}
