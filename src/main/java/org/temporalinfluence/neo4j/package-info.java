/**
 * The plugin: the only code that knows Neo4j. Start at {@link org.temporalinfluence.neo4j.procedure.SpreadProcedures}
 * and follow a call into {@link org.temporalinfluence.neo4j.job.Modes}.
 *
 * <p>This package has the small helpers that the others share. Each of the others uses only those listed before it:
 *
 * <ol>
 *   <li>{@code config} reads and checks a map of keys.
 *   <li>{@code access} tells who is calling, and what their role may do.
 *   <li>{@code projection} turns relationships into a temporal graph, and node numbers back into nodes.
 *   <li>{@code catalog} keeps named projections between calls.
 *   <li>{@code write} stores seeds and predicted links.
 *   <li>{@code keys} sets each solver up from its keys.
 *   <li>{@code rows} declares the columns of the results.
 *   <li>{@code job} runs one call, from its arguments to its result.
 *   <li>{@code help} describes the procedures and their keys.
 *   <li>{@code procedure} declares what Neo4j registers.
 * </ol>
 *
 * <p>All database access is on the caller's thread and in the caller's transaction, so workers get arrays and never
 * entities. The one exception is the look-up of a user's id in the system database. Other transactions may delete a
 * node or a relationship at any moment, which must not make a call fail.
 */
@Internal
@NullMarked
package org.temporalinfluence.neo4j;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
