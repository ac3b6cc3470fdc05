/** What every solver shares. */
@NullMarked
package org.temporalinfluence.solver;

import org.jspecify.annotations.NullMarked;
