package org.temporalinfluence.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.temporalinfluence.diffusion.wake.Waking;

/** The default seeds on real networks, through Cypher, as the plain simulator scores them. */
class CpsirTargetsIT {
    @ParameterizedTest
    @EnumSource(WakingCase.class)
    void theDefaultComesWithinAPercentOfTheBestKnown(WakingCase task) throws IOException {
        task.network.assumePresent();
        try (LoadedNetwork loaded = new LoadedNetwork(task.network)) {
            loaded.project(task.projection(1));

            Map<String, Object> row = loaded.stats("cpsir", task.keys(1, Map.of()));

            double score = task.score(row, Waking.Rule.REFRESH, 0.002);
            assertThat(score).isGreaterThanOrEqualTo(0.99 * task.bestKnown);
            assertThat((double) row.get("totalSpread")).isCloseTo(score, withinPercentage(1));
            assertThat((List<?>) row.get("warnings")).isEmpty();
        }
    }
}
