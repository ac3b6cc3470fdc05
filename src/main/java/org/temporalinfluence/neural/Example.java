package org.temporalinfluence.neural;

/** An input, the outputs that are wanted for it, and its weight in the loss. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Example<I>(I input, float[] targets, double weight) {}
