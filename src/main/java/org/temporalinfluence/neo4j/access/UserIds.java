package org.temporalinfluence.neo4j.access;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseNotFoundException;
import org.neo4j.graphdb.DatabaseShutdownException;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.extension.ExtensionFactory;
import org.neo4j.kernel.extension.ExtensionType;
import org.neo4j.kernel.extension.context.ExtensionContext;
import org.neo4j.kernel.lifecycle.Lifecycle;
import org.neo4j.kernel.lifecycle.LifecycleAdapter;

/**
 * Looks up the id that Neo4j keeps for a user through renames. No procedure shows it, so this is an extension: Neo4j
 * starts it if the jar is on the class path, as the {@code plugins} folder of every server is.
 */
public final class UserIds extends ExtensionFactory<UserIds.Dependencies> {
    private static final Label USER = Label.label("User");
    private static final Label DATABASE = Label.label("Database");

    /** A program that embeds Neo4j may run several. */
    private static final List<DatabaseManagementService> RUNNING = new CopyOnWriteArrayList<>();

    /** What Neo4j supplies. */
    public interface Dependencies {
        DatabaseManagementService databases();
    }

    public UserIds() {
        super(ExtensionType.GLOBAL, "temporal-influence");
    }

    @Override
    public Lifecycle newInstance(ExtensionContext context, Dependencies dependencies) {
        return new LifecycleAdapter() {
            @Override
            public void start() {
                RUNNING.add(dependencies.databases());
            }

            @Override
            public void stop() {
                RUNNING.remove(dependencies.databases());
            }
        };
    }

    /** Empty for a user whom only LDAP or single sign-on knows, and where the extension has not been started. */
    static Optional<String> find(String username, String databaseId) {
        if (username.isEmpty()) {
            return Optional.empty();
        }
        for (DatabaseManagementService databases : RUNNING) {
            try (Transaction system = databases.database("system").beginTx()) {
                if (system.findNode(DATABASE, "uuid", databaseId) != null) {
                    return Optional.ofNullable(system.findNode(USER, "name", username))
                            .map(user -> user.getProperty("id", null))
                            .map(String::valueOf);
                }
            } catch (DatabaseShutdownException | DatabaseNotFoundException startingOrStopping) {
                // The caller's own server is running, so this is another.
            }
        }
        return Optional.empty();
    }
}
