/**
 * Reads relationships into a temporal graph, and finds the way back from the graph's node numbers to the database's
 * nodes. Start at {@link Projection}, the product.
 *
 * <p>There are two sources. {@link RelationshipProjector} reads stored relationships, by a {@link RelationshipScan} or,
 * with {@code useIndex}, a {@link WindowSeek}. {@link RowProjector} takes the rows of a query. Both hand each
 * {@link Contact} to a {@link ContactCollector}, which builds the graph. An {@link AdoptionReader} then adds the log that {@code actions} names. During a solver's call, {@link NodeLookup}
 * translates between nodes and numbers. The packages {@code time} and {@code identity} below this one do not depend on
 * it.
 *
 * <p>Nodes are numbered in the order of their ids, so the numbers do not depend on the order of reading. A projection
 * counts against the memory budget until it is closed.
 */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.projection;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
