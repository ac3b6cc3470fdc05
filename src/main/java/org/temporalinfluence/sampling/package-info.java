/** Reverse samples, their coverage, greedy selection and confidence bounds. */
@Internal
@NullMarked
package org.temporalinfluence.sampling;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
