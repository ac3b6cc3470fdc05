package org.temporalinfluence.learning.fitting;

import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.learning.fitting.CascadeFit.Method;
import org.temporalinfluence.learning.tries.ItemFolds;
import org.temporalinfluence.learning.tries.Tries;

/**
 * Chooses how to fit, by the likelihood of a fold that is not fitted to.
 *
 * <p>Where delays are geometric, credit by delay comes nearer the truth: by order alone, an early adopter gets a share of
 * all that happens later. Where they are not, as in logs that run for years, credit by order forecasts better. Each has the
 * advantage under its own likelihood, so both are judged under both.
 */
public final class MethodChoice {
    /** Tuning: who follows counts for more than when, as every solver depends on it. */
    private static final double WEIGHT_OF_OUTCOMES = 1.5;

    /**
     * Tuning: the negative log-likelihood of the outcomes, for each follower. Below it, most nodes that are tried adopt sooner
     * or later. Ever higher probabilities then suit the order ever better, and only the delays can tell the true ones.
     */
    private static final double LEAST_SURPRISE = 1.5;

    private final Tries tries;
    private final int fittedFolds;
    private final Credit judge;
    private final int judgedFollowers;
    private final Execution execution;

    private record Likelihoods(double ofOutcomes, double ofSteps) {
        double merit() {
            return WEIGHT_OF_OUTCOMES * ofOutcomes + ofSteps;
        }
    }

    public MethodChoice(Tries tries, int fittedFolds, int judgingFold) {
        this.tries = tries;
        this.fittedFolds = fittedFolds;
        judge = new Credit(tries, ItemFolds.only(judgingFold));
        judgedFollowers = tries.settledFollowersIn(ItemFolds.only(judgingFold));
        execution = tries.execution();
    }

    /**
     * The fit by the best method. One fit goes through all the contenders, as each starts near the last. {@code progress}
     * hears which share of the work is done.
     */
    public CascadeFit bestFit(DoubleConsumer progress) {
        CascadeFit fit = new CascadeFit(tries, fittedFolds, Method.DEFAULT);
        Shrinkage ofProbabilities =
                bestShrinkage(shrinkage -> judge.likelihoodOfOutcomes(fit.probabilities.ratesUnder(shrinkage)));
        fit.changeTo(new Method(ofProbabilities, Shrinkage.DEFAULT, false));
        progress.accept(0.4);
        if (execution.outOfTime()) {
            return fit;
        }
        Shrinkage ofMeetings = bestShrinkage(shrinkage ->
                judge.likelihoodOfSteps(fit.probabilities.rates, fit.meetings().ratesUnder(shrinkage)));
        Likelihoods byOrder =
                likelihoods(fit.probabilities.rates, fit.meetings().ratesUnder(ofMeetings));
        progress.accept(0.75);
        fit.changeTo(new Method(ofProbabilities, ofMeetings, true));
        boolean orderTellsEnough = -byOrder.ofOutcomes >= LEAST_SURPRISE * judgedFollowers;
        if (orderTellsEnough
                && byOrder.merit()
                        >= likelihoods(fit.probabilities.rates, fit.meetings().rates)
                                .merit()) {
            fit.changeTo(new Method(ofProbabilities, ofMeetings, false));
        }
        return fit;
    }

    private Shrinkage bestShrinkage(ToDoubleFunction<Shrinkage> logLikelihood) {
        return Shrinkage.bestBy(logLikelihood, judgedFollowers, execution::outOfTime);
    }

    private Likelihoods likelihoods(double[] probabilities, double[] meetings) {
        return new Likelihoods(
                judge.likelihoodOfOutcomes(probabilities), judge.likelihoodOfSteps(probabilities, meetings));
    }
}
