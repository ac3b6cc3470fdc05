package org.temporalinfluence.solver.persistence;

/** An algorithm's picks, with a bound on the persistence of any. */
final class Choice {
    final int[] picks;
    final int upperBound;
    /** Whether no other picks do better, on the samples. */
    final boolean proven;

    Choice(int[] picks, int upperBound, boolean proven) {
        this.picks = picks;
        this.upperBound = upperBound;
        this.proven = proven;
    }
}
