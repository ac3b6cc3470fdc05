package org.temporalinfluence.neural;

/** An input with what should come of it. {@code weight} makes up for the examples like it that were left out. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Example<I>(I input, float[] targets, double weight) {}
