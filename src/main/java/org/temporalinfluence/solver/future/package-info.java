/** Seeds for the network that is coming. */
@NullMarked
package org.temporalinfluence.solver.future;

import org.jspecify.annotations.NullMarked;
