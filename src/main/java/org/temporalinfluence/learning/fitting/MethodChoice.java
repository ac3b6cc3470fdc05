package org.temporalinfluence.learning.fitting;

import java.util.Optional;
import java.util.function.DoubleConsumer;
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

    private final Tries tries;
    private final int fittedFolds;
    private final Credit judge;
    private final int judgedFollowers;
    private final Execution execution;

    private record Contender(Method method, double merit) {}

    public MethodChoice(Tries tries, int fittedFolds, int judgingFold) {
        this.tries = tries;
        this.fittedFolds = fittedFolds;
        judge = new Credit(tries, ItemFolds.only(judgingFold));
        judgedFollowers = tries.settledFollowersIn(ItemFolds.only(judgingFold));
        execution = tries.execution();
    }

    /** The fit by the best method. {@code progress} hears which share of the work is done. */
    public CascadeFit bestFit(DoubleConsumer progress) {
        Shrinkage ofProbabilities = shrinkageOfProbabilities();
        progress.accept(0.25);
        if (execution.outOfTime()) {
            return fit(new Method(ofProbabilities, Shrinkage.DEFAULT, false));
        }
        Contender byDelay = byDelay(ofProbabilities);
        progress.accept(0.75);
        // Only one fit is held at a time, so that by delay is made again if it wins.
        return unlessBeaten(new Method(ofProbabilities, byDelay.method.ofMeetings(), false), byDelay)
                .orElseGet(() -> fit(byDelay.method));
    }

    private Optional<CascadeFit> unlessBeaten(Method method, Contender rival) {
        return Optional.of(fit(method))
                .filter(fit ->
                        execution.outOfTime() || merit(fit.probabilities.rates, fit.meetings().rates) >= rival.merit);
    }

    private CascadeFit fit(Method method) {
        return new CascadeFit(tries, fittedFolds, method);
    }

    private Shrinkage shrinkageOfProbabilities() {
        ShrunkRates fitted = fit(Method.DEFAULT).probabilities;
        return Shrinkage.bestBy(
                shrinkage -> judge.likelihoodOfOutcomes(fitted.ratesUnder(shrinkage)),
                judgedFollowers,
                execution::outOfTime);
    }

    private Contender byDelay(Shrinkage ofProbabilities) {
        CascadeFit fit = fit(new Method(ofProbabilities, Shrinkage.DEFAULT, true));
        double[] probabilities = fit.probabilities.rates;
        Shrinkage ofMeetings = Shrinkage.bestBy(
                shrinkage ->
                        judge.likelihoodOfSteps(probabilities, fit.meetings().ratesUnder(shrinkage)),
                judgedFollowers,
                execution::outOfTime);
        return new Contender(
                new Method(ofProbabilities, ofMeetings, true),
                merit(probabilities, fit.meetings().ratesUnder(ofMeetings)));
    }

    private double merit(double[] probabilities, double[] meetings) {
        return WEIGHT_OF_OUTCOMES * judge.likelihoodOfOutcomes(probabilities)
                + judge.likelihoodOfSteps(probabilities, meetings);
    }
}
