package org.temporalinfluence.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.learning.tries.Tries;

/** What a user must know before trusting a fit. */
final class LearningWarnings {
    static final String SHORT_LOG =
            "The log is short beside `maxDelay`, and too few tries have ended to learn from. So the open ones"
                    + " count as if they had, and the learned probabilities may be too low. Shorten `maxDelay`, or wait for a longer log.";

    /** Tuning: a smaller share of the adoptions changes the probabilities less than chance does. */
    private static final double MANY = 0.1;

    private LearningWarnings() {}

    static String noFollowers(Tries tries) {
        String outcome = ", so nothing can be learned: 'LEARNED' gives no seeds, and probabilities of 0.";
        if (tries.log().adoptionCount() == 0) {
            return "The `actions` hold no adoptions by projected nodes" + outcome;
        }
        return "No adoption follows a neighbour's" + outcome
                + (tries.followsBackwards()
                        ? " Some would if influence ran the other way along the arcs: try turning the projection's"
                                + " `orientation`."
                        : " A follower adopts the same item strictly later"
                                + (tries.log().clock().endOfTry() == null ? "" : ", within `maxDelay`")
                                + (tries.arcs().haveTimes() ? ", and not before the arc's first contact." : "."));
    }

    static List<String> about(Tries tries, @Nullable Scorecard scorecard) {
        List<String> warnings = new ArrayList<>();
        long early = tries.log().countTryingFromBefore(tries.arcs().firstBirth());
        if (early > MANY * tries.log().adoptionCount()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%,d of the %,d adoptions come before the first contact. No arc can explain their followers, so the learned"
                            + " probabilities may be too low. Leave them out with a `from` in `actions`, or project earlier contacts too.",
                    early,
                    tries.log().adoptionCount()));
        }
        if (!Tuning.isPossible(tries)) {
            warnings.add(
                    "Too few items have followers to set some aside, so the learned probabilities are unchecked and"
                            + " there is no `validation`.");
        }
        if (scorecard != null && !scorecard.learnedClearlyLeads()) {
            double learned = scorecard.learned().averagePrecision();
            double constant = scorecard.bestConstant().averagePrecision();
            warnings.add(String.format(
                    Locale.ROOT,
                    "'LEARNED' does not beat the best constant probability, %.3g, on items set aside%s: its average"
                            + " precision is %.3g against %.3g. The log may say little about who influences whom.",
                    scorecard.constant(),
                    learned > constant ? ", by more than chance could" : "",
                    learned,
                    constant));
        }
        return warnings;
    }
}
