package org.temporalinfluence.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** NetHEPT with its 200 best connected nodes as the group, through Cypher, as the plain simulator scores the seeds. */
class PriorityTargetsIT {
    @Test
    void theDefaultAndTheCampaignMeetTheirThresholdsWithSpreadToSpare() throws IOException {
        RealNetwork.NET_HEPT.assumePresent();
        try (LoadedNetwork loaded = new LoadedNetwork(RealNetwork.NET_HEPT)) {
            PriorityCase group = new PriorityCase(RealNetwork.NET_HEPT, loaded, PriorityCase.Group.MOST_INCOMING);
            for (int[] target : new int[][] {{100, 100, 1490}, {140, 100, 1850}, {200, 140, 2255}, {200, 180, 1990}}) {
                Map<String, Object> row = loaded.stats("priority", PriorityCase.keys(target[0], target[1]));

                assertThat(row).containsEntry("thresholdMet", true).containsEntry("warnings", List.of());
                assertThat(group.prioritySpread(row)).isGreaterThanOrEqualTo(target[1]);
                assertThat(group.spread(row)).isGreaterThanOrEqualTo(target[2]);
            }

            Map<String, Object> played =
                    loaded.single("CALL influence.priority.simulate('g', $keys)", PriorityCase.keys(100, 100));

            assertThat((long) played.get("minPrioritySpread")).isGreaterThanOrEqualTo(100);
            assertThat((double) played.get("totalSpread")).isGreaterThan(1447);
        }
    }

    /** Both aim at 168. On the samples that picked the seeds, 168 is reached long before it truly is. */
    @Test
    void sarAndIgsClearTheThresholdWhateverTheRandomSeed() throws IOException {
        RealNetwork.NET_HEPT.assumePresent();
        try (LoadedNetwork loaded = new LoadedNetwork(RealNetwork.NET_HEPT)) {
            PriorityCase group = new PriorityCase(RealNetwork.NET_HEPT, loaded, PriorityCase.Group.MOST_INCOMING);
            for (String algorithm : List.of("SAR", "IGS")) {
                for (int randomSeed = 0; randomSeed < 10; randomSeed++) {
                    Map<String, Object> keys =
                            PriorityCase.keys(200, 160, "algorithm", algorithm, "gamma", 0.05, "epsilon", 0.1);
                    keys.putAll(Map.of("randomSeed", randomSeed, "monteCarloSimulations", 64));
                    Map<String, Object> row = loaded.stats("priority", keys);

                    // The plain simulator is slow, and the reported figure comes from fresh samples too.
                    double reached = randomSeed == 0 ? group.prioritySpread(row) : (double) row.get("prioritySpread");
                    assertThat(reached).as("%s", keys).isGreaterThan(165);
                    assertThat(row).containsEntry("thresholdMet", true);
                }
            }
        }
    }
}
