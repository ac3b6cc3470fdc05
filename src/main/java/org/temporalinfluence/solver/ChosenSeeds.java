package org.temporalinfluence.solver;

import org.temporalinfluence.Internal;

/** The required seeds, then the others in the order chosen, with a lower bound on their spread / the optimum. */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ChosenSeeds(int[] seeds, double approximation) {}
