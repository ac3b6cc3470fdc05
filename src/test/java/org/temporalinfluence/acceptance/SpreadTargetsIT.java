package org.temporalinfluence.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The spread of 50 seeds on real networks, through Cypher, as the plain simulator scores them. */
class SpreadTargetsIT {
    @ParameterizedTest
    @CsvSource({
        "NET_HEPT, , 967, 0.001",
        "NET_HEPT, 0.03, 145, 0.0005",
        "WIKI_VOTE, , 674, 0.001",
        "WIKI_VOTE, 0.03, 940, 0.001",
        "EPINIONS, , 12077, 0.002"
    })
    void theDefaultComesWithinAPercentOfTheBestKnown(
            RealNetwork network, Double probability, double bestKnown, double simulatorError) throws IOException {
        network.assumePresent();
        try (LoadedNetwork loaded = new LoadedNetwork(network)) {
            Map<String, Object> row = loaded.stats(
                    "spread",
                    Map.of(
                            "seedSetSize",
                            50,
                            "propagationProbability",
                            probability == null ? "WEIGHTED_CASCADE" : probability));
            double score = network.byDay().spread(LoadedNetwork.seedNames(row), probability, simulatorError);

            assertThat(score).isGreaterThanOrEqualTo(0.99 * bestKnown);
            assertThat((double) row.get("totalSpread")).isCloseTo(score, withinPercentage(1));
            assertThat((List<?>) row.get("warnings")).isEmpty();
        }
    }
}
