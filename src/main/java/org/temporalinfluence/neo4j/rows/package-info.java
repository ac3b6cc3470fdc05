/**
 * The columns of the results. Neo4j makes a column of each public field or record component, so their names and types
 * are released and must not change.
 *
 * <p>Start at {@link Rows}, which all solvers share. A class such as {@link SpreadStats} adds one solver's columns, and
 * fills them from a {@link Report}. Each of these repeats the three columns of {@code write}, because a Java class has
 * only one superclass. The rows of the modes that only one solver has are records beside their procedures.
 */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.rows;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
