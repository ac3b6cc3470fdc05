package org.temporalinfluence.neo4j.procedure;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Admin;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.neo4j.Values;
import org.temporalinfluence.neo4j.access.Caller;
import org.temporalinfluence.neo4j.catalog.Catalog;
import org.temporalinfluence.neo4j.job.ProcedureContext;

/** Lets an administrator see what takes the memory budget, and free it. */
public final class AdminProcedures {
    /** Someone's projection. It leaves out the warnings and the configuration, which can quote their data. */
    public record OwnedProjection(
            String graphName,
            String username,
            String database,
            String userId,
            String databaseId,
            long nodeCount,
            long arcCount,
            long snapshotCount,
            long sizeInBytes,
            ZonedDateTime creationTime) {}

    @Admin
    @NotThreadSafe
    @Procedure(name = "influence.admin.list", mode = Mode.READ)
    @Description("Lists the projections of every user and database on this server, dropped databases too.")
    public Stream<OwnedProjection> list() {
        return Catalog.ofEveryone().stream().map(AdminProcedures::row);
    }

    @Admin
    @NotThreadSafe
    @Procedure(name = "influence.admin.drop", mode = Mode.READ)
    @Description("Drops anyone's projection. The user and the database, by name or id, tell namesakes apart.")
    public Stream<OwnedProjection> drop(
            @Name("graphName") @Nullable String graphName,
            @Name(value = "username", defaultValue = "") @Nullable String username,
            @Name(value = "database", defaultValue = "") @Nullable String database) {
        String name = ProcedureContext.graphName(graphName);
        List<Catalog.NamedProjection> matches = Catalog.ofEveryone().stream()
                .filter(entry -> entry.name().equals(name))
                .filter(entry -> isAny(username) || entry.owner().user().answersTo(username))
                .filter(entry -> isAny(database) || entry.owner().database().answersTo(database))
                .toList();
        if (matches.isEmpty()) {
            throw new InfluenceException("This server has no projection named `" + name + "`"
                    + (isAny(username) ? "" : " of the user " + Values.describe(username))
                    + (isAny(database) ? "" : " in the database " + Values.describe(database))
                    + ". influence.admin.list shows them all.");
        }
        if (matches.size() > 1) {
            throw new InfluenceException(matches.size() + " projections named `" + name + "` match, so none was"
                    + " dropped. Give the `username` and `database` from influence.admin.list as the second and third"
                    + " argument or, where those are alike too, its `userId` and `databaseId`.");
        }
        return new Catalog(matches.get(0).owner()).drop(name).map(AdminProcedures::row).stream();
    }

    private static boolean isAny(@Nullable String nameOrId) {
        return nameOrId == null || nameOrId.isEmpty();
    }

    private static OwnedProjection row(Catalog.NamedProjection entry) {
        Caller owner = entry.owner();
        TemporalGraph graph = entry.projection().graph();
        return new OwnedProjection(
                entry.name(),
                owner.user().name(),
                owner.database().name(),
                owner.user().id(),
                owner.database().id(),
                graph.nodeCount(),
                graph.arcCount(),
                graph.snapshotCount(),
                entry.projection().sizeInBytes(),
                entry.creationTime());
    }
}
