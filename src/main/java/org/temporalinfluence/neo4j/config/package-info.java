/**
 * Reads and checks the maps that users pass, without knowing any key. Start at {@link Key}, which defines one: its
 * {@link ValueType}, its default, its meaning and the {@link CallMode}s that take it. A {@link ConfigReader} reads a map
 * by such keys.
 *
 * <p>Nothing is ignored in silence: an unknown key is refused with the nearest known one, and a key that would have no
 * effect is refused with the reason. Every value in force is noted, and comes back in the {@code configuration} column.
 */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.config;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
