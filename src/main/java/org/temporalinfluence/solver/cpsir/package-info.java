/** Seeds whose influence travels furthest through time, under cpSI-R. */
@NullMarked
package org.temporalinfluence.solver.cpsir;

import org.jspecify.annotations.NullMarked;
