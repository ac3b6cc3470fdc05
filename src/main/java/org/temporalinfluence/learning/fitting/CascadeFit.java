package org.temporalinfluence.learning.fitting;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.learning.tries.SizeClass;
import org.temporalinfluence.learning.tries.Tries;

/** Fits probabilities, and meeting probabilities, to the items of some folds by expectation-maximization. */
public final class CascadeFit {
    /** Tuning: the share of the successes that may still move between arcs in a round, when the fit counts as done. */
    private static final double TOLERANCE = 0.01;

    private static final int MOST_ROUNDS = 25;

    public final ShrunkRates probabilities;
    private final Tries tries;
    private final Credit.FirstGuess guess;
    private Method method;
    /** Each node's {@link SizeClass} by the items that it initiated. The priors read it as it changes. */
    private final byte[] eagerness;

    private Credit credit;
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
        eagerness = new byte[tries.arcs().network.nodeCount()];
        probabilities = new ShrunkRates(tries.arcs(), eagerness, guess.probability(), method.ofProbabilities);
        fitTo(folds);
    }

    public Method method() {
        return method;
    }

    /**
     * Goes on from the present rates, which takes fewer rounds than a fresh start. A trace of the earlier folds stays in them,
     * so those should be among the new ones.
     */
    public void fitTo(int folds) {
        credit = new Credit(tries, folds);
        int[] initiations = tries.initiationsIn(folds);
        for (int node = 0; node < eagerness.length; node++) {
            eagerness[node] = SizeClass.of(initiations[node]);
        }
        fit();
    }

    /** Goes on from the present rates, on the same folds. */
    void changeTo(Method other) {
        if (!other.equals(method)) {
            method = other;
            probabilities.shrinkBy(other.ofProbabilities);
            if (meetings != null) {
                meetings.shrinkBy(other.ofMeetings);
            }
            fit();
        }
    }

    private void fit() {
        if (method.creditsByDelay) {
            meetings = fitMeetings(probabilities::refit);
        } else {
            meetings = null;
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
        ShrunkRates fitted = meetings != null
                ? meetings
                : new ShrunkRates(tries.arcs(), eagerness, guess.meeting(), method.ofMeetings);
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
