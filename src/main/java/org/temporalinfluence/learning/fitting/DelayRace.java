package org.temporalinfluence.learning.fitting;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import org.temporalinfluence.learning.tries.TryBlock;

/** The tries on one follower, of which none succeeded before its step and at least one did in it. Not thread-safe. */
final class DelayRace {
    /** Guarantee: a follower whom no delay explains is still shared out, and has a finite log-likelihood. */
    private static final double LEAST_WAITING = 1e-30;

    private final TryBlock block;
    private final double[] probabilities;
    private final double[] meetings;
    private final double[] logOfMissing;

    /** For each of the follower's tries, the chance that its ends had not met before the step. */
    private double[] waiting = {};

    private double anySucceeds;

    DelayRace(TryBlock block, double[] probabilities, double[] meetings) {
        this.block = block;
        this.probabilities = probabilities;
        this.meetings = meetings;
        logOfMissing = new double[block.endArc() - block.firstArc()];
    }

    void run(int follower) {
        int first = block.firstTry()[follower];
        int count = block.firstTry()[follower + 1] - first;
        waiting = DoubleArrays.grow(waiting, count, 0);
        anySucceeds = 0;
        for (int i = 0; i < count; i++) {
            int arc = block.arcs()[first + i];
            waiting[i] = Math.max(LEAST_WAITING, Math.exp((block.steps()[first + i] - 1) * logOfMissing(arc)));
            anySucceeds += (1 - anySucceeds) * succeedsNow(arc, waiting[i]);
        }
    }

    void share(int follower, Trials ofTries, Trials ofWaits) {
        for (int first = block.firstTry()[follower], i = first; i < block.firstTry()[follower + 1]; i++) {
            int arc = block.arcs()[i];
            double succeeded = succeedsNow(arc, waiting[i - first]) / anySucceeds;
            double stillWaiting = waiting[i - first] * (1 - meetings[arc]);
            double untold = (1 - succeeded) * stillWaiting / noSuccess(arc, stillWaiting);
            ofTries.add(arc, succeeded, 1 - untold);
            ofWaits.add(arc, succeeded, block.steps()[i] * (succeeded + untold * probabilities[arc]));
        }
    }

    double logLikelihood(int follower) {
        double sum = Math.log(anySucceeds);
        for (int first = block.firstTry()[follower], i = first; i < block.firstTry()[follower + 1]; i++) {
            sum += Math.log(noSuccess(block.arcs()[i], waiting[i - first]));
        }
        return sum;
    }

    private double succeedsNow(int arc, double isWaiting) {
        return probabilities[arc] * isWaiting * meetings[arc] / noSuccess(arc, isWaiting);
    }

    /** The try is either doomed, or still waiting. */
    private double noSuccess(int arc, double isWaiting) {
        return 1 - probabilities[arc] + probabilities[arc] * isWaiting;
    }

    private double logOfMissing(int arc) {
        int place = arc - block.firstArc();
        if (logOfMissing[place] == 0) {
            logOfMissing[place] = Math.log(1 - meetings[arc]);
        }
        return logOfMissing[place];
    }
}
