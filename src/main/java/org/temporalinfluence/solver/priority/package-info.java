/** Seeds that reach the most nodes while they reach enough of a chosen group. */
@NullMarked
package org.temporalinfluence.solver.priority;

import org.jspecify.annotations.NullMarked;
