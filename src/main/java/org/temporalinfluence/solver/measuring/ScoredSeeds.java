package org.temporalinfluence.solver.measuring;

import java.util.List;
import org.temporalinfluence.solver.Outcome;

/** Seeds, each with what it adds to those before it, and the spread that these scores sum to. */
public record ScoredSeeds(List<Outcome.Seed> seeds, double total, double standardError) {}
