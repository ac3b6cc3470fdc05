package org.temporalinfluence.sampling.packed;

import java.math.BigInteger;
import java.util.Arrays;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.objective.NodeWeights;

/**
 * The nodes of one network that RR sets start from: those with an in-arc and some worth.
 *
 * @param areEqual whether all are worth the same, so that each gets as many sets
 * @param grain the fewest sets that give each root a whole number in proportion to its value, or infinity
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record RootMass(int[] nodes, double total, boolean areEqual, double grain) {
    /** Tuning: a grain is looked for among values with up to four decimals, as prices have. */
    private static final double STEPS_PER_UNIT = 1e4;

    private static final double ROUNDING = 1e-12;

    /** The {@code values} go by the graph's numbers. */
    static RootMass of(Network network, NodeWeights values) {
        int[] all = network.nodesWithInArcs();
        if (values.areAllOne()) {
            return new RootMass(all, all.length, true, all.length);
        }
        int[] nodes = Arrays.stream(all)
                .filter(node -> values.of(network.graphNode(node)) > 0)
                .toArray();
        double[] worth = Arrays.stream(nodes)
                .mapToDouble(node -> values.of(network.graphNode(node)))
                .toArray();
        double total = Arrays.stream(worth).sum();
        return new RootMass(
                nodes, total, Arrays.stream(worth).allMatch(value -> value == worth[0]), grainOf(worth, total));
    }

    /** At least so many sets, and a multiple of the grain where that is not far more. */
    long setsFor(long wanted) {
        return grain <= wanted ? (long) (Math.ceil(wanted / grain) * grain) : wanted;
    }

    private static double grainOf(double[] worth, double total) {
        BigInteger divisor = BigInteger.ZERO;
        for (double value : worth) {
            long steps = Math.round(value * STEPS_PER_UNIT);
            if (Math.abs(steps / STEPS_PER_UNIT - value) > ROUNDING * value) {
                return Double.POSITIVE_INFINITY;
            }
            divisor = divisor.signum() > 0 && steps % divisor.longValue() == 0
                    ? divisor
                    : divisor.gcd(BigInteger.valueOf(steps));
        }
        return Math.rint(total * STEPS_PER_UNIT / divisor.doubleValue());
    }
}
