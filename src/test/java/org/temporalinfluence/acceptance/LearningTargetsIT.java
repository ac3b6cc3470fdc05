package org.temporalinfluence.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.temporalinfluence.reference.PlainLog;

/** Learned probabilities, on real items that the database never saw, and against a planted truth. */
class LearningTargetsIT {
    @ParameterizedTest
    @EnumSource
    void followersOfUnseenItemsArePickedOutAndCounted(RealLog real) throws IOException {
        assumeTrue(real.isPresent(), "Set INFLUENCE_DATA to a folder with the log of " + real);
        try (LoadedLog neo4j = new LoadedLog(real.links())) {
            neo4j.useAllBut(RealLog.HELD_OUT, real);

            PlainLog.Forecasts forecasts =
                    neo4j.forecasts(RealLog.HELD_OUT, real, Map.of("propagationProbability", "LEARNED"));

            assertThat(forecasts.averagePrecision()).isGreaterThanOrEqualTo(real.leastPrecision);
            assertThat(forecasts.ratio()).isBetween(0.8, 1.25);
            assertThat(neo4j.row("learn.stats", Map.of()).get("warnings")).hasToString("[]");
        }
    }

    @Test
    void plantedProbabilitiesAndDelaysAreFound() throws IOException {
        RealNetwork.EMAIL_EU.assumePresent();
        try (PlantedCase planted = new PlantedCase(PlantedCase.USUAL_BASE, PlantedCase.USUAL_ITEMS, 0)) {
            assertThat(planted.shareOfTheBest("LEARNED")).isGreaterThanOrEqualTo(0.95);
            assertThat(planted.reportedOverTrueBy(5)).isBetween(0.9, 1.1);
        }
    }
}
