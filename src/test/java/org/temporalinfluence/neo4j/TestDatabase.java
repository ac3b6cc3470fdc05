package org.temporalinfluence.neo4j;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.SettingImpl;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.harness.Neo4j;
import org.neo4j.harness.Neo4jBuilder;
import org.neo4j.harness.Neo4jBuilders;
import org.temporalinfluence.neo4j.procedure.AdminProcedures;
import org.temporalinfluence.neo4j.procedure.CampaignProcedures;
import org.temporalinfluence.neo4j.procedure.CpsirProcedures;
import org.temporalinfluence.neo4j.procedure.ForecastProcedures;
import org.temporalinfluence.neo4j.procedure.FutureProcedures;
import org.temporalinfluence.neo4j.procedure.GraphProcedures;
import org.temporalinfluence.neo4j.procedure.HelpProcedure;
import org.temporalinfluence.neo4j.procedure.LearnProcedures;
import org.temporalinfluence.neo4j.procedure.PersistenceProcedures;
import org.temporalinfluence.neo4j.procedure.PriorityProcedures;
import org.temporalinfluence.neo4j.procedure.SpreadProcedures;
import org.temporalinfluence.neo4j.procedure.TimeCriticalProcedures;
import org.temporalinfluence.neo4j.procedure.VersionFunction;

/** One real Neo4j for all tests, with the procedures, authentication on, and no open port. */
final class TestDatabase {
    private static final Neo4j NEO4J = inChosenLanguage(Neo4jBuilders.newInProcessBuilder())
            .withDisabledServer()
            .withConfig(BoltConnector.enabled, false)
            .withConfig(GraphDatabaseSettings.udc_enabled, false)
            .withConfig(GraphDatabaseSettings.auth_enabled, true)
            .withConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
            .withConfig(GraphDatabaseSettings.transaction_monitor_check_interval, Duration.ofMillis(100))
            .withProcedure(GraphProcedures.class)
            .withProcedure(AdminProcedures.class)
            .withProcedure(HelpProcedure.class)
            .withProcedure(LearnProcedures.class)
            .withFunction(GraphProcedures.class)
            .withAggregationFunction(GraphProcedures.class)
            .withFunction(VersionFunction.class)
            .withProcedure(PersistenceProcedures.class)
            .withProcedure(SpreadProcedures.class)
            .withProcedure(FutureProcedures.class)
            .withProcedure(ForecastProcedures.class)
            .withProcedure(CpsirProcedures.class)
            .withProcedure(PriorityProcedures.class)
            .withProcedure(CampaignProcedures.class)
            .withProcedure(TimeCriticalProcedures.class)
            .build();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(NEO4J::close));
    }

    private TestDatabase() {}

    /**
     * {@code -Dinfluence.cypher=CYPHER_25} sets the default language. The setting is newer than the Neo4j compiled
     * against.
     */
    @SuppressWarnings("unchecked")
    private static Neo4jBuilder inChosenLanguage(Neo4jBuilder builder) {
        String language = System.getProperty("influence.cypher");
        try {
            var setting = language == null
                    ? null
                    : (SettingImpl<Object>) GraphDatabaseSettings.class
                            .getField("default_language")
                            .get(null);
            return setting == null ? builder : builder.withConfig(setting, setting.parse(language));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This Neo4j has only one Cypher.", e);
        }
    }

    static GraphDatabaseService service() {
        return NEO4J.defaultDatabaseService();
    }

    static GraphDatabaseService system() {
        return NEO4J.databaseManagementService().database(GraphDatabaseSettings.SYSTEM_DATABASE_NAME);
    }

    static List<Map<String, Object>> rows(String query, Map<String, Object> parameters) {
        return service()
                .executeTransactionally(
                        query, parameters, result -> result.stream().toList());
    }
}
