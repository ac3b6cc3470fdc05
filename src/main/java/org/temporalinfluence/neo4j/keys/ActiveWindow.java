package org.temporalinfluence.neo4j.keys;

import java.time.Duration;
import java.util.Objects;
import org.temporalinfluence.neo4j.config.CalendarDuration;
import org.temporalinfluence.neo4j.config.Setting;
import org.temporalinfluence.neo4j.config.ValueType;
import org.temporalinfluence.neo4j.projection.Projection;

/** The {@code activeWindow} key, whose length in snapshots may depend on the projection. */
@FunctionalInterface
interface ActiveWindow {
    String ACCEPTED = "a whole number of snapshots from 1, or a Duration or its text (such as 'P7D')";

    ValueType<ActiveWindow> TYPE = new ValueType<>("Snapshots from 1, a Duration or its text", ActiveWindow::of);

    /** A tenth of the snapshots, rounded up. */
    ActiveWindow DEFAULT = projection -> Math.max(1, (projection.graph().snapshotCount() + 9) / 10);

    /** Guarantee: floating-point rounding does not shorten the window by a whole snapshot. */
    double ROUNDING_MARGIN = 1e-9;

    int snapshotsOf(Projection projection);

    static ActiveWindow of(Setting setting) {
        if (setting.value() instanceof Number) {
            int snapshots = (int) Math.min(Integer.MAX_VALUE, setting.wholeNumber(1, Long.MAX_VALUE, ACCEPTED));
            return projection -> snapshots;
        }
        double seconds = CalendarDuration.of(setting, ACCEPTED).approximateSeconds();
        return projection -> {
            double length = Objects.requireNonNull(projection.settings().time())
                    .secondsPerSnapshot(projection.clock())
                    .orElseThrow(() -> setting.mustBe(
                            "a whole number of snapshots, because the projection's times are plain numbers"));
            double snapshots = Math.floor(seconds / length * (1 + ROUNDING_MARGIN));
            if (snapshots < 1) {
                throw setting.mustBe(
                        "at least one snapshot long, which is " + Duration.ofMillis(Math.round(length * 1000)),
                        " Lengthen it, or project shorter snapshots.");
            }
            return (int) Math.min(Integer.MAX_VALUE, snapshots);
        };
    }
}
