package org.temporalinfluence.solver.measuring;

/** An estimate of some seeds' total spread that can be made surer. It starts with a few samples. */
interface SpreadGauge {
    /** The most that an int can number, with room to spare. */
    int MOST_SAMPLES = 1 << 30;

    /** Guarantee: the samples have one of so many sizes that are fixed in advance, so a bound can hold for all of them. */
    int SIZES = 90;

    /** The first of those sizes from {@code least} on. They are four, five and six times the powers of two. */
    static int sizeFrom(double least) {
        double step = Math.scalb(1.0, Math.max(0, Math.getExponent(least) - 2));
        double steps = Math.ceil(least / step);
        return (int) Math.min(MOST_SAMPLES, step * (steps == 7 ? 8 : steps));
    }

    double spread();

    /** As the samples so far show it. It plans further ones, and bounds nothing. */
    double standardError();

    /**
     * The true spread is lower than the estimate by more than this with a probability of at most e^−logRisk. There is
     * no need to bring it below the {@code aim}.
     */
    double margin(double aim, double logRisk);

    /** What the samples have taken, where a node of an RR set takes 1. */
    double work();

    /** Multiplies the samples, as far as time allows. */
    void growBy(double factor);
}
