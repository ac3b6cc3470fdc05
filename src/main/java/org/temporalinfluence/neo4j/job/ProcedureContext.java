package org.temporalinfluence.neo4j.job;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.logging.Log;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.TerminationGuard;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.neo4j.TransactionMonitor;
import org.temporalinfluence.neo4j.Values;
import org.temporalinfluence.neo4j.access.Caller;
import org.temporalinfluence.neo4j.access.Privileges;
import org.temporalinfluence.neo4j.catalog.Catalog;
import org.temporalinfluence.neo4j.projection.Projection;
import org.temporalinfluence.neo4j.projection.ProjectionSettings;
import org.temporalinfluence.neo4j.projection.RelationshipProjector;
import org.temporalinfluence.neo4j.projection.SolverNeeds;

/** What Neo4j injects. None of it needs {@code dbms.security.procedures.unrestricted}. */
public abstract class ProcedureContext {
    @Context
    public Transaction transaction;

    @Context
    public TerminationGuard guard;

    @Context
    public StatusDetailsAccessor status;

    @Context
    public Log log;

    @Context
    public SecurityContext security;

    /** A projection for the length of one call. Closing it frees an inline projection, and leaves a named one alone. */
    public record Borrowed(Projection projection, boolean isInline) implements AutoCloseable {
        /** Refuses a call that it cannot serve. An inline one has no row of its own, so the call gets its warnings. */
        public void serve(SolverNeeds needs, Execution execution) {
            projection.require(needs);
            if (isInline) {
                projection.summary().warnings().forEach(execution::warn);
            }
        }

        @Override
        public void close() {
            if (isInline) {
                projection.close();
            }
        }
    }

    public final Monitor monitor() {
        return new TransactionMonitor(guard, status);
    }

    public final Catalog catalog() {
        return new Catalog(Caller.of(transaction, security));
    }

    public final Privileges privileges() {
        return new Privileges(security);
    }

    public final RelationshipProjector projector(ProjectionSettings settings) {
        return new RelationshipProjector(transaction, settings, privileges(), monitor());
    }

    public final Borrowed borrow(@Nullable Object graph, SolverNeeds needs) {
        if (graph instanceof String name) {
            return new Borrowed(catalog().get(name).projection(), false);
        }
        if (graph instanceof Map<?, ?> map) {
            ProjectionSettings settings = ProjectionSettings.inline(map, needs);
            return new Borrowed(projector(settings).projectInline(), true);
        }
        throw new InfluenceException("`graph` must be a projection's name or a map of projection keys, but was "
                + Values.describe(graph) + ".");
    }

    /** Warnings travel in the rows, so those of a result without rows go to the log. */
    public final void logUnseen(String procedureName, List<String> warnings) {
        warnings.forEach(warning -> log.warn("%s: %s", procedureName, warning));
    }

    public static String graphName(@Nullable Object name) {
        if (name instanceof String text && !text.isBlank()) {
            return text;
        }
        throw new InfluenceException(
                "`graphName` must be text that is not empty, but was " + Values.describe(name) + ".");
    }
}
