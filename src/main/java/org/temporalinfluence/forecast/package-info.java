/** The links of the next snapshot, from the earlier ones. */
@NullMarked
package org.temporalinfluence.forecast;

import org.jspecify.annotations.NullMarked;
