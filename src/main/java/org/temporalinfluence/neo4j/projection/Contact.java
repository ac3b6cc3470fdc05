package org.temporalinfluence.neo4j.projection;

import org.jspecify.annotations.Nullable;

/** One relationship or aggregated row, before its values are checked. */
interface Contact {
    long sourceId();

    long targetId();

    @Nullable
    Object time();

    @Nullable
    Object endTime();

    @Nullable
    Object property(String name);

    /** How a message names it. */
    String describe();
}
