/**
 * What every job runs on: threads, random streams, cancellation, progress and memory. It knows nothing of graphs.
 *
 * <p>Start at {@link Execution}, which is one job. {@link MemoryBudget} shares the heap out between jobs and
 * projections, and {@link ModelCache} keeps prepared models in the part that is free.
 *
 * <ul>
 *   <li>Results repeat at any concurrency: a {@link RandomStream} is keyed by what it draws, never by the thread that
 *       draws.
 *   <li>No thread outlives the loop that started it, and no reservation the job that made it.
 *   <li>A job finds as much memory free with a warm cache as with a cold one, so its result is the same.
 * </ul>
 */
@NullMarked
package org.temporalinfluence.execution;

import org.jspecify.annotations.NullMarked;
