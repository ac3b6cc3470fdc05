/**
 * From bytes to rows of cells, whatever they mean. Start at {@link TextTable}, which finds the separator. A {@link
 * TableProfile} says what all the rows hold, so that no decision about columns depends on their order.
 */
@Internal
@NullMarked
package org.temporalinfluence.launcher.table;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
