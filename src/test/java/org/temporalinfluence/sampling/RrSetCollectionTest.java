package org.temporalinfluence.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;

class RrSetCollectionTest {
    private static final RrSetDistribution DISTRIBUTION = Jobs.run(
            1,
            execution -> PlainModel.of(
                            Contacts.random(new Random(1), 50, 1, 400).graph(), Diffusion.DEFAULT, 0, execution)
                    .rrSets(execution));

    private record Drawn(int size, long bytes, List<Double> gains) {}

    @Example
    void aBatchThatRunsOutOfTimeLeavesNoTrace() {
        assertThat(draw(1_000_000_000, Duration.ofNanos(1))).isEqualTo(draw(256, null));
    }

    @Example
    void aTimeLimitThatIsNotReachedChangesNothing() {
        assertThat(draw(20_000, Duration.ofDays(1))).isEqualTo(draw(20_000, null));
    }

    private static Drawn draw(int sets, Duration timeLimit) {
        try (Execution execution = new Execution(2, timeLimit, Monitor.NONE)) {
            RrSetCollection collection = new RrSetCollection(DISTRIBUTION, new int[0], 1, execution);
            collection.growInTime(sets, true);
            return new Drawn(
                    collection.size(),
                    execution.memory().held(),
                    IntStream.range(0, DISTRIBUTION.nodeCount())
                            .mapToObj(collection.newCoverage()::gain)
                            .toList());
        }
    }
}
