package org.temporalinfluence.neo4j.projection.identity;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.neo4j.Entities;
import org.temporalinfluence.neo4j.Values;
import org.temporalinfluence.neo4j.WrittenLinks;

/**
 * Recognises a node as well as can be done without a key. When the node is projected, its labels and the fingerprints
 * of a few of its relationships, its witnesses, are remembered. Later it counts as the same node if it has kept one of
 * the labels and one witness with the same type, ends and time. A node without contacts has only its labels.
 *
 * <p>A node takes 32 bytes. Recognising it reads its relationships until one is a witness.
 */
public final class WitnessIdentity extends NodeIdentity {
    /** Tuning: each witness takes 8 bytes a node, and lets the node survive the deletion of one more relationship. */
    private static final int WITNESSES = 3;

    private static final long NONE = 0;

    private final WitnessRule rule;
    private final RelationshipType[] types;
    private final Set<String> comparedProperties;
    private final long[] labelBits;
    private final long[][] witnesses;

    public WitnessIdentity(WitnessRule rule, int nodeCount, MemoryBudget.Reservation memory) {
        memory.grow(bytesFor(nodeCount));
        this.rule = rule;
        types = rule.types().stream().map(RelationshipType::withName).toArray(RelationshipType[]::new);
        comparedProperties = new LinkedHashSet<>(rule.timeProperties());
        labelBits = new long[nodeCount];
        witnesses = new long[WITNESSES][nodeCount];
    }

    @Override
    public void remember(int node, Node entity, boolean connected) {
        labelBits[node] = labelBits(entity);
        if (!connected) {
            return;
        }
        try (ResourceIterable<Relationship> relationships = relationshipsOf(entity)) {
            int found = 0;
            for (Relationship relationship : relationships) {
                witnesses[found][node] = fingerprintOf(relationship, rule.timeIsUnknown());
                if (witnesses[found][node] != NONE && ++found == WITNESSES) {
                    return;
                }
            }
        }
    }

    @Override
    public boolean recognises(int node, Node entity) {
        long labelsNow = labelBits(entity);
        boolean keptLabel = labelBits[node] == 0 || (labelBits[node] & labelsNow) != 0;
        if (witnesses[0][node] == NONE) {
            return keptLabel;
        }
        // Having none left is no sign of a stranger: its only label may have been a mark that a rerun cleared.
        return (keptLabel || labelsNow == 0) && hasWitness(node, entity);
    }

    @Override
    public long sizeInBytes() {
        return bytesFor(labelBits.length);
    }

    private static long bytesFor(int nodeCount) {
        return 8L * (WITNESSES + 1) * nodeCount;
    }

    private boolean hasWitness(int node, Node entity) {
        try (ResourceIterable<Relationship> relationships = relationshipsOf(entity)) {
            for (Relationship relationship : relationships) {
                long fingerprint = fingerprintOf(relationship, false);
                if (fingerprint != NONE
                        && Arrays.stream(witnesses).anyMatch(remembered -> remembered[node] == fingerprint)) {
                    return true;
                }
            }
            return false;
        }
    }

    private ResourceIterable<Relationship> relationshipsOf(Node entity) {
        return types.length == 0 ? entity.getRelationships() : entity.getRelationships(types);
    }

    /** Returns {@link #NONE} for a relationship that is gone, or that the next forecast will delete. */
    private long fingerprintOf(Relationship relationship, boolean learnsProperties) {
        try {
            if (WrittenLinks.includes(relationship)) {
                return NONE;
            }
            if (learnsProperties) {
                relationship.getPropertyKeys().forEach(comparedProperties::add);
            }
            return fingerprint(relationship);
        } catch (NotFoundException deletedMeanwhile) {
            return NONE;
        }
    }

    private long fingerprint(Relationship relationship) {
        long hash = RandomStream.derive(relationship.getType().name().hashCode(), Entities.startId(relationship));
        hash = RandomStream.derive(hash, Entities.endId(relationship));
        for (String property : comparedProperties) {
            Object value = relationship.getProperty(property, null);
            List<?> list = Values.asList(value);
            // A list of times grows at its end, so its first stands for it.
            Object time = list == null ? value : list.stream().findFirst().orElse(null);
            hash += time == null ? 0 : RandomStream.derive(property.hashCode(), time.hashCode());
        }
        return hash == NONE ? 1 : hash;
    }

    /** A Bloom filter of the labels, with one bit for each. */
    private static long labelBits(Node entity) {
        long bits = 0;
        for (Label label : entity.getLabels()) {
            bits |= 1L << RandomStream.derive(0, label.name().hashCode());
        }
        return bits;
    }
}
