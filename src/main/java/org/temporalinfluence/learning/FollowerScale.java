package org.temporalinfluence.learning;

import java.util.Arrays;
import java.util.List;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.learning.tries.ItemFolds;

/**
 * Finds the scale at which probabilities predict as many followers as items set aside really had. Fitting alone does not
 * see to that: small errors multiply along a cascade, and not every follower was caused by a neighbour.
 */
final class FollowerScale {
    /** Tuning: the simulated activations for one scale, which leave an error of a few percent. */
    private static final int ACTIVATIONS = 200_000;

    private static final double TOLERANCE = 0.02;
    private static final int MOST_SCALES = 7;

    /** Tuning: a prediction so many times too high needs no more items to be known as too high. */
    private static final int FAR_TOO_MANY = 8;

    /** Tuning: until two scales are known, followers are taken to grow with this power of the scale. */
    private static final double FIRST_SLOPE = 2;

    /** Tuning: the logarithm of the scale moves by at most this in one go. */
    private static final double LONGEST_MOVE = 0.7;

    private final Replays replays;
    private final List<SetAside> folds;
    private final long trueFollowers;
    private final Replay.Effort effort;

    /** Items, with probabilities that were fitted without them. */
    record SetAside(ItemSample sample, Hazards hazards) {}

    /** Both are logarithms: of a scale, and of the followers that it predicts over those aimed for. */
    private record Point(double scale, double excess) {}

    FollowerScale(Replays replays, List<SetAside> folds) {
        this.replays = replays;
        this.folds = folds;
        trueFollowers =
                folds.stream().mapToLong(fold -> fold.sample.followers()).sum();
        effort = Replays.effort(
                ACTIVATIONS,
                folds.stream().mapToLong(fold -> fold.sample.items().length).sum(),
                folds.stream().mapToLong(fold -> fold.sample.adoptions()).sum(),
                1,
                RandomStream.Branch.HELD_OUT.of(ItemFolds.KEY));
    }

    double find() {
        double unscaled = predicted(1);
        // The true count is itself a matter of chance, and a small log should not be chased to its last follower.
        double chance = Math.sqrt((double) trueFollowers) / 2;
        double aim = Math.max((double) trueFollowers - chance, Math.min((double) trueFollowers + chance, unscaled));
        Point latest = new Point(0, Math.log(unscaled / aim));
        Point other = latest;
        for (int tried = 1; tried < MOST_SCALES && Math.abs(latest.excess) > TOLERANCE; tried++) {
            if (replays.tries.execution().outOfTime()) {
                break;
            }
            double scale = next(latest, other);
            Point point = new Point(scale, Math.log(predicted(Math.exp(scale)) / aim));
            // Once the aim lies between two points, it stays between them.
            other = brackets(latest, other) && !brackets(point, latest) ? other : latest;
            latest = point;
        }
        return Math.exp(next(latest, other));
    }

    private static boolean brackets(Point point, Point other) {
        return point.excess * other.excess < 0;
    }

    /** The secant method. Followers grow at least in proportion to the scale, unless nearly all tries succeed. */
    private static double next(Point latest, Point other) {
        double slope = latest.scale == other.scale
                ? FIRST_SLOPE
                : (latest.excess - other.excess) / (latest.scale - other.scale);
        double move = -latest.excess / (brackets(latest, other) ? slope : Math.max(1, slope));
        return latest.scale + Math.max(-LONGEST_MOVE, Math.min(LONGEST_MOVE, move));
    }

    /** Above 0, so that it has a logarithm. */
    private double predicted(double scale) {
        double sum = Double.MIN_NORMAL;
        for (SetAside fold : folds) {
            int[] items = fold.sample.items();
            Replay.Rule rule = new Replay.Rule(fold.hazards, scale);
            double[] followers = new double[items.length];
            replays.forEach(
                    items.length,
                    done -> Arrays.stream(followers).sum() > (double) FAR_TOO_MANY * trueFollowers,
                    (replay, i) -> followers[i] = replay.expectedFollowers(items[i], rule, effort));
            sum += Arrays.stream(followers).sum();
        }
        return sum;
    }
}
