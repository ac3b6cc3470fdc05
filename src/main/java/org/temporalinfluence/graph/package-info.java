/** The immutable temporal graph, its timeline and its builder. */
@NullMarked
package org.temporalinfluence.graph;

import org.jspecify.annotations.NullMarked;
