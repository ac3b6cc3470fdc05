/**
 * A run's results as text, HTML, CSV and JSON. Start at {@link Findings}.
 */
@Internal
@NullMarked
package org.temporalinfluence.launcher.report;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
