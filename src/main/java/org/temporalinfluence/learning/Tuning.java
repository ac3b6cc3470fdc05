package org.temporalinfluence.learning;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.learning.FollowerScale.SetAside;
import org.temporalinfluence.learning.fitting.CascadeFit;
import org.temporalinfluence.learning.fitting.CascadeFit.Method;
import org.temporalinfluence.learning.fitting.MethodChoice;
import org.temporalinfluence.learning.tries.ItemFolds;
import org.temporalinfluence.learning.tries.Tries;

/**
 * What items set aside say about how to fit.
 *
 * <p>The validation fold is put away first. Of the others, one chooses the method, and each in turn helps to choose the
 * scale. The model that this gives is scored on the validation fold. Only then does that fold join in, for the scale of
 * the model that users get.
 *
 * @param fit by the chosen method, to those folds that tuning got to
 * @param scorecard null if the log is too small, or time ran out
 */
record Tuning(CascadeFit fit, double scale, @Nullable Scorecard scorecard) {

    private static final int FOR_METHOD = 0;
    private static final int UNVALIDATED = ItemFolds.without(ItemFolds.ALL, ItemFolds.VALIDATION);
    private static final int FOR_FIRST_FIT = ItemFolds.without(UNVALIDATED, FOR_METHOD);

    /** Tuning: the arcs of all the fits that choose the scale. A large network gets one, for time and memory. */
    private static final int MOST_ARCS_IN_ALL = 4_000_000;

    static boolean isPossible(Tries tries) {
        return tries.settledFollowersIn(ItemFolds.only(ItemFolds.VALIDATION)) > 0
                && tries.settledFollowersIn(ItemFolds.only(FOR_METHOD)) > 0
                && tries.settledFollowersIn(FOR_FIRST_FIT) > 0;
    }

    static int mostFoldsForScale(int arcCount) {
        return Math.max(1, Math.min(ItemFolds.VALIDATION, MOST_ARCS_IN_ALL / Math.max(1, arcCount)));
    }

    static Tuning of(Tries tries) {
        if (!isPossible(tries) || tries.execution().outOfTime()) {
            return new Tuning(new CascadeFit(tries, ItemFolds.ALL, Method.DEFAULT), 1, null);
        }
        Execution execution = tries.execution();
        CascadeFit fit = new MethodChoice(tries, FOR_FIRST_FIT, FOR_METHOD)
                .bestFit(share -> execution.progress(Learner.PHASE, 0.4 * share));
        Replays replays = new Replays(tries);
        List<SetAside> folds = new ArrayList<>();
        int mostFolds = mostFoldsForScale(tries.arcs().network.arcCount());
        for (int fold = 0; fold < mostFolds && !suffice(folds) && !execution.outOfTime(); fold++) {
            execution.progress(Learner.PHASE, 0.4 + 0.2 * fold / mostFolds);
            folds.add(setAside(
                    tries,
                    fold,
                    fold == FOR_METHOD
                            ? fit
                            : new CascadeFit(tries, ItemFolds.without(UNVALIDATED, fold), fit.method())));
        }
        if (execution.outOfTime()) {
            return new Tuning(fit, 1, null);
        }
        double scale = new FollowerScale(replays, folds).find();
        double constant = bestConstant(replays, folds, fit.probabilities.overall());
        execution.progress(Learner.PHASE, 0.6);
        if (execution.outOfTime()) {
            return new Tuning(fit, scale, null);
        }
        fit.fitTo(UNVALIDATED);
        SetAside validation = setAside(tries, ItemFolds.VALIDATION, fit);
        execution.progress(Learner.PHASE, 0.7);
        Scorecard scorecard =
                Scorecard.of(replays, validation.sample(), new Replay.Rule(validation.hazards(), scale), constant);
        folds.add(validation);
        return new Tuning(fit, execution.outOfTime() ? scale : new FollowerScale(replays, folds).find(), scorecard);
    }

    private static SetAside setAside(Tries tries, int fold, CascadeFit withoutFold) {
        double[] probabilities = withoutFold.probabilities.rates;
        return new SetAside(ItemSample.of(tries, fold), new Hazards(tries.arcs(), arc -> probabilities[arc]));
    }

    private static boolean suffice(List<SetAside> folds) {
        List<ItemSample> samples = folds.stream().map(SetAside::sample).toList();
        return ItemSample.suffices(
                samples.stream().mapToLong(sample -> sample.items().length).sum(),
                samples.stream().mapToLong(ItemSample::adoptions).sum(),
                samples.stream().mapToLong(ItemSample::followers).sum());
    }

    /** Where cascades reach everyone, many constants predict the right number, and the {@code guess} stands. */
    private static double bestConstant(Replays replays, List<SetAside> folds, double guess) {
        Hazards constant = new Hazards(replays.tries.arcs(), arc -> guess);
        List<SetAside> sameItems = folds.stream()
                .map(fold -> new SetAside(fold.sample(), constant))
                .toList();
        return Hazards.scaled(guess, new FollowerScale(replays, sameItems).find());
    }
}
