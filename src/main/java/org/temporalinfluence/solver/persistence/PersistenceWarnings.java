package org.temporalinfluence.solver.persistence;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.IntStream;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.goal.PersistenceProblem;

/** Says why a persistence is 0, is no achievement or is not proven the best, and what to change. */
final class PersistenceWarnings {
    private static final MathContext TWO_DIGITS_DOWN = new MathContext(2, RoundingMode.DOWN);

    /** A threshold below this is 0 but for rounding, so it is not suggested to the user. */
    private static final double NEXT_TO_NOTHING = 1e-15;

    private PersistenceWarnings() {}

    static Optional<String> about(PersistenceProblem problem, int seedCount, double[] spreads) {
        PersistenceGoal goal = problem.goal();
        Threshold threshold = problem.settings().threshold();
        int window = goal.rule().window();
        if (window > goal.snapshotCount()) {
            return Optional.of("Persistence is 0 for any seeds: `minDuration` and `window` need " + window
                    + " snapshots, and the projection has " + goal.snapshotCount()
                    + ". Lower them, or project with a `timeProperty` and shorter snapshots.");
        }
        String key = threshold instanceof Threshold.Share ? "coverage" : "minSpread";
        if (goal.persistence(spreads) == 0) {
            double asked = threshold instanceof Threshold.Share share
                    ? share.coverage()
                    : ((Threshold.Count) threshold).minSpread();
            double held = asked * goal.closeness(spreads);
            if (held
                    < NEXT_TO_NOTHING
                            * (threshold instanceof Threshold.Share
                                    ? 1
                                    : goal.values().mean())) {
                return Optional.of(
                        "Persistence is 0, and no `" + key + "` would change that: these seeds are never active"
                                + " in enough snapshots of one window. Lower `minDuration`, or use longer snapshots.");
            }
            return Optional.of("Persistence is 0: these seeds never hold a `" + key + "` of "
                    + plain(BigDecimal.valueOf(asked)) + " for long enough. They would hold "
                    + plain(new BigDecimal(held, TWO_DIGITS_DOWN)) + ". Lower `" + key
                    + "` to that, or use more seeds.");
        }
        if (goal.idleSeedValue() > 0
                && IntStream.range(0, spreads.length)
                        .allMatch(snapshot -> goal.passes(snapshot, goal.idleSeedValue() * seedCount))) {
            return Optional.of("Any " + seedCount + " seeds pass every snapshot, because a seed counts itself. Raise `"
                    + key + "` until it asks for more nodes than there are seeds.");
        }
        return Optional.empty();
    }

    /** For a budget that is left unspent. The spreads are those of the picks that came closest. */
    static String nothingLasts(PersistenceProblem problem, double[] spreads) {
        return "No seeds were found within the limits that have any persistence, so none are chosen. For the closest ones: "
                + about(problem, 0, spreads).orElse("");
    }

    static String missedTarget(PersistenceResult result, long target) {
        return "The `targetPersistence` of " + target
                + " is not met: the most that could be found within the limits is about "
                + result.persistence() + "."
                + (result.persistence() >= target
                        ? " That rests on snapshots that are too close to the threshold to certify."
                        : "");
    }

    static String unproven(int nearTies, int upperBound) {
        return "These seeds are not proven `optimal`, because of " + nearTies
                + (nearTies == 1 ? " near tie" : " near ties")
                + ": snapshots in which they or other seeds come so close to the threshold that the samples were too few to prove a side. No seeds exceed a persistence of "
                + upperBound
                + ". A slightly different threshold may settle it, as may a lower `epsilon` or more `samples`, with more `monteCarloSimulations`.";
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
