/**
 * From tries to each arc's probability and delay. Start at {@link CascadeFit}, which is expectation-maximization.
 *
 * <p>{@link Credit} shares each follower among its tries, and {@link ShrunkRates} turns the shares into rates that lean on a
 * {@link FactorPrior}. {@link MethodChoice} chooses the {@link Shrinkage}, and whether delays have a say in the credit.
 */
@Internal
@NullMarked
package org.temporalinfluence.learning.fitting;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
