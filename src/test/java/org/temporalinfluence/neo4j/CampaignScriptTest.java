package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.PlainSimulator;

/** Whole campaigns through the script in {@code cypher/}, with what the plain simulator says happened. */
class CampaignScriptTest extends CypherTest {
    private static final int NODES = 80;
    private static final int GROUP = 12;

    @ParameterizedTest
    @ValueSource(ints = {8, 10})
    void aCampaignMeetsItsThresholdAndEndsWithItsBudget(int budget) throws IOException {
        Contacts contacts = Contacts.ofArcs(
                NODES, new Random(budget).ints(4 * NODES, 0, NODES).toArray());
        createMessages(contacts.rows().stream()
                .map(row -> row.source() + ">" + row.target())
                .collect(Collectors.joining(" ")));
        rows("MATCH (p) WHERE toInteger(p.name) < " + GROUP + " SET p:Key");
        String[] script = Files.readString(Path.of("cypher/priority-campaign.cypher"))
                .strip()
                .split(";\\s*", 0);
        PlainSimulator.World world = new PlainSimulator(contacts.union(Diffusion.DEFAULT), budget).newWorld();
        Map<String, Object> parameters = new HashMap<>(
                Map.of("graph", Map.of(), "group", "Key", "threshold", 8, "budget", budget, "activated", List.of()));
        List<Integer> active = new ArrayList<>();

        for (long round = 1; round <= budget; round++) {
            assertThat(TestDatabase.rows(script[0], parameters).get(0)).containsEntry("notFound", 0L);
            Map<String, Object> pick = TestDatabase.rows(script[1], parameters).get(0);
            int seed = ((Long) value("MATCH (p {campaignRound: " + round + "}) RETURN toInteger(p.name)")).intValue();
            long missing =
                    Math.max(0, 8 - active.stream().filter(node -> node < GROUP).count());
            boolean isTight = missing == budget - round + 1;
            assertThat(pick)
                    .containsEntry("priorityLeft", missing)
                    .containsEntry("reason", isTight ? "PRIORITY" : "SPREAD");
            assertThat(seed).isNotIn(active).isLessThan(isTight ? GROUP : NODES);
            List<Integer> news = world.seed(List.of(seed));
            active.addAll(news);
            parameters.put(
                    "activated", column("MATCH (p) WHERE toInteger(p.name) IN " + news + " RETURN elementId(p)"));
        }

        assertThat(TestDatabase.rows(script[1], parameters)).isEmpty();
        assertThat(active).filteredOn(node -> node < GROUP).hasSizeGreaterThanOrEqualTo(8);
    }
}
