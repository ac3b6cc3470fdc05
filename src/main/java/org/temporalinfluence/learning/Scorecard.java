package org.temporalinfluence.learning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.learning.tries.ItemFolds;
import org.temporalinfluence.learning.tries.TriedArcs;

/**
 * How three rules forecast the followers of items that took no part in fitting or tuning them.
 *
 * @param constant the one probability that predicted the right number of followers on the other items
 * @param errorOfLead the standard error of the learned rule's lead over it, in average precision
 */
public record Scorecard(
        Marks learned,
        Marks weightedCascade,
        Marks bestConstant,
        double constant,
        long trueFollowers,
        double errorOfLead) {
    /** Tuning: the simulated activations for one rule. More would add a little to every average precision. */
    private static final int ACTIVATIONS = 1_000_000;

    private static final int FEWEST_WORLDS = 32;

    /** Tuning: no further items are scored after so much work, which takes some seconds. */
    private static final long MOST_WORK = 30_000_000;

    /** Tuning: its cascades are often many times too large, and no warning depends on them, so it gets this much less work. */
    private static final int LESS_FOR_WEIGHTED_CASCADE = 3;

    /** Guarantee: a lead of so many standard errors comes by chance in about one log of 40. */
    private static final double CLEAR_LEAD = 2;

    /** One rule's marks. */
    public record Marks(double averagePrecision, double predictedFollowers) {}

    static Scorecard of(Replays replays, ItemSample sample, Replay.Rule learned, double constant) {
        TriedArcs arcs = replays.tries.arcs();
        List<Replay.Rule> rules = List.of(
                learned,
                new Replay.Rule(new Hazards(arcs, arcs.network::probability), 1),
                new Replay.Rule(new Hazards(arcs, arc -> constant), 1));
        int[] items = sample.items();
        Replay.Effort effort = Replays.effort(
                ACTIVATIONS,
                items.length,
                sample.adoptions(),
                FEWEST_WORLDS,
                RandomStream.Branch.CHECK.of(ItemFolds.KEY));

        Replay.Effort forWeightedCascade =
                new Replay.Effort(effort.worlds(), effort.mostWork() / LESS_FOR_WEIGHTED_CASCADE, effort.key());
        List<Replay.Effort> efforts = List.of(effort, forWeightedCascade, effort);
        Replay.Score[][] scores = new Replay.Score[rules.size()][items.length];
        int scored = replays.forEach(
                items.length,
                done -> precisions(scores[0], done).length > 0
                        && (workOf(scores, done) > MOST_WORK
                                || replays.tries.execution().outOfTime()),
                (replay, i) -> IntStream.range(0, rules.size())
                        .forEach(rule -> scores[rule][i] = replay.score(items[i], rules.get(rule), efforts.get(rule))));
        return new Scorecard(
                marks(scores[0], scored),
                marks(scores[1], scored),
                marks(scores[2], scored),
                constant,
                Arrays.stream(items, 0, scored)
                        .mapToLong(replays.tries::settledFollowersOf)
                        .sum(),
                errorOfDifference(precisions(scores[0], scored), precisions(scores[2], scored)));
    }

    boolean learnedClearlyLeads() {
        return learned.averagePrecision - bestConstant.averagePrecision > CLEAR_LEAD * errorOfLead;
    }

    private static long workOf(Replay.Score[][] scores, int count) {
        return Arrays.stream(scores)
                .flatMap(ofRule -> Arrays.stream(ofRule, 0, count))
                .mapToLong(Replay.Score::work)
                .sum();
    }

    private static Marks marks(Replay.Score[] scores, int count) {
        return new Marks(
                Arrays.stream(precisions(scores, count)).average().orElseThrow(),
                Arrays.stream(scores, 0, count)
                        .mapToDouble(Replay.Score::predictedFollowers)
                        .sum());
    }

    /** Those of the items that have followers. */
    private static double[] precisions(Replay.Score[] scores, int count) {
        return Arrays.stream(scores, 0, count)
                .mapToDouble(Replay.Score::averagePrecision)
                .filter(precision -> !Double.isNaN(precision))
                .toArray();
    }

    private static double errorOfDifference(double[] some, double[] others) {
        int count = some.length;
        double mean = (Arrays.stream(some).sum() - Arrays.stream(others).sum()) / count;
        double squares = IntStream.range(0, count)
                .mapToDouble(i -> Math.pow(some[i] - others[i] - mean, 2))
                .sum();
        return count < 2 ? Double.POSITIVE_INFINITY : Math.sqrt(squares / count / (count - 1));
    }
}
