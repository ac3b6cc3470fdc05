package org.temporalinfluence.launcher.file;

import java.util.List;

/**
 * Which of a file's columns hold what, counted from 0.
 *
 * @param targets one column, or those of a mail's To, Cc and Bcc
 * @param time {@link #NONE} if there is none
 * @param timeOfDay a column that completes the dates in {@code time}, or {@link #NONE}
 * @param hasSureTimes whether a flag, a sure heading or the values themselves say that they are times
 */
record Layout(Header header, int source, List<Integer> targets, int time, int timeOfDay, boolean hasSureTimes) {
    static final int NONE = -1;

    int target() {
        return targets.get(0);
    }

    boolean isTimed() {
        return time != NONE;
    }

    /** Such as "column 2 (To) and column 3 (Cc)". */
    String describeTargets() {
        List<String> each = targets.stream().map(header::describe).toList();
        int last = each.size() - 1;
        return last == 0 ? each.get(0) : String.join(", ", each.subList(0, last)) + " and " + each.get(last);
    }
}
