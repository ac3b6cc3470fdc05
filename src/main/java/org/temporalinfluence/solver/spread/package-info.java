/** Seeds that reach the most nodes, with time set aside. */
@NullMarked
package org.temporalinfluence.solver.spread;

import org.jspecify.annotations.NullMarked;
