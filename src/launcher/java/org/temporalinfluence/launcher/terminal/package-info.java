/**
 * What the user reads: errors, progress, and the plugin's messages in terms of flags. Start at {@link BadInput}.
 */
@Internal
@NullMarked
package org.temporalinfluence.launcher.terminal;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
