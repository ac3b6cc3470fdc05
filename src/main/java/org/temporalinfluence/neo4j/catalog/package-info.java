/**
 * Named projections, which {@link Catalog} keeps in this server's memory for each user and database.
 *
 * <p>The catalog owns what it stores, and closes a projection when it is dropped or replaced. Owners are told apart by
 * id, because a name can pass to another user or database.
 */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.catalog;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
