/**
 * Recognises a projected node again in a later transaction. Neo4j gives the id of a deleted node to a later one, so an
 * id alone could put a seed's mark on a stranger.
 *
 * <p>Start at {@link NodeIdentity}. {@link KeyIdentity} is certain, but needs a {@code nodeKey}.
 * {@link WitnessIdentity} is the best effort without one.
 */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.projection.identity;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
