/**
 * The settings that say how influence crosses an arc. Start at {@link Diffusion}. These types are immutable, part of
 * the Java API, and use nothing in the subpackages.
 *
 * <p>The subpackages turn the settings into something that can be sampled. Each uses only those on earlier lines:
 *
 * <ol>
 *   <li>{@code network}: a graph with a probability on each arc, and the drawing of its live arcs.
 *   <li>{@code model}: the interfaces through which solvers use any diffusion model. Read it to add one.
 *   <li>{@code plain} (IC and LT), {@code delay} (IC and LT by a deadline) and {@code wake} (cpSI-R): the models, which
 *       do not use each other.
 * </ol>
 */
@NullMarked
package org.temporalinfluence.diffusion;

import org.jspecify.annotations.NullMarked;
