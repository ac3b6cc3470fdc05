package org.temporalinfluence.launcher.file;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.temporalinfluence.launcher.table.Cells;
import org.temporalinfluence.launcher.table.TextRow;

/** Which of a file's rows run both ways, by its own word. {@code --orientation} overrides that. */
final class Direction {
    private static final Set<String> BOTH_WAYS = Set.of("undirected", "mutual");
    private static final Set<String> YES = Set.of("true", "yes", "1");
    private static final Set<String> NO = Set.of("false", "no", "0");

    private final Header header;
    private final long declaredOn;
    private final int[] columns;
    private final List<Set<String>> wordsForBothWays;

    Direction(Declarations declarations, Layout layout, int width) {
        header = layout.header();
        declaredOn = declarations.undirectedOn();
        columns = (header.exists()
                        ? header.columnsWhere(Headings::mayTellDirection)
                        : IntStream.range(Math.max(layout.source(), layout.target()) + 1, width)
                                .filter(column -> column != layout.time() || !layout.hasSureTimes()))
                .toArray();
        wordsForBothWays = IntStream.of(columns)
                .mapToObj(column -> Headings.joined(header.heading(column)))
                .map(heading -> heading.endsWith("undirected") ? YES : heading.endsWith("directed") ? NO : BOTH_WAYS)
                .toList();
    }

    boolean runsBothWays(TextRow row) {
        return declaredOn > 0 || columnThatSaysSo(row) != Layout.NONE;
    }

    /** Such as "line 1", for a row that runs both ways. */
    String whereItSaysSo(TextRow row) {
        return declaredOn > 0 ? "line " + declaredOn : header.describe(columnThatSaysSo(row));
    }

    private int columnThatSaysSo(TextRow row) {
        for (int i = 0; i < columns.length; i++) {
            if (wordsForBothWays
                    .get(i)
                    .contains(Cells.unwrapped(row.cell(columns[i])).toLowerCase(Locale.ROOT))) {
                return columns[i];
            }
        }
        return Layout.NONE;
    }
}
