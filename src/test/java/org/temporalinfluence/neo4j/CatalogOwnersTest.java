package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.exceptions.KernelException;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.connectioninfo.ClientConnectionInfo;
import org.neo4j.io.fs.FileUtils;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.procedure.GlobalProcedures;
import org.neo4j.kernel.api.security.AuthManager;
import org.neo4j.kernel.api.security.AuthToken;
import org.neo4j.kernel.api.security.exception.InvalidAuthTokenException;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.temporalinfluence.neo4j.procedure.GraphProcedures;

/** Whose a named projection is. */
class CatalogOwnersTest extends CypherTest {
    private static final String NAMES = "CALL influence.graph.list() YIELD graphName";

    @BeforeEach
    void createUsers() {
        createMessages("a>b a>c");
        createUser("first");
        createUser("second");
    }

    @AfterEach
    void dropUsersAndTheirProjections() {
        rows("""
                CALL influence.admin.list() YIELD graphName AS name, userId, databaseId
                CALL influence.admin.drop(name, userId, databaseId) YIELD graphName RETURN graphName
                """);
        Stream.of("first", "second", "renamed").forEach(user -> administer("DROP USER " + user + " IF EXISTS"));
    }

    @Test
    void oneUserGetsNoHintOfAnothersProjections() throws InvalidAuthTokenException {
        as("first", "CALL influence.graph.project('private')");
        as("first", "MATCH (a)-->(b) RETURN influence.graph.project('privateToo', a, b)");

        assertRefusal(() -> as("second", "CALL influence.spread.stream('private', {seedSetSize: 1})"))
                .contains("no projection named `private`")
                .doesNotContain("Did you mean");
        assertThat(as("second", NAMES)).isEmpty();
        assertThat(as("second", "RETURN influence.graph.exists('privateToo') AS seen"))
                .containsExactly(Map.of("seen", false));
        assertThat(as("first", NAMES)).hasSize(2);
    }

    @Test
    void projectionsFollowARenamedUserAndNotTheName() throws InvalidAuthTokenException {
        as("first", "CALL influence.graph.project('kept')");
        as("second", "CALL influence.graph.project('orphaned')");

        administer("RENAME USER first TO renamed");
        administer("DROP USER second");
        createUser("first");
        createUser("second");

        assertThat(as("first", NAMES)).isEmpty();
        assertThat(as("second", NAMES)).isEmpty();
        assertThat(as("renamed", NAMES)).containsExactly(Map.of("graphName", "kept"));
    }

    @Test
    void anAdministratorListsAndDropsAnyonesProjection() throws InvalidAuthTokenException {
        as("first", "CALL influence.graph.project('g')");
        as("second", "CALL influence.graph.project('g')");

        assertThat(column("CALL influence.admin.list() YIELD graphName, username, database, arcCount"
                        + " RETURN [graphName, username, database, arcCount]"))
                .containsExactly(List.of("g", "first", "neo4j", 2L), List.of("g", "second", "neo4j", 2L));
        assertRefusal("CALL influence.admin.drop('g')").contains("2 projections named `g`", "none was dropped");
        assertRefusal("CALL influence.admin.drop('g', 'first', 'other')").contains("no projection", "'other'");
        assertThat(row("CALL influence.admin.drop('g', 'first')")).containsEntry("username", "first");
        assertThat(as("first", NAMES)).isEmpty();
        assertThat(as("second", NAMES)).hasSize(1);
    }

    @Test
    void aCloneOfAStoreHasItsOwnCatalogWhichOutlivesIt(@TempDir Path folder) throws IOException {
        String storeId = "CALL db.info() YIELD id";
        Object original = inNewServer(folder.resolve("original"), "CALL influence.graph.project('left')", storeId);
        for (String part : List.of("data/databases/neo4j", "data/transactions/neo4j")) {
            FileUtils.copyDirectory(folder.resolve("original/" + part), folder.resolve("clone/" + part));
        }

        assertThat(inNewServer(folder.resolve("clone"), "CALL influence.graph.project('left')", storeId))
                .isEqualTo(original);
        assertThat(column("CALL influence.admin.list() YIELD databaseId"))
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    /** Returns the rows of the last query, and stops the server. */
    private static Object inNewServer(Path home, String... queries) {
        DatabaseManagementService server = new DatabaseManagementServiceBuilder(home)
                .setConfig(GraphDatabaseSettings.udc_enabled, false)
                .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
                .setConfig(GraphDatabaseSettings.pagecache_memory, 8L << 20)
                .build();
        try {
            GraphDatabaseAPI database = (GraphDatabaseAPI) server.database("neo4j");
            database.getDependencyResolver()
                    .resolveDependency(GlobalProcedures.class)
                    .registerProcedure(GraphProcedures.class);
            Object rows = null;
            for (String query : queries) {
                rows = database.executeTransactionally(
                        query, Map.of(), result -> result.stream().toList());
            }
            return rows;
        } catch (KernelException e) {
            throw new IllegalStateException(e);
        } finally {
            server.shutdown();
        }
    }

    private static void createUser(String name) {
        administer("CREATE USER " + name + " SET PASSWORD 'only-for-tests' CHANGE NOT REQUIRED");
    }

    private static void administer(String command) {
        TestDatabase.system().executeTransactionally(command);
    }

    private static List<Map<String, Object>> as(String user, String query) throws InvalidAuthTokenException {
        GraphDatabaseAPI database = (GraphDatabaseAPI) TestDatabase.service();
        var login = database.getDependencyResolver()
                .resolveDependency(AuthManager.class)
                .login(AuthToken.newBasicAuthToken(user, "only-for-tests"), ClientConnectionInfo.EMBEDDED_CONNECTION);
        try (Transaction transaction = database.beginTransaction(KernelTransaction.Type.EXPLICIT, login)) {
            return transaction.execute(query).stream().toList();
        }
    }
}
