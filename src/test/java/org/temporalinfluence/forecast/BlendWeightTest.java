package org.temporalinfluence.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BlendWeightTest {
    @Test
    void manyNodesOverruleThePrior() {
        assertThat(weightFound(0.9, 0.2, 50_000, 1, 0)).isCloseTo(0.9, within(0.05));
        assertThat(weightFound(0.1, 0.8, 50_000, 1, 0)).isCloseTo(0.1, within(0.05));
    }

    @Test
    void aFewNoisyNodesMoveItLittle() {
        assertThat(IntStream.range(0, 20).mapToDouble(seed -> Math.abs(weightFound(0.5, 0.5, 20, 1, seed) - 0.5)))
                .allMatch(shift -> shift < 0.25);
    }

    @Test
    void aSnapshotThatIsQuietForEveryoneSaysTheSame() {
        assertThat(weightFound(0.9, 0.2, 500, 0.1, 0)).isCloseTo(weightFound(0.9, 0.2, 500, 1, 0), within(1e-4));
        assertThat(weightFound(0.9, 0.2, 500, 0, 0)).isEqualTo(0.2);
    }

    /** The truth is a blend of two random forecasts, times noise and the {@code volume}. */
    private static double weightFound(double trueWeight, double prior, int nodes, double volume, long seed) {
        Random random = new Random(seed);
        float[] first = new float[nodes];
        float[] second = new float[nodes];
        float[] truth = new float[nodes];
        for (int node = 0; node < nodes; node++) {
            first[node] = 1 + random.nextFloat();
            second[node] = 1 + random.nextFloat();
            double blend = trueWeight * first[node] + (1 - trueWeight) * second[node];
            truth[node] = (float) (volume * blend * random.nextExponential());
        }
        return BlendWeight.ofFirst(first, second, truth, prior);
    }
}
