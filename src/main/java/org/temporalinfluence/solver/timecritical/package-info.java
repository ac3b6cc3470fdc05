/** Seeds that reach the most nodes by a deadline. */
@NullMarked
package org.temporalinfluence.solver.timecritical;

import org.jspecify.annotations.NullMarked;
