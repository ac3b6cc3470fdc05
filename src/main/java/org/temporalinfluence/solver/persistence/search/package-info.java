/**
 * The heuristics that choose seeds on RR sets. None has a guarantee, because persistence is not submodular.
 *
 * <p>Start at {@link LocalSearch}, the default. From the {@link StartingSolutions}, {@link Annealing} cools several
 * {@link SwapChain}s, which judge swaps on {@link SoftPersistence}. {@link ReverseGreedy} and {@link LazyReplace} are
 * the two algorithms of Chang, Liu, Zheng and Gao.
 *
 * <p>Every search returns picks, without the required seeds. Its work is counted in steps and each chain has a random
 * stream of its own, so the picks do not depend on the machine or the number of threads, unless a time limit runs out.
 */
@Internal
@NullMarked
package org.temporalinfluence.solver.persistence.search;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
