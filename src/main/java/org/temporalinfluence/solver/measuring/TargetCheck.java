package org.temporalinfluence.solver.measuring;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.model.Cascade;
import org.temporalinfluence.diffusion.model.CountingSimulator;
import org.temporalinfluence.diffusion.model.PreparedModel;
import org.temporalinfluence.diffusion.model.Reachable;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.sampling.ConfidenceBounds;
import org.temporalinfluence.solver.Accuracy;

/**
 * Tells whether seeds reach a target, on samples that are drawn for those seeds alone. It samples until a lower bound
 * reaches the target, or until that would take a finer margin than epsilon asks for. All its checks together say yes
 * wrongly with a probability of at most delta, however many there are. Not thread-safe.
 */
public final class TargetCheck {
    static final String PHASE = "Checking the target";

    // Tuning: the first amount of work takes some milliseconds, and is spent on a margin finer than epsilon. Past the
    // second, which takes some seconds, the margin stays as wide as it is.
    private static final double CHEAP_WORK = 1 << 18;
    private static final double MOST_WORK = 1 << 26;

    /** Tuning: a check goes on to this share of the margin that it asks seeds to leave, since they may leave less. */
    private static final double FINEST_SHARE = 0.8;

    // Tuning: a check that is unlikely to pass ends early, but only once its estimate tells how much is missing.
    private static final double HOPEFUL_ERRORS = 1;
    private static final double TELLING_SHARE = 0.4;

    // Tuning: the range of the factor by which the samples grow from one look to the next.
    private static final double LEAST_GROWTH = 1.1;
    private static final double FASTEST_GROWTH = 4;

    private final PreparedModel model;
    private final Simulators simulators;
    private final Objective objective;
    private final Accuracy accuracy;
    private final Execution execution;
    private int checks;
    private @Nullable Boolean goesBackwards;

    /** Makes the model's simulators for some seeds, one for each thread that asks. */
    public interface Simulators {
        Supplier<CountingSimulator> of(int[] seeds, NodeWeights values);
    }

    /**
     * What one check showed.
     *
     * @param margin by how much other seeds should exceed the target, to be likely to pass
     */
    public record Verdict(boolean isMet, double spread, double margin) {}

    public TargetCheck(
            PreparedModel model, Simulators simulators, Objective objective, Accuracy accuracy, Execution execution) {
        this.model = model;
        this.simulators = simulators;
        this.objective = objective;
        this.accuracy = accuracy;
        this.execution = execution;
    }

    public Verdict of(int[] seeds) {
        double target = objective.target() * (1 - Objective.ROUNDING);
        double sure = model.sureSpread(seeds, objective.values(), execution);
        if (sure >= target) {
            return new Verdict(true, sure, 0);
        }
        Reachable reachable = model.reachableFrom(seeds, execution).upTo(0);
        if (reachable.isComplete() && reachable.width() == 0) {
            Cascade only = model.cascades(execution).get();
            only.reset(0);
            only.addAll(seeds);
            double exact = objective.values().sumOf(only.reached().toIntArray());
            return new Verdict(exact >= target, exact, 0);
        }
        checks++;
        return execution.withOwnMemory(() -> sampled(cheaperGauge(seeds), target));
    }

    private Verdict sampled(SpreadGauge gauge, double target) {
        double accepted = accuracy.epsilon() * target;
        while (true) {
            double gap = gauge.spread() - target;
            double margin = gauge.margin(Math.max(gap, FINEST_SHARE * accepted), logRisk());
            double wanted = Math.min(accepted, margin * Math.sqrt(gauge.work() / CHEAP_WORK));
            double error = gauge.standardError();
            boolean isHopeless = gap + HOPEFUL_ERRORS * error < FINEST_SHARE * wanted
                    && error <= TELLING_SHARE * Math.max(wanted, -gap / SpreadEstimate.STANDARD_ERRORS);
            boolean isSpent = gauge.work() > Math.min(BackwardGauge.WORK_OF_MOST_SETS, accuracy.scaled(MOST_WORK));
            if (gap >= margin || isHopeless || isSpent || margin <= FINEST_SHARE * wanted || execution.outOfTime()) {
                return new Verdict(gap >= margin, gauge.spread(), isSpent ? Math.max(wanted, margin) : wanted);
            }
            // Seeds that look short need only a surer estimate, and the others a narrower margin.
            double excess = gap < FINEST_SHARE * wanted ? error / (TELLING_SHARE * wanted) : margin / gap;
            gauge.growBy(Math.max(LEAST_GROWTH, Math.min(FASTEST_GROWTH, excess * excess)));
        }
    }

    /** The n-th check gets 1 / (n (n + 1)) of delta, and shares it out between the sizes that a gauge can have. */
    private double logRisk() {
        double bounds = checks * (checks + 1.0) * SpreadGauge.SIZES;
        return accuracy.logRisk(bounds, model.rrSets(execution).nodeCount());
    }

    /** The first check tries both ways a little, and all keep to the one that needs less work for a given error. */
    private SpreadGauge cheaperGauge(int[] seeds) {
        NodeWeights values = MarginalSpreads.valuesInReach(model, seeds, objective.values(), accuracy, execution);
        long key = RandomStream.Purpose.JUDGING.key(accuracy.randomSeed(), checks);
        Supplier<SpreadGauge> forwards =
                () -> new ForwardGauge(model, simulators.of(seeds, values), seeds, values, key, execution);
        if (!model.hasExactRrSets() || values.largest() == 0 || Boolean.FALSE.equals(goesBackwards)) {
            return forwards.get();
        }
        SpreadGauge backward = new BackwardGauge(model.rrSets(execution).weightedBy(values), seeds, key, execution);
        if (goesBackwards == null) {
            double usualForwards = ForwardGauge.usualWork(backward.spread() / values.mean());
            SpreadGauge forward = workToFinish(backward) < usualForwards ? backward : forwards.get();
            goesBackwards = workToFinish(backward) <= workToFinish(forward);
            return goesBackwards ? backward : forward;
        }
        return backward;
    }

    private double workToFinish(SpreadGauge gauge) {
        double excess = ConfidenceBounds.standardErrors(logRisk())
                * gauge.standardError()
                / (accuracy.epsilon() * objective.target());
        return gauge.work() * Math.max(1, excess * excess);
    }
}
