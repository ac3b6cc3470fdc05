package org.temporalinfluence.neo4j.projection;

import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;
import org.temporalinfluence.neo4j.Entities;

/** A relationship of the database, with its times read. */
record StoredContact(
        Relationship relationship,
        long sourceId,
        long targetId,
        @Nullable Object time,
        @Nullable Object endTime) implements Contact {
    static StoredContact of(Relationship relationship, @Nullable String timeProperty, @Nullable String endProperty) {
        return new StoredContact(
                relationship,
                Entities.startId(relationship),
                Entities.endId(relationship),
                valueOf(relationship, timeProperty),
                valueOf(relationship, endProperty));
    }

    @Override
    public @Nullable Object property(String name) {
        return valueOf(relationship, name);
    }

    @Override
    public String describe() {
        return Entities.describe(relationship);
    }

    private static @Nullable Object valueOf(Relationship relationship, @Nullable String property) {
        return property == null ? null : relationship.getProperty(property, null);
    }
}
