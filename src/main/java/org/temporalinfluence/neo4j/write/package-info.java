/**
 * Stores results in the caller's transaction: {@link SeedWriter} marks seeds, and {@link LinkWriter} creates predicted
 * links. A mark is a score and a rank, as two properties, and perhaps a label.
 *
 * <p>A rerun replaces what an earlier run wrote ({@link EarlierMarks}) and spares the user's own data
 * ({@link UserDataGuard}). Writing calls take turns ({@link WriterQueue}), and a role that cannot see what it must
 * replace is refused or warned ({@link RoleGuard}).
 */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.write;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
