/**
 * What {@code influence.help} answers. Start at {@link Help}. It describes nothing itself: a key's row comes from the
 * {@link org.temporalinfluence.neo4j.config.Key} that parses it, and a procedure's from the annotations that Neo4j
 * registers. Only the {@link HelpExamples} are written here.
 */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.help;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
