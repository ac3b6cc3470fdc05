/**
 * Runs one call of a solver, from its arguments to its result. Start at {@link Modes}. It checks the configuration as a
 * {@link Request}, borrows a projection through the {@link ProcedureContext}, and lets a {@link Job} translate the
 * user's nodes, call the solver and translate the answer back.
 *
 * <p>A call does all its work before it returns its stream, so no thread or reserved memory waits for a client to read.
 */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.job;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
