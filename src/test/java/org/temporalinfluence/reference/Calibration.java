package org.temporalinfluence.reference;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.temporalinfluence.solver.future.PredictedLink;

/** Forecast against observed frequency, in each tenth of the probabilities. */
public final class Calibration {
    private final int[] counts = new int[10];
    private final double[] surplus = new double[10];

    public Calibration add(List<PredictedLink> links, Set<List<Integer>> truth) {
        for (PredictedLink link : links) {
            int tenth = Math.min(9, (int) (10 * link.probability()));
            counts[tenth]++;
            surplus[tenth] += link.probability() - (truth.contains(List.of(link.source(), link.target())) ? 1 : 0);
        }
        return this;
    }

    /** For the tenths that hold so many links. */
    public List<Double> errors(int fewest) {
        return IntStream.range(0, 10)
                .filter(tenth -> counts[tenth] >= fewest)
                .mapToObj(tenth -> surplus[tenth] / counts[tenth])
                .toList();
    }
}
