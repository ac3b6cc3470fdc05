package org.temporalinfluence.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.neural.Example;
import org.temporalinfluence.neural.Net;
import org.temporalinfluence.neural.Trainer;

/**
 * The examples that one network learns from, kept by step. The first training starts from scratch. A later one adds the
 * newer steps and fine-tunes, with half the draws at half the rate.
 */
final class TrainingSet<I> {
    /** The lag at which daily snapshots repeat. */
    static final int WEEK = 7;

    /** Tuning: the first learning rate, which trades quick progress against overshooting. */
    private static final double RATE = 0.01;
    /** Tuning: about what the oldest step weighs beside the newest. Less follows change sooner, on fewer examples. */
    private static final double FADING = 0.4;

    private final Trainer<I> trainer;
    private final String phase;
    private final Execution execution;
    private final Map<Integer, List<Example<I>>> byStep = new ConcurrentHashMap<>();

    TrainingSet(Net<I> net, Trainer.LossSlope loss, long key, String phase, Execution execution) {
        trainer = new Trainer<>(net, loss, RandomStream.Branch.EXAMPLE_ORDER.of(key));
        this.phase = phase;
        this.execution = execution;
    }

    /**
     * The latest steps before {@code end} that have arcs before them, oldest first. Of a stretch of empty snapshots
     * only the first is a step, as the others teach nothing.
     */
    static int[] stepsBefore(TemporalGraph graph, int end, int most) {
        return IntStream.iterate(end - 1, step -> step > 0, step -> step - 1)
                .filter(step -> graph.firstArc(step) > 0 && graph.arcCount(step) + graph.arcCount(step - 1) > 0)
                .limit(most)
                .sorted()
                .toArray();
    }

    /** Gathers the examples of any new steps in parallel, and returns the training, which runs on one thread. */
    Runnable prepare(int[] steps, IntFunction<List<Example<I>>> examplesOf, int draws) {
        boolean isFirst = byStep.isEmpty();
        int[] missing =
                Arrays.stream(steps).filter(step -> !byStep.containsKey(step)).toArray();
        execution.forEach("Gathering examples", missing.length, i -> {
            List<Example<I>> examples = execution.outOfTime() ? List.of() : examplesOf.apply(missing[i]);
            byStep.put(missing[i], examples);
        });
        List<Example<I>> all = new ArrayList<>();
        for (int i = 0; i < steps.length; i++) {
            double weight = StrictMath.pow(FADING, (steps.length - 1.0 - i) / steps.length);
            byStep.getOrDefault(steps[i], List.of())
                    .forEach(example ->
                            all.add(new Example<>(example.input(), example.targets(), weight * example.weight())));
        }
        return () -> trainer.fit(all, isFirst ? draws : draws / 2, isFirst ? RATE : RATE / 2, phase, execution);
    }
}
