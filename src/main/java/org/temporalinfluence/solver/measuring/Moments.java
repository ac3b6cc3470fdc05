package org.temporalinfluence.solver.measuring;

/**
 * The mean of independent values, and its error. They are summed as differences from the first, so equal values give
 * exactly 0.
 */
public final class Moments {
    private double count;
    private double first;
    private double sum;
    private double squares;

    public void add(double value) {
        first = count++ == 0 ? value : first;
        sum += value - first;
        squares += (value - first) * (value - first);
    }

    public double count() {
        return count;
    }

    public double mean() {
        return first + sum / count;
    }

    /** The variance of one value, as the values show it. It needs two. */
    public double variance() {
        return Math.max(0, squares - sum * sum / count) / (count - 1);
    }

    public double standardError() {
        return Math.sqrt(variance() / count);
    }

    /**
     * How far the mean may be off, with the chance that a normal variable has of being {@code z} deviations off. That
     * is Student's interval, in the approximation of Wallace (1959), which is wider the fewer values there are.
     */
    double margin(double z) {
        double freedom = count - 1;
        return squares == 0 ? 0 : standardError() * Math.sqrt(freedom * StrictMath.expm1(z * z / (freedom - 0.5)));
    }
}
