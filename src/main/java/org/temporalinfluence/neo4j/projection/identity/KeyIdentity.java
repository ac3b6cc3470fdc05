package org.temporalinfluence.neo4j.projection.identity;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.neo4j.Entities;
import org.temporalinfluence.neo4j.Values;

/** Recognises a node by its {@code nodeKey}. */
public final class KeyIdentity extends NodeIdentity {
    /** Estimates, for the memory budget, of a key without its text and of an entry in {@link #holders}. */
    private static final int BYTES_PER_KEY = 48;

    private static final int BYTES_PER_LOOKUP_ENTRY = 80;

    private final String property;
    private final @Nullable Object[] keys;
    private final MemoryBudget.Reservation memory;
    private Map<Object, Node> holders = new HashMap<>();
    private long bytes;

    public KeyIdentity(String property, int nodeCount, MemoryBudget.Reservation memory) {
        memory.grow((long) BYTES_PER_LOOKUP_ENTRY * nodeCount);
        this.property = property;
        this.memory = memory;
        keys = new Object[nodeCount];
    }

    @Override
    public void remember(int node, Node entity, boolean connected) {
        Object key = keyOf(entity);
        if (key == null) {
            throw new InfluenceException("`nodeKey` names `" + property + "`, which " + Entities.describe(entity)
                    + " lacks. Every projected node needs one.");
        }
        Node other = holders.put(key, entity);
        if (other != null) {
            throw new InfluenceException(
                    "`nodeKey` names `" + property + "`, which must tell nodes apart, but " + Entities.describe(other)
                            + " and " + Entities.describe(entity) + " both have " + Values.describe(key) + ".");
        }
        long size = key instanceof Number
                ? BYTES_PER_KEY / 2
                : BYTES_PER_KEY + key.toString().length();
        memory.grow(size);
        bytes += size;
        keys[node] = key;
    }

    @Override
    public void seal() {
        holders = Map.of();
    }

    @Override
    public boolean recognises(int node, Node entity) {
        Object key = keyOf(entity);
        return key != null && key.equals(keys[node]);
    }

    @Override
    public long sizeInBytes() {
        return bytes;
    }

    @Override
    public String describe(int node) {
        return " (" + property + ": " + Values.describe(keys[node]) + ")";
    }

    private @Nullable Object keyOf(Node entity) {
        Object value = entity.getProperty(property, null);
        List<?> list = Values.asList(value);
        if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return ((Number) value).longValue();
        }
        return list == null ? value : list;
    }
}
