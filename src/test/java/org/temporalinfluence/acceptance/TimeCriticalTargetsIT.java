package org.temporalinfluence.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temporalinfluence.reference.Contacts;

/** The spread of 50 seeds by a deadline on real networks, through Cypher, as the plain simulator scores them. */
class TimeCriticalTargetsIT {
    @ParameterizedTest
    @CsvSource({"NET_HEPT, NATURAL, 346, 637", "WIKI_VOTE, NATURAL, 104.7, 172.2", "EPINIONS, REVERSE, 603, 1225"})
    void theDefaultComesWithinAPercentOfTheBestKnown(
            RealNetwork network, String orientation, double bestBy5, double bestBy15) throws IOException {
        network.assumePresent();
        RealNetwork.Sliced sliced = network.byDay();
        Contacts contacts = orientation.equals("REVERSE") ? sliced.contacts().reversed() : sliced.contacts();
        try (LoadedNetwork loaded = new LoadedNetwork(network)) {
            loaded.project(Map.of("orientation", orientation));
            Map.of(5, bestBy5, 15, bestBy15).forEach((deadline, bestKnown) -> {
                Map<String, Object> row = loaded.stats("timeCritical", Map.of("seedSetSize", 50, "deadline", deadline));
                double score = RealNetwork.simulatedSpreadBy(
                        deadline, contacts, sliced.numbersOf(LoadedNetwork.seedNames(row)), 0.002);

                assertThat(score).isGreaterThanOrEqualTo(0.99 * bestKnown);
                assertThat((double) row.get("totalSpread")).isCloseTo(score, withinPercentage(1));
                assertThat((List<?>) row.get("warnings")).isEmpty();
            });
        }
    }
}
