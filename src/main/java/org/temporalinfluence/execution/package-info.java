/** Threads, random streams, cancellation, progress and the memory budget. */
@NullMarked
package org.temporalinfluence.execution;

import org.jspecify.annotations.NullMarked;
