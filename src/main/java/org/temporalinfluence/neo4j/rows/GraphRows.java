package org.temporalinfluence.neo4j.rows;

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

        public Projected(Catalog.Entry entry) {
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

        public final Map<String, @Nullable Object> asMap() {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            map.put("graphName", graphName);
            map.put("nodeCount", nodeCount);
            map.put("relationshipCount", relationshipCount);
            map.put("arcCount", arcCount);
            map.put("snapshotCount", snapshotCount);
            map.put("from", from);
            map.put("to", to);
            map.put("skippedRelationships", skippedRelationships);
            map.put("sizeInBytes", sizeInBytes);
            map.put("projectMillis", projectMillis);
            map.put("warnings", warnings);
            map.put("configuration", configuration);
            return map;
        }
    }

    /** A projection in the catalog. */
    public static final class Listed extends Projected {
        public final ZonedDateTime creationTime;

        public Listed(Catalog.Entry entry) {
            super(entry);
            creationTime = entry.creationTime();
        }
    }

    /** One snapshot. */
    public record Snapshot(
            long snapshot, @Nullable Object from, @Nullable Object to, long activeNodes, long arcCount) {}
}
