package org.temporalinfluence.solver;

import java.util.List;

/** What every solver reports, from random worlds that took no part in choosing the seeds. */
public interface Outcome {
    /** By rank. */
    List<Seed> seeds();

    double totalSpread();

    double standardError();

    /** A seed, and what its solver credits it with. */
    record Seed(int node, double score) {}
}
