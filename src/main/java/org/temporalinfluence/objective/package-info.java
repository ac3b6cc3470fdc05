/**
 * What is optimized, and the searches that need to know nothing else. No class here knows how influence spreads.
 *
 * <p>Start at {@link Objective}: what a node is worth, what it costs and when to stop. A {@link SeedSpace} adds who may
 * be chosen. {@link Coverage} is the one view that a search has of samples, and {@link LazyGreedy} and
 * {@link SwapSearch} are the searches for a number of seeds. Under a budget or for a target, they are
 * {@link BudgetedGreedy} and {@link BudgetedSwaps}.
 */
@Internal
@NullMarked
package org.temporalinfluence.objective;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
