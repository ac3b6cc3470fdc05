package org.temporalinfluence.solver;

/** The range in which a job's peak use of heap is expected, on top of its graph. */
public record MemoryEstimate(long bytesMin, long bytesMax) {}
