package org.temporalinfluence.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;

/** The quality of the seeds on real networks, through Cypher, as the plain simulator scores them. */
class PersistenceTargetsIT {
    private static RealNetwork current;
    private static LoadedNetwork loaded;

    @AfterAll
    static void unload() {
        if (loaded != null) {
            loaded.close();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "DEPT3, 3, 0.1, 39",
        "DEPT3, 4, 0.1, 84",
        "DEPT3, 5, 0.1, 161",
        "DEPT3, 6, 0.1, 240",
        "COLLEGE_MSG, 19, 0.03, 47",
        "EMAIL_EU, 40, 0.2, 98",
        "EMAIL_EU, 50, 0.15, 322",
        "MATH_OVERFLOW, 100, 0.005, 1110"
    })
    void theDefaultReachesItsTargetAndReportsTruly(RealNetwork network, int seeds, double coverage, int target)
            throws IOException {
        LoadedNetwork.Answer answer = load(network).solve(Map.of("seedSetSize", seeds, "coverage", coverage));
        int score = network.byDay().score(answer.seeds(), coverage, Diffusion.DEFAULT);

        assertThat(answer.seeds()).hasSize(seeds);
        assertThat(score).isGreaterThanOrEqualTo(target);
        assertThat((double) answer.persistence()).isCloseTo(score, within(Math.max(1, 0.02 * score)));
    }

    @ParameterizedTest
    @CsvSource({"3, 29", "4, 76", "5, 148"})
    void exactProvesTheOptimaOfDept3(int seeds, int optimum) throws IOException {
        LoadedNetwork.Answer answer = load(RealNetwork.DEPT3)
                .solve(Map.of("seedSetSize", seeds, "coverage", 0.1, "algorithm", "EXACT", "repeatedContacts", "EACH"));
        Diffusion each = new Diffusion(Model.IC, new Probability.WeightedCascade(), RepeatedContacts.EACH);

        assertThat(answer.optimal()).isTrue();
        assertThat(answer.upperBound()).isEqualTo(optimum);
        assertThat(RealNetwork.DEPT3.byDay().score(answer.seeds(), 0.1, each)).isCloseTo(optimum, within(2));
    }

    private static LoadedNetwork load(RealNetwork network) throws IOException {
        network.assumePresent();
        if (network != current) {
            unload();
            loaded = new LoadedNetwork(network);
            current = network;
        }
        return loaded;
    }
}
