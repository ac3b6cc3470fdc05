package org.temporalinfluence.neo4j.projection.time;

import org.jspecify.annotations.Nullable;
import org.temporalinfluence.graph.Timeline;

/** A projection's snapshots, with their boundaries as Cypher values. */
public final class Clock {
    /** One snapshot without boundaries. */
    public static final Clock TIMELESS = new Clock(new Timeline(new long[2]), null);

    static final Clock EMPTY = new Clock(Timeline.EMPTY, null);

    private final Timeline timeline;
    private final @Nullable Axis axis;

    Clock(Timeline timeline, @Nullable Axis axis) {
        this.timeline = timeline;
        this.axis = axis;
    }

    public Timeline timeline() {
        return timeline;
    }

    /** A DateTime or a number at which the snapshot starts and the one before ends, or null if there are no times. */
    public @Nullable Object boundary(int snapshot) {
        return axis == null ? null : axis.display(timeline.boundary(snapshot));
    }

    boolean isPlain() {
        return axis instanceof Axis.Plain;
    }
}
