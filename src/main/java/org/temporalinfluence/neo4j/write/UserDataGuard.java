package org.temporalinfluence.neo4j.write;

import java.util.Map;
import java.util.Optional;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Lock;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.neo4j.Entities;
import org.temporalinfluence.neo4j.projection.ProjectedNodes;
import org.temporalinfluence.neo4j.projection.Projection;
import org.temporalinfluence.neo4j.projection.ProjectionSettings;

/** Refuses a write that would overwrite the user's own data, or after which a rerun would clear such data. */
record UserDataGuard(Transaction transaction, WriteSettings settings) {
    /** Checks every projected node, before the solver runs. */
    void check(Projection projection, Monitor monitor) {
        checkNames(projection.settings());
        ProjectedNodes nodes = projection.nodes();
        for (int node = 0; node < nodes.count(); node++) {
            monitor.checkCancelled();
            Node entity = nodes.holderOfId(transaction, node);
            if (entity == null || conflictOn(entity).isEmpty() || nodes.find(transaction, node) == null) {
                continue;
            }
            settledConflictOn(entity).ifPresent(UserDataGuard::refuse);
        }
    }

    /** Checks a node again just before it is written, as it may have been given such data since. */
    void checkLocked(Node entity) {
        conflictOn(entity).ifPresent(UserDataGuard::refuse);
    }

    private static void refuse(String conflict) {
        throw new InfluenceException(
                conflict + " That is taken to be your own data, so nothing was written. Choose another name.");
    }

    private void checkNames(ProjectionSettings projection) {
        if (settings.label() != null && projection.nodeLabels().contains(settings.label())) {
            throw new InfluenceException(
                    "`writeLabel` is `" + settings.label() + "`, which is a label of the projection, so"
                            + " a rerun would take it off your own nodes. Choose another label.");
        }
        String spread = settings.spreadProperty();
        if (spread != null
                && (spread.equals(projection.nodeKey())
                        || projection.nodeProperties().contains(spread))) {
            throw new InfluenceException("`spreadProperty` is `" + spread
                    + "`, which the projection reads from your own" + " nodes. Choose another name.");
        }
    }

    /** Without a lock, a read can fall within another run's commit and see half a mark. */
    @SuppressWarnings("try") // The lock is only held.
    private Optional<String> settledConflictOn(Node entity) {
        try (Lock ignored = transaction.acquireReadLock(entity)) {
            return conflictOn(entity);
        } catch (NotFoundException deletedMeanwhile) {
            return Optional.empty();
        }
    }

    private Optional<String> conflictOn(Node entity) {
        try {
            Map<String, Object> marks = entity.getProperties(settings.property(), settings.rankProperty());
            if (marks.size() == 1) {
                boolean hasScore = marks.containsKey(settings.property());
                return Optional.of("`writeProperty` is `" + settings.property() + "`, but " + Entities.describe(entity)
                        + " has `" + (hasScore ? settings.property() : settings.rankProperty()) + "` without `"
                        + (hasScore ? settings.rankProperty() : settings.property()) + "`.");
            }
            if (marks.isEmpty() && settings.label() != null && entity.hasLabel(Label.label(settings.label()))) {
                return Optional.of("`writeLabel` is `" + settings.label() + "`, but " + Entities.describe(entity)
                        + " has that label without `" + settings.property() + "` and `" + settings.rankProperty()
                        + "`.");
            }
            String spread = settings.spreadProperty();
            if (spread != null && !(entity.getProperty(spread, 0.0) instanceof Double)) {
                return Optional.of("`spreadProperty` is `" + spread + "`, but on " + Entities.describe(entity)
                        + " that holds something other than a float.");
            }
            return Optional.empty();
        } catch (NotFoundException deletedMeanwhile) {
            return Optional.empty();
        }
    }
}
