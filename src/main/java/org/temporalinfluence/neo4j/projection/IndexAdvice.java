package org.temporalinfluence.neo4j.projection;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.neo4j.projection.time.TimeSettings;

/** Watches a scan, and points to {@code useIndex} if most of it went on times outside the window. */
final class IndexAdvice {
    /** Tuning: a smaller scan gets no advice, as it takes some tens of milliseconds, which is not worth an index. */
    private static final int LARGE_SCAN = 50_000;

    private final ProjectionSettings settings;
    private final boolean couldHelp;
    private final Set<String> types = new TreeSet<>();
    private long scanned;
    private boolean sawText;
    private boolean sawNumber;

    IndexAdvice(ProjectionSettings settings) {
        this.settings = settings;
        // With end times, an index cannot tell which early relationships still hold.
        couldHelp = settings.time() != null
                && settings.time().hasWindow()
                && !settings.useIndex()
                && settings.endTimeProperty() == null;
        types.addAll(settings.relationshipTypes());
    }

    /** An index would not spare reading a list of times, so those do not count. */
    void note(Relationship relationship, @Nullable Object time) {
        if (couldHelp && (time == null || !time.getClass().isArray())) {
            scanned++;
            sawText |= time instanceof String;
            sawNumber |= time instanceof Number;
            if (settings.relationshipTypes().isEmpty()) {
                types.add(relationship.getType().name());
            }
        }
    }

    Optional<String> warning(long insideOrInvalid, Transaction transaction) {
        TimeSettings time = settings.time();
        String property = settings.timeProperty();
        long outside = scanned - insideOrInvalid;
        if (time == null || property == null || scanned < LARGE_SCAN || 2 * outside <= scanned) {
            return Optional.empty();
        }
        boolean sortsByTime = !sawText && (!sawNumber || time.numbersSortByTime());
        return Optional.of(String.format(
                        Locale.ROOT,
                        "%,d of the %,d relationships read lie outside the window. To read only the window, ",
                        outside,
                        scanned)
                + (sortsByTime ? "" : "store the times as datetimes and ")
                + "set `useIndex: true`. It needs: "
                + types.stream()
                        .map(type -> new TimeIndex(transaction, type, property).creation())
                        .collect(Collectors.joining("; ")));
    }
}
