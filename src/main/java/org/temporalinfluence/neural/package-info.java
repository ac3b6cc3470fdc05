/** Small neural networks, and their training. Results repeat exactly for one key. */
@Internal
@NullMarked
package org.temporalinfluence.neural;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
