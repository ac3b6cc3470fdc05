package org.temporalinfluence.learning.tries;

/**
 * The tries on a range of targets. Those that an adoption followed are listed by follower, and those that failed are
 * only counted. All of a follower's tries are on its own in-arcs, so threads that take different blocks write to
 * different arcs.
 *
 * @param failures for each arc from {@code firstArc} on, one count for each fold
 * @param folds the fold of each follower's item, or none for a follower of open tries alone
 * @param firstTry a follower's tries run from here to the next follower's first
 * @param arcs the arc of each listed try
 * @param steps the steps from each listed try to the adoption
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record TryBlock(
        int firstArc, int endArc, int[] failures, byte[] folds, int[] firstTry, int[] arcs, float[] steps) {
    public static final int BYTES_PER_ARC = Integer.BYTES * ItemFolds.COUNT;

    static long bytesToList(long followers, long tries) {
        return 5 * followers + 8 * tries;
    }

    long listedBytes() {
        return bytesToList(folds.length, arcs.length);
    }

    public int followerCount() {
        return folds.length;
    }

    public int failuresOf(int arc, int ofFolds) {
        int sum = 0;
        for (int fold = 0, at = (arc - firstArc) * ItemFolds.COUNT; fold < ItemFolds.COUNT; fold++) {
            sum += failures[at + fold] & -(ofFolds >> fold & 1);
        }
        return sum;
    }
}
