package org.temporalinfluence.neo4j.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.neo4j.Entities;
import org.temporalinfluence.neo4j.projection.ProjectedNodes;

/**
 * Finds the seeds of earlier runs. They may have any label or none, so only a scan of all nodes is sure to. With
 * {@code findMarksBy: 'LABEL'} the user vouches that they have the {@code writeLabel}, which Neo4j keeps an index of.
 */
record EarlierMarks(Transaction transaction, WriteSettings settings, ProjectedNodes projected, Monitor monitor) {
    List<Node> find() {
        if (settings.findMarksBy() == WriteSettings.FindMarksBy.LABEL) {
            List<Node> labelled = markedAmong(transaction.findNodes(Label.label(settings.label())));
            if (looksLikeAllMarks(labelled)) {
                return labelled;
            }
        }
        try (ResourceIterable<Node> all = transaction.getAllNodes()) {
            return markedAmong(all.iterator());
        }
    }

    /**
     * Checks for signs of an earlier run that did not use this label: no labelled marks at all, a gap in their ranks,
     * or a marked node in the projection that lacks the label.
     */
    private boolean looksLikeAllMarks(List<Node> labelled) {
        Set<Object> ranks = labelled.stream().map(this::rankOf).collect(Collectors.toSet());
        Set<Node> found = Set.copyOf(labelled);
        return !labelled.isEmpty()
                && LongStream.rangeClosed(1, labelled.size()).allMatch(ranks::contains)
                && IntStream.range(0, projected.count()).noneMatch(node -> {
                    monitor.checkCancelled();
                    Node entity = projected.holderOfId(transaction, node);
                    return entity != null && settings.isMarked(entity) && !found.contains(entity);
                });
    }

    private Object rankOf(Node marked) {
        try {
            return marked.getProperty(settings.rankProperty());
        } catch (NotFoundException deletedMeanwhile) {
            return 0L;
        }
    }

    private List<Node> markedAmong(ResourceIterator<Node> nodes) {
        List<Node> marked = new ArrayList<>();
        Entities.forEach(nodes, monitor, node -> {
            if (settings.isMarked(node)) {
                marked.add(node);
            }
        });
        return marked;
    }
}
