package org.temporalinfluence.learning.fitting;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.learning.tries.Tries;

/** Fits probabilities, and meeting probabilities, to the items of some folds by expectation-maximization. */
public final class CascadeFit {
    /** Tuning: the share of the successes that may still move between arcs in a round, when the fit counts as done. */
    private static final double TOLERANCE = 0.01;

    private static final int MOST_ROUNDS = 25;

    public final ShrunkRates probabilities;
    private final Tries tries;
    private final Credit credit;
    private final Credit.FirstGuess guess;
    private final int[] initiations;
    private final Method method;
    private @Nullable ShrunkRates meetings;

    /**
     * How to fit.
     *
     * @param creditsByDelay whether delays have a say in who gets the credit for a follower
     */
    public record Method(Shrinkage ofProbabilities, Shrinkage ofMeetings, boolean creditsByDelay) {
        public static final Method DEFAULT = new Method(Shrinkage.DEFAULT, Shrinkage.DEFAULT, false);
    }

    public CascadeFit(Tries tries, int folds, Method method) {
        this.tries = tries;
        this.method = method;
        credit = new Credit(tries, folds);
        guess = credit.firstGuess();
        initiations = tries.initiationsIn(folds);
        probabilities = new ShrunkRates(tries.arcs(), initiations, guess.probability(), method.ofProbabilities);
        if (method.creditsByDelay) {
            meetings = fitMeetings(probabilities::refit);
        } else {
            repeat(() -> {
                credit.shareByOrder(probabilities.rates, probabilities.ofArcs);
                return probabilities.refit();
            });
        }
    }

    /** Unless they came with the probabilities, they are fitted now, and those are held still. */
    public ShrunkRates meetings() {
        if (meetings == null) {
            meetings = fitMeetings(() -> 0);
        }
        return meetings;
    }

    private ShrunkRates fitMeetings(DoubleSupplier refitProbabilities) {
        ShrunkRates fitted = new ShrunkRates(tries.arcs(), initiations, guess.meeting(), method.ofMeetings);
        repeat(() -> {
            credit.shareByDelay(probabilities.rates, fitted.rates, probabilities.ofArcs, fitted.ofArcs);
            return Math.max(refitProbabilities.getAsDouble(), fitted.refit());
        });
        return fitted;
    }

    private void repeat(DoubleSupplier round) {
        double moved = round.getAsDouble();
        for (int done = 1;
                done < MOST_ROUNDS && moved > TOLERANCE && !tries.execution().outOfTime();
                done++) {
            moved = round.getAsDouble();
        }
    }
}
