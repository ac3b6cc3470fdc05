package org.temporalinfluence.launcher.file;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temporalinfluence.launcher.table.Cells;
import org.temporalinfluence.launcher.terminal.Terminal;

/**
 * The headings of a file's columns.
 *
 * @param line 0 if the file has none
 */
record Header(List<String> headings, long line) {
    static final Header NONE = new Header(List.of(), 0);

    private static final int LONGEST_NUMBER = 6;

    boolean exists() {
        return line > 0;
    }

    /** Empty beyond the last. */
    String heading(int column) {
        return column >= 0 && column < headings.size() ? Cells.unwrapped(headings.get(column)) : "";
    }

    IntStream columnsWhere(Predicate<String> test) {
        return IntStream.range(0, headings.size()).filter(column -> test.test(heading(column)));
    }

    /** Such as "column 2 (To)". */
    String describe(int column) {
        return "column " + (column + 1)
                + (heading(column).isEmpty() ? "" : " (" + Terminal.excerpt(heading(column)) + ")");
    }

    /** How surely its best heading names the role. One that a flag names is sure. */
    Headings.Fit fitFor(ColumnRole role, FileFlags flags) {
        String flag = flags.columnOf(role);
        if (flag != null
                && namesIn(flag).stream()
                        .anyMatch(name -> !isNumber(name)
                                && columnsWhere(name::equalsIgnoreCase)
                                        .findAny()
                                        .isPresent())) {
            return Headings.Fit.ID;
        }
        return IntStream.range(0, headings.size())
                .mapToObj(column -> Headings.fit(flags.kind, role, heading(column)))
                .min(Comparator.naturalOrder())
                .orElse(Headings.Fit.NONE);
    }

    /** That of the end which it names less surely. */
    Headings.Fit fitForEnds(FileFlags flags) {
        return Collections.max(List.of(fitFor(ColumnRole.SOURCE, flags), fitFor(ColumnRole.TARGET, flags)));
    }

    /** Whether two headings at least speak of nodes, such as {@code person,friend}, though not of their roles. */
    boolean speaksOfNodes() {
        return columnsWhere(Headings::isAboutNodes).count() > 1;
    }

    /** The columns in a flag's value, which has commas between them unless it is one heading. */
    List<String> namesIn(String flag) {
        return columnsWhere(flag::equalsIgnoreCase).findAny().isPresent()
                ? List.of(flag)
                : Stream.of(flag.split(",", -1)).map(String::strip).toList();
    }

    static boolean isNumber(String flag) {
        return Cells.isDigits(flag) && flag.length() <= LONGEST_NUMBER;
    }
}
