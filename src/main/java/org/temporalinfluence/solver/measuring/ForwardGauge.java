package org.temporalinfluence.solver.measuring;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.model.CountingSimulator;
import org.temporalinfluence.diffusion.model.PreparedModel;
import org.temporalinfluence.diffusion.model.WordOutcome;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Pool;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;

/** A spread from forward simulations, with an allowance for the cascades that they have not seen. */
final class ForwardGauge implements SpreadGauge {
    /** Tuning: about the work that it takes to settle a target, for each node of a cascade, unless cascades vary much. */
    private static final double USUAL_WORK_PER_NODE = 1024;

    private final Pool<CountingSimulator> simulators;
    private final int[] seeds;
    private final long key;
    private final Execution execution;
    private final SpreadEstimate estimate;

    ForwardGauge(
            PreparedModel model,
            Supplier<CountingSimulator> simulators,
            int[] seeds,
            NodeWeights values,
            long key,
            Execution execution) {
        this.simulators = MarginalSpreads.endingWhenOverdue(simulators, execution);
        this.seeds = seeds;
        this.key = key;
        this.execution = execution;
        long leverageKey = RandomStream.Purpose.LEVERAGE.key(key);
        estimate = new SpreadEstimate(MarginalSpreads.leverageOf(model, seeds, values, leverageKey, execution), values);
        simulate(StoppingRule.WORDS_FOR_A_VARIANCE);
    }

    static double usualWork(double nodesReached) {
        return USUAL_WORK_PER_NODE * nodesReached;
    }

    @Override
    public double spread() {
        return estimate.spread();
    }

    @Override
    public double standardError() {
        return estimate.seenError();
    }

    @Override
    public double margin(double aim, double logRisk) {
        // Words that a time limit has cut short show no variance.
        return estimate.worlds() < LiveEdgeWorlds.PER_WORD ? Double.MAX_VALUE : estimate.margin(aim, logRisk);
    }

    @Override
    public double work() {
        return estimate.work();
    }

    @Override
    public void growBy(double factor) {
        // Words go in pairs, to keep two threads busy.
        simulate(2 * SpreadGauge.sizeFrom(factor * estimate.words() / 2) - estimate.words());
    }

    private void simulate(int words) {
        int first = estimate.words();
        @Nullable WordOutcome[] outcomes = new WordOutcome[words];
        execution.forEach(TargetCheck.PHASE, words, task -> {
            if (first == 0 || !execution.outOfTime()) {
                outcomes[task] =
                        simulators.apply(simulator -> simulator.total(seeds, RandomStream.derive(key, first + task)));
            }
        });
        Arrays.stream(outcomes).filter(Objects::nonNull).forEach(estimate::add);
    }
}
