/**
 * Who is calling, and what their role may do. Neo4j's public API tells neither, so this is the one package that uses its
 * internal one. It takes only what Neo4j hands to any plugin, and nothing that needs {@code unrestricted}.
 */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.access;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
