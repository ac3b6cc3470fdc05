/**
 * The seeds whose influence travels furthest through time, under the model cpSI-R of {@code diffusion.wake}.
 *
 * <p>Start at {@link CpsirStages}. Under the rule {@code REFRESH} the spread is submodular, so the shared {@code OpimC}
 * chooses and certifies the seeds, with a race on {@link TracedCascades}. Under {@code ORIGINAL} it is not even
 * monotone: {@link OriginalRuleSearch} improves those seeds by simulation, and nothing is certified.
 */
@NullMarked
package org.temporalinfluence.solver.cpsir;

import org.jspecify.annotations.NullMarked;
