package org.temporalinfluence.neo4j;

import org.neo4j.graphdb.Relationship;

/** How the relationships that {@code influence.future.links.write} made are told from the user's own. */
public final class WrittenLinks {
    /** Stored in users' databases, so it must never change. */
    public static final String MARK = "influenceForecast";

    private WrittenLinks() {}

    public static boolean includes(Relationship relationship) {
        return Boolean.TRUE.equals(relationship.getProperty(MARK, null));
    }
}
