/**
 * Who is calling ({@link Caller}), what their role may do ({@link Privileges}), and which names it can see
 * ({@link Token}).
 *
 * <p>Neo4j's public API tells neither the caller nor the role, so this is the one package that uses its internal API.
 * It takes only what Neo4j hands to any plugin, and nothing that needs {@code unrestricted}.
 */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.access;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
