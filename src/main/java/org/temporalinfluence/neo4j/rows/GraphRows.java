package org.temporalinfluence.neo4j.rows;

import java.lang.reflect.Field;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.neo4j.catalog.Catalog;
import org.temporalinfluence.neo4j.projection.Projection;

/** The rows of the {@code influence.graph} procedures. Neo4j makes a column of each public field. */
public final class GraphRows {
    private GraphRows() {}

    /** A projection. */
    public static class Projected {
        public final String graphName;
        public final long nodeCount;
        public final long relationshipCount;
        public final long arcCount;
        public final long snapshotCount;
        public final @Nullable Object from;
        public final @Nullable Object to;
        public final long skippedRelationships;
        public final long sizeInBytes;
        public final long projectMillis;
        public final List<String> warnings;
        public final Map<String, Object> configuration;

        public Projected(Catalog.NamedProjection entry) {
            Projection projection = entry.projection();
            graphName = entry.name();
            nodeCount = projection.graph().nodeCount();
            relationshipCount = projection.summary().relationshipCount();
            arcCount = projection.graph().arcCount();
            snapshotCount = projection.graph().snapshotCount();
            from = projection.clock().boundary(0);
            to = projection.clock().boundary(projection.graph().snapshotCount());
            skippedRelationships = projection.summary().skippedRelationships();
            sizeInBytes = projection.sizeInBytes();
            projectMillis = projection.summary().projectMillis();
            warnings = projection.summary().warnings();
            configuration = projection.settings().resolved();
        }

        /** The columns by name, for the aggregating function, which cannot return a row. */
        public final Map<String, @Nullable Object> asMap() {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            try {
                for (Field column : Projected.class.getFields()) {
                    map.put(column.getName(), column.get(this));
                }
            } catch (IllegalAccessException e) {
                throw new LinkageError("A column must be public.", e);
            }
            return map;
        }
    }

    /** A projection in the catalog. */
    public static final class InCatalog extends Projected {
        public final ZonedDateTime creationTime;

        public InCatalog(Catalog.NamedProjection entry) {
            super(entry);
            creationTime = entry.creationTime();
        }
    }

    /** One snapshot. */
    public record Snapshot(
            long snapshot, @Nullable Object from, @Nullable Object to, long activeNodes, long arcCount) {}
}
