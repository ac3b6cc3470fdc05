package org.temporalinfluence.neo4j.projection.time;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.graph.Phases;

/** A projection's snapshots, with their boundaries as Cypher values. */
public record Clock(
        Timeline timeline, @Nullable Axis axis, @Nullable Slicing slicing) {
    /** One snapshot without boundaries. */
    public static final Clock TIMELESS = new Clock(new Timeline(new long[2]), null, null);

    static final Clock EMPTY = new Clock(Timeline.EMPTY, null, null);

    /** A DateTime or a number at which the snapshot starts and the one before ends, or null if there are no times. */
    public @Nullable Object boundary(int snapshot) {
        return axis == null ? null : axis.display(timeline.boundary(snapshot));
    }

    /** The same boundary as the number that a log of adoptions has for it. There must be times. */
    public double startOf(int snapshot) {
        return Objects.requireNonNull(axis).number(timeline.boundary(snapshot));
    }

    boolean isPlain() {
        return axis instanceof Axis.Plain;
    }

    /** Which of the snapshot's {@link Phases} holds the tick. */
    int phaseOf(long tick, int snapshot) {
        long start = timeline.boundary(snapshot);
        double share = axis == null ? 0 : axis.between(start, tick) / axis.between(start, timeline.fullEnd(snapshot));
        return Math.max(0, Math.min(Phases.COUNT - 1, (int) (Phases.COUNT * share)));
    }

    public @Nullable Object end() {
        return boundary(timeline.snapshotCount());
    }

    /** Where a snapshot after the last would end, or null if there are no times. */
    public @Nullable Object endOfNext() {
        return axis == null || slicing == null ? null : slicing.endOfNext(axis, timeline);
    }
}
