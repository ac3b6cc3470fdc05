package org.temporalinfluence.learning.fitting;

import org.temporalinfluence.learning.tries.ItemFolds;
import org.temporalinfluence.learning.tries.Tries;
import org.temporalinfluence.learning.tries.TryBlock;

/**
 * Shares each follower of some folds among the tries that could have caused it. This is the expectation step, and the
 * likelihoods that go with it.
 *
 * <p>By order alone, a try's share follows its arc's probability (Saito, Nakano and Kimura, 2008). By delay, it follows
 * the chance that the try succeeds in that very step, given that it has not before (after Saito, Kimura, Ohara and
 * Motoda, 2009). The try of a neighbour who was only just ahead is then not yet a whole failure.
 */
record Credit(Tries tries, int folds) {
    /** Where expectation-maximization starts. */
    record FirstGuess(double probability, double meeting) {}

    /** One success for each follower, after its shortest delay. */
    FirstGuess firstGuess() {
        double[] sums = tries.ranges().sums(3, (own, range, first, end) -> {
            TryBlock block = tries.blocks().get(range);
            for (int arc = block.firstArc(); arc < block.endArc(); arc++) {
                own[1] += block.failuresOf(arc, folds);
            }
            for (int follower = 0; follower < block.followerCount(); follower++) {
                if (counts(block, follower)) {
                    double shortest = Double.POSITIVE_INFINITY;
                    for (int i = block.firstTry()[follower]; i < block.firstTry()[follower + 1]; i++) {
                        own[1]++;
                        shortest = Math.min(shortest, block.steps()[i]);
                    }
                    own[0]++;
                    own[2] += shortest;
                }
            }
        });
        double followers = sums[0] + 0.5;
        return new FirstGuess(followers / (sums[1] + 1), followers / (sums[2] + 1));
    }

    void shareByOrder(double[] probabilities, Trials ofTries) {
        tries.ranges().forEach((range, first, end) -> {
            TryBlock block = tries.blocks().get(range);
            startWithFailures(block, ofTries);
            int[] arcs = block.arcs();
            for (int follower = 0; follower < block.followerCount(); follower++) {
                if (counts(block, follower)) {
                    double share = 1 / anySucceeds(block, follower, probabilities);
                    for (int i = block.firstTry()[follower]; i < block.firstTry()[follower + 1]; i++) {
                        ofTries.add(arcs[i], share * probabilities[arcs[i]], 1);
                    }
                }
            }
        });
    }

    void shareByDelay(double[] probabilities, double[] meetings, Trials ofTries, Trials ofWaits) {
        tries.ranges().forEach((range, first, end) -> {
            TryBlock block = tries.blocks().get(range);
            startWithFailures(block, ofTries);
            ofWaits.clear(block.firstArc(), block.endArc());
            DelayRace race = new DelayRace(block, probabilities, meetings);
            for (int follower = 0; follower < block.followerCount(); follower++) {
                if (counts(block, follower)) {
                    race.run(follower);
                    race.share(follower, ofTries, ofWaits);
                }
            }
        });
    }

    /** The log-likelihood of who followed and who did not, by order alone. */
    double likelihoodOfOutcomes(double[] probabilities) {
        return tries.ranges().sum((range, first, end) -> {
            TryBlock block = tries.blocks().get(range);
            double sum = likelihoodOfFailures(block, probabilities);
            for (int follower = 0; follower < block.followerCount(); follower++) {
                sum += counts(block, follower) ? Math.log(anySucceeds(block, follower, probabilities)) : 0;
            }
            return sum;
        });
    }

    /** The log-likelihood of who followed in which step, and who did not. */
    double likelihoodOfSteps(double[] probabilities, double[] meetings) {
        return tries.ranges().sum((range, first, end) -> {
            TryBlock block = tries.blocks().get(range);
            double sum = likelihoodOfFailures(block, probabilities);
            DelayRace race = new DelayRace(block, probabilities, meetings);
            for (int follower = 0; follower < block.followerCount(); follower++) {
                if (counts(block, follower)) {
                    race.run(follower);
                    sum += race.logLikelihood(follower);
                }
            }
            return sum;
        });
    }

    private double likelihoodOfFailures(TryBlock block, double[] probabilities) {
        double sum = 0;
        for (int arc = block.firstArc(); arc < block.endArc(); arc++) {
            int failures = block.failuresOf(arc, folds);
            sum += failures == 0 ? 0 : failures * Math.log(1 - probabilities[arc]);
        }
        return sum;
    }

    private boolean counts(TryBlock block, int follower) {
        return ItemFolds.has(folds, block.folds()[follower]);
    }

    private void startWithFailures(TryBlock block, Trials ofTries) {
        for (int arc = block.firstArc(); arc < block.endArc(); arc++) {
            ofTries.set(arc, 0, block.failuresOf(arc, folds));
        }
    }

    private static double anySucceeds(TryBlock block, int follower, double[] probabilities) {
        double any = 0;
        for (int i = block.firstTry()[follower]; i < block.firstTry()[follower + 1]; i++) {
            any += (1 - any) * probabilities[block.arcs()[i]];
        }
        return any;
    }
}
