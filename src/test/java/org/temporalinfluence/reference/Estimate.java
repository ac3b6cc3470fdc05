package org.temporalinfluence.reference;

import java.util.function.DoubleSupplier;

/** A mean over runs. */
public record Estimate(double mean, double standardError) {
    public static Estimate of(DoubleSupplier run, int runs) {
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < runs; i++) {
            double value = run.getAsDouble();
            sum += value;
            squares += value * value;
        }
        double mean = sum / runs;
        return new Estimate(mean, Math.sqrt(Math.max(0, squares / runs - mean * mean) / runs));
    }

    /** With as many runs as this standard error, a share of the mean, takes. */
    public static double toWithin(double share, DoubleSupplier run) {
        Estimate pilot = of(run, 100);
        return of(run, (int) Math.max(100, 100 * Math.pow(pilot.standardError / pilot.mean / share, 2))).mean;
    }
}
