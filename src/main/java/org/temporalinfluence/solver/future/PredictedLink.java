package org.temporalinfluence.solver.future;

/** A link of the next snapshot. It is new if no earlier snapshot has an arc from its source to its target. */
public record PredictedLink(int source, int target, double probability, boolean isNew) {}
