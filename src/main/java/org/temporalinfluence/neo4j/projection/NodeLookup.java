package org.temporalinfluence.neo4j.projection;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.neo4j.Entities;
import org.temporalinfluence.neo4j.Values;
import org.temporalinfluence.neo4j.access.Privileges;
import org.temporalinfluence.neo4j.access.Token;
import org.temporalinfluence.neo4j.config.NodeSet;
import org.temporalinfluence.solver.Outcome;
import org.temporalinfluence.solver.future.PredictedLink;

/**
 * Translates, for one call, between the graph's node numbers and the database's nodes. A node that has been deleted or
 * cannot be recognised since it was projected is lost: it is left out of the result and named in a warning.
 */
public final class NodeLookup {
    /** Tuning: how many lost nodes a warning names, against its length. */
    private static final int NODES_NAMED = 10;

    private final Transaction transaction;
    private final ProjectedNodes nodes;
    private final Privileges privileges;
    private final Monitor monitor;
    private final IntLinkedOpenHashSet lost = new IntLinkedOpenHashSet();

    /** A seed as a node of the database. */
    public record FoundSeed(Node node, double score) {}

    /** A predicted link between nodes of the database. */
    public record FoundLink(Node source, Node target, PredictedLink predicted) {}

    public NodeLookup(Transaction transaction, ProjectedNodes nodes, Privileges privileges, Monitor monitor) {
        this.transaction = transaction;
        this.nodes = nodes;
        this.privileges = privileges;
        this.monitor = monitor;
    }

    /** The database's node, or null if it is lost. */
    public @Nullable Node find(int node) {
        monitor.checkCancelled();
        Node entity = nodes.find(transaction, node);
        if (entity == null) {
            lost.add(node);
        }
        return entity;
    }

    /** As {@link #find}, and no one else can delete or change the node until the transaction ends. */
    public @Nullable Node lockAndFind(int node) {
        Node holder = nodes.holderOfId(transaction, node);
        if (holder != null) {
            transaction.acquireWriteLock(holder);
        }
        return find(node);
    }

    /** The seeds that are not lost, in their order. */
    public List<FoundSeed> findSeeds(List<Outcome.Seed> seeds) {
        List<FoundSeed> found = new ArrayList<>();
        for (Outcome.Seed seed : seeds) {
            Node entity = find(seed.node());
            if (entity != null) {
                found.add(new FoundSeed(entity, seed.score()));
            }
        }
        return found;
    }

    /** The links of which neither end is lost, in their order. */
    public List<FoundLink> findLinks(List<PredictedLink> links) {
        Map<Integer, Optional<Node>> ends = new HashMap<>();
        IntFunction<Optional<Node>> findOnce =
                node -> ends.computeIfAbsent(node, absent -> Optional.ofNullable(find(node)));
        List<FoundLink> found = new ArrayList<>();
        for (PredictedLink link : links) {
            findOnce.apply(link.source())
                    .ifPresent(source -> findOnce.apply(link.target())
                            .ifPresent(target -> found.add(new FoundLink(source, target, link))));
        }
        return found;
    }

    public String describe(int node) {
        Node entity = nodes.find(transaction, node);
        return entity == null ? nodes.describe(node, privileges.readsEveryNodeInFull()) : Entities.describe(entity);
    }

    public Optional<String> warningAboutLostNodes() {
        if (lost.isEmpty()) {
            return Optional.empty();
        }
        // To a restricted role, a node may be lost because it or its key is hidden now.
        boolean unrestricted = privileges.readsEveryNodeInFull();
        String named = lost.intStream()
                .limit(NODES_NAMED)
                .mapToObj(node -> nodes.describe(node, unrestricted))
                .collect(Collectors.joining(", "));
        return Optional.of("Left out, as deleted" + (unrestricted ? "" : ", hidden from your role")
                + " or changed past recognition since the projection was made: " + named
                + (lost.size() > NODES_NAMED ? " and " + (lost.size() - NODES_NAMED) + " more" : "")
                + ". The figures still count them. Project again; a `nodeKey` or an inline projection recognises nodes"
                + " for certain.");
    }

    /** A label stands for its projected nodes, with a warning that counts the rest. A listed node must be projected. */
    public int[] numbersOf(NodeSet set, Consumer<String> warnings) {
        long[] outside = {0};
        int[] numbers = resolve(set, outsider -> {
            if (set instanceof NodeSet.Listed) {
                throw new InfluenceException("`" + set.key() + "` holds " + Entities.describe(outsider)
                        + ", which is not in the projection.");
            }
            outside[0]++;
        });
        if (outside[0] > 0 && set instanceof NodeSet.Labelled labelled) {
            warnings.accept("`" + set.key() + "`: left out " + outside[0] + " of the " + (outside[0] + numbers.length)
                    + " nodes labelled `" + labelled.label() + "`, as they are not in the projection.");
        }
        return numbers;
    }

    /** As {@link #numbersOf}, but nodes outside the projection are left out in silence. */
    public int[] numbersOfProjected(NodeSet set) {
        return resolve(set, outsider -> {});
    }

    /** How many nodes of the set {@link #numbersOf} leaves out. */
    public long countOutsiders(NodeSet set) {
        if (!(set instanceof NodeSet.Labelled labelled)) {
            return 0;
        }
        try (ResourceIterator<Node> all = transaction.findNodes(Label.label(labelled.label()))) {
            return all.stream().filter(node -> nodes.numberOf(node) < 0).count();
        }
    }

    private int[] resolve(NodeSet set, Consumer<Node> onOutsider) {
        IntArrayList numbers = new IntArrayList();
        Consumer<Node> reader = entity -> {
            int number = nodes.numberOf(entity);
            if (number < 0) {
                onOutsider.accept(entity);
            } else {
                numbers.add(number);
            }
        };
        if (set instanceof NodeSet.Labelled labelled) {
            Label label = Label.label(Token.LABEL.require(transaction, set.key(), labelled.label()));
            Entities.forEach(transaction.findNodes(label), monitor, reader);
            return numbers.intStream().sorted().toArray();
        }
        for (Object member : ((NodeSet.Listed) set).members()) {
            monitor.checkCancelled();
            reader.accept(member instanceof Node node ? node : byElementId(set, member.toString()));
        }
        return numbers.toIntArray();
    }

    private Node byElementId(NodeSet set, String elementId) {
        try {
            return transaction.getNodeByElementId(elementId);
        } catch (NotFoundException | IllegalArgumentException e) {
            throw new InfluenceException("`" + set.key() + "` holds " + Values.describe(elementId)
                    + ", which is not the element id of a node in this database. Give nodes, element ids, or one label's"
                    + " name outside a list.");
        }
    }
}
