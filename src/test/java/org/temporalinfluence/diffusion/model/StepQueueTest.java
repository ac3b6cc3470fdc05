package org.temporalinfluence.diffusion.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StepQueueTest {
    @Test
    void itGivesEachItemOnceFromTheSmallestStepUp() {
        Random random = new Random(0);
        StepQueue queue = new StepQueue(-200, 300);
        List<Integer> stepOfItem = new ArrayList<>();
        PriorityQueue<Integer> expected = new PriorityQueue<>(
                Comparator.<Integer, Integer>comparing(stepOfItem::get).thenComparing(Comparator.reverseOrder()));
        for (int i = 0; i < 50_000; i++) {
            if (random.nextInt(100) == 0) {
                queue.clear();
                expected.clear();
            } else if (expected.isEmpty() || random.nextInt(5) < 3) {
                stepOfItem.add(random.nextBoolean() ? random.nextInt(4) : random.nextInt(-200, 301));
                queue.add(stepOfItem.get(stepOfItem.size() - 1), stepOfItem.size() - 1);
                expected.add(stepOfItem.size() - 1);
            } else {
                assertThat(queue.firstStep()).isEqualTo(stepOfItem.get(expected.element()));
                assertThat(queue.removeFirst()).isEqualTo(expected.remove());
            }
            assertThat(queue.isEmpty()).isEqualTo(expected.isEmpty());
        }
    }
}
