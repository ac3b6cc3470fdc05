/** Seeds whose influence lasts from snapshot to snapshot. */
@NullMarked
package org.temporalinfluence.solver.persistence;

import org.jspecify.annotations.NullMarked;
