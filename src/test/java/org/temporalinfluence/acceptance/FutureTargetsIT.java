package org.temporalinfluence.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.temporalinfluence.forecast.Predictor;

/**
 * The default against the predictors that need no training, through Cypher, as the plain simulator scores their seeds.
 * The benchmark adds the larger networks.
 */
class FutureTargetsIT {
    @ParameterizedTest
    @EnumSource(names = {"EMAIL_EU", "COLLEGE_MSG"})
    void theDefaultKeepsUpOnSeedsAndLeadsOnLinks(RealNetwork network) throws IOException {
        network.assumePresent();
        FutureCase task = new FutureCase(network);
        try (LoadedNetwork loaded = new LoadedNetwork(network)) {
            loaded.project(task.projection());

            FutureCase.Score learned = task.backtest(loaded, Predictor.LEARNED, 0);

            FutureCase.Score recency = task.backtest(loaded, Predictor.RECENCY, 0);
            assertThat(learned.share())
                    .isGreaterThan(Math.max(
                                    recency.share(),
                                    task.backtest(loaded, Predictor.LAST_SNAPSHOT, 0)
                                            .share())
                            - 1);
            assertThat(learned.averagePrecision()).isGreaterThan(recency.averagePrecision());
        }
    }
}
