package org.temporalinfluence.forecast;

/**
 * How a predictor did on a snapshot that it had not learnt from.
 *
 * @param averagePrecision over all the snapshot's links, those outside the candidates too
 * @param expectedLinks the sum of the candidates' probabilities
 */
public record Validation(int snapshot, double averagePrecision, double expectedLinks, int trueLinks) {}
