/** Influence maximization on temporal graphs. Whatever is marked {@code @Internal} is no part of the Java API. */
@NullMarked
package org.temporalinfluence;

import org.jspecify.annotations.NullMarked;
