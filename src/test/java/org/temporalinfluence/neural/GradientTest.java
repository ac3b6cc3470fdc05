package org.temporalinfluence.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GradientTest {
    private static final double STEP = 1e-6;

    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 7})
    void theGraphNetsGradientMatchesFiniteDifferences(int size) {
        assertGradient(
                new GraphNet(5, 8, size),
                new GraphNet.Graph(size, floats(5 * size), floats(size * size)),
                new double[] {0.7});
    }

    @Test
    void soDoesThePerceptrons() {
        assertGradient(new Perceptron(6, 5, 2, 0), floats(6), new double[] {0.7, -1.3});
    }

    private <I> void assertGradient(Net<I> net, I input, double[] slopes) {
        // Biases start at 0, which would put a shut unit's successors right on the ReLU's kink.
        net.layers()
                .forEach(layer -> Arrays.setAll(
                        layer.weights[layer.weights.length - 1], output -> 0.1 + 0.1 * random.nextDouble()));
        Net.Pass<I> pass = net.newPass();
        DoubleSupplier loss = () -> {
            double[] outputs = pass.forward(input);
            return IntStream.range(0, slopes.length)
                    .mapToDouble(i -> slopes[i] * outputs[i])
                    .sum();
        };
        pass.forward(input);
        pass.backward(slopes);
        for (Dense layer : net.layers()) {
            assertThat(Arrays.stream(layer.gradient).flatMapToDouble(Arrays::stream))
                    .anyMatch(slope -> slope != 0);
            for (int row = 0; row < layer.weights.length; row++) {
                for (int i = 0; i < layer.weights[row].length; i++) {
                    layer.weights[row][i] += STEP;
                    double above = loss.getAsDouble();
                    layer.weights[row][i] -= 2 * STEP;
                    double below = loss.getAsDouble();
                    layer.weights[row][i] += STEP;
                    assertThat(layer.gradient[row][i]).isCloseTo((above - below) / (2 * STEP), within(1e-6));
                }
            }
        }
    }

    private float[] floats(int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = random.nextFloat();
        }
        return values;
    }
}
