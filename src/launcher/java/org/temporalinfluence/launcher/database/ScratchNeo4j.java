package org.temporalinfluence.launcher.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.io.fs.FileUtils;

/** An embedded Neo4j with the plugin's jar installed, in a temporary folder. It opens no port and reports no usage. */
public final class ScratchNeo4j implements AutoCloseable {
    private final Path home;
    private final DatabaseManagementService service;
    private final List<Runnable> beforeClosing = new ArrayList<>();
    private boolean closed;

    /** Any other plugins are the jars of GDS, which must be on the class path too. */
    public ScratchNeo4j(Path... otherPlugins) throws IOException {
        home = Files.createTempDirectory("temporal-influence");
        Path plugins = Files.createDirectory(home.resolve("plugins"));
        Path jar = Installation.pluginJar();
        Files.copy(jar, plugins.resolve(jar.getFileName()));
        for (Path plugin : otherPlugins) {
            Files.copy(plugin, plugins.resolve(plugin.getFileName()));
        }
        service = new DatabaseManagementServiceBuilder(home)
                .setConfig(GraphDatabaseSettings.udc_enabled, false)
                .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
                .setConfig(GraphDatabaseInternalSettings.dump_diagnostics, false)
                .setConfig(
                        GraphDatabaseSettings.pagecache_memory,
                        Math.max(512L << 20, Runtime.getRuntime().maxMemory() / 4))
                .setConfig(
                        GraphDatabaseSettings.procedure_unrestricted,
                        otherPlugins.length == 0 ? List.of() : List.of("gds.*"))
                .build();
        // Ctrl-C should leave no database behind either.
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    /** For whatever else uses the folder. */
    public synchronized void onClose(Runnable action) {
        beforeClosing.add(action);
    }

    public synchronized boolean isClosed() {
        return closed;
    }

    public GraphDatabaseService database() {
        return service.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME);
    }

    /** Shuts the database down, and returns its folder, which lasts until this is closed. */
    public Path stop() {
        service.shutdown();
        return home;
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        beforeClosing.forEach(Runnable::run);
        service.shutdown();
        try {
            FileUtils.deleteDirectory(home);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
