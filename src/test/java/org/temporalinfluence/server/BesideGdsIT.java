package org.temporalinfluence.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** GDS is fetched only with {@code -Pgds}. */
class BesideGdsIT {
    @Test
    void theJarWorksBesideApocAndGds(@TempDir Path home) throws Exception {
        assumeTrue(RealServer.Extra.GDS.isAvailable(), "Run with -Pgds to test beside GDS");
        try (RealServer real = new RealServer(
                        home,
                        "1g",
                        Set.of(RealServer.Extra.values()),
                        List.of("dbms.security.procedures.unrestricted=gds.*"))
                .start()) {
            real.rows("CREATE (hub {name: 'hub'}) FOREACH (i IN range(1, 5) | CREATE (hub)-[:SENT]->())");
            real.rows("CALL gds.graph.project('g', '*', '*')");
            real.rows("CALL influence.graph.project('g')");

            assertThat(real.value("CALL gds.degree.stream('g') YIELD score RETURN max(score)"))
                    .isEqualTo(5.0);
            assertThat(
                            real.value(
                                    "CALL influence.spread.stream('g', {seedSetSize: 1}) YIELD node RETURN apoc.text.capitalize(node.name)"))
                    .isEqualTo("Hub");
        }
    }
}
