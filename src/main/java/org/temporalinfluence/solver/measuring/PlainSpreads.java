package org.temporalinfluence.solver.measuring;

import java.util.function.Predicate;
import java.util.function.Supplier;
import org.temporalinfluence.diffusion.model.CountingSimulator;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.diffusion.plain.PlainSimulators;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.solver.Accuracy;

/**
 * Measures seeds under plain IC or LT, forwards or backwards, whichever takes less work for the same error. The work is
 * counted and not timed, so the choice repeats. Both ways are true to their errors.
 */
public record PlainSpreads(PlainModel model, NodeWeights values, Accuracy accuracy, Execution execution) {
    public ScoredSeeds of(int[] seeds) {
        execution.progress(MarginalSpreads.PHASE, 0);
        Leverage leverage = MarginalSpreads.leverageOf(model, seeds, values, accuracy, execution);
        // Forward simulation alone knows that cascades which never differ have no error.
        if (accuracy.simulations() != null || seeds.length == 0 || leverage.width() * values.largest() == 0) {
            return forwards(seeds, leverage, estimate -> false).scored();
        }
        BackwardSpreads backwards = new BackwardSpreads(
                model.rrSets(execution).weightedBy(values), seeds, accuracy.randomSeed(), execution);
        double fewestWorlds = rule().firstWords() * LiveEdgeWorlds.PER_WORD;
        double workPerValue = fewestWorlds * PlainSimulators.leastWorkPerNode(model.network()) / values.mean();
        if (backwards.takesLessThan(spread -> workPerValue * spread)) {
            return backwards.finish();
        }
        MarginalSpreads forwards =
                forwards(seeds, leverage, estimate -> backwards.takesLessThan(spread -> rule().workLeft(estimate)));
        return forwards.hasGivenWay() ? backwards.finish() : forwards.scored();
    }

    private MarginalSpreads forwards(int[] seeds, Leverage leverage, Predicate<SpreadEstimate> givesWay) {
        long pilotKey = RandomStream.Purpose.SIZING.key(accuracy.randomSeed());
        Supplier<CountingSimulator> simulators = PlainSimulators.of(model, seeds, values, pilotKey, execution);
        return new MarginalSpreads(simulators, seeds, values, leverage, rule(), givesWay, execution);
    }

    private StoppingRule rule() {
        return new StoppingRule(accuracy, model.arcCount(), 1);
    }
}
