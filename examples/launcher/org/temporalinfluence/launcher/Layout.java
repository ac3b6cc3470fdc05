package org.temporalinfluence.launcher;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a file's first lines show its rows and columns to be.
 *
 * @param firstRow how many of those lines are titles and the header
 * @param header empty if there is none
 * @param columns those of the source, the target and, if there is one, the time
 * @param width the most fields that a row may have
 * @param namesItsTimes whether a flag or a heading picked the column of the time
 */
record Layout(int firstRow, List<String> header, List<Integer> columns, int width, boolean namesItsTimes) {
    private static final int MOST_TITLES = 12;
    private static final int ROWS_TO_COMPARE = 30;
    private static final int ROLES = 3;
    private static final Pattern DIGIT = Pattern.compile("\\d");

    /** One line that is neither empty nor a comment. */
    record Line(long number, List<String> fields) {}

    static Layout of(List<Line> lines, FileFlags flags, boolean needsTime) {
        RowKind kind = flags.kind;
        int headerAt = headerAmong(lines, flags);
        List<String> header = headerAt < 0 ? List.of() : lines.get(headerAt).fields();
        int firstRow = headerAt + 1;
        while (headerAt < 0
                && firstRow < Math.min(MOST_TITLES, lines.size() - 1)
                && lines.get(firstRow).fields().size() == 1) {
            firstRow++;
        }
        if (firstRow == lines.size()) {
            throw new BadInput("It has no rows of `" + kind.nameOf(0) + " " + kind.nameOf(1) + " time`.");
        }
        List<Line> rows = lines.subList(firstRow, lines.size());
        int width = headerAt < 0 ? rows.get(0).fields().size() : header.size();
        Line first = headerAt < 0 ? rows.get(0) : lines.get(headerAt);
        int[] columns = IntStream.range(0, ROLES)
                .map(role -> named(role, header, flags, first))
                .toArray();
        boolean namesItsTimes = columns[2] >= 0;
        boolean isGuess = Arrays.stream(columns).allMatch(column -> column < 0);
        if (columns[2] < 0 && width > 2) {
            columns[2] = timeColumn(rows, columns, width);
        }
        if (columns[2] < 0 && width == 3 && (needsTime || columns[0] < 0 || columns[1] < 0)) {
            columns[2] = unused(columns, width).max().orElseThrow();
        }
        if (columns[2] < 0 && needsTime) {
            throw new BadInput("Line " + first.number()
                    + (width < 3
                            ? " must hold " + kind.contents(true) + "."
                            : " has " + width + " columns, and none is plainly the time. " + kind.adviceOnColumns()));
        }
        int[] rest = unused(columns, width).toArray();
        boolean endsShareNames = kind == RowKind.CONTACT;
        if (width > 3
                && (columns[0] < 0 || columns[1] < 0)
                && (!endsShareNames || rest[0] > 1 || !namesOverlap(rows, rest[0], rest[1]))) {
            throw new BadInput(
                    "Line " + first.number() + " has " + width + " columns, and it is not plain which hold the "
                            + kind.nameOf(0) + " and the " + kind.nameOf(1) + ". " + kind.adviceOnColumns());
        }
        for (int role = 0, next = 0; role < 2; role++) {
            columns[role] = columns[role] >= 0 ? columns[role] : next < rest.length ? rest[next++] : role;
        }
        if (isGuess
                && endsShareNames
                && width == 3
                && rows.size() >= ROWS_TO_COMPARE
                && !namesOverlap(rows, columns[0], columns[1])
                && sharedShare(rows, columns[1], columns[2]) > 0.3) {
            throw new BadInput(
                    "From line " + rows.get(0).number()
                            + " on, the last two columns hold the same names, so the first may be the time. If so, add --time-column 1, and if not, --time-column 3.");
        }
        List<Integer> found =
                Arrays.stream(columns).filter(column -> column >= 0).boxed().toList();
        if (Set.copyOf(found).size() < found.size()) {
            throw new BadInput(
                    "One column of line " + first.number() + " cannot serve twice. " + kind.adviceOnColumns());
        }
        return new Layout(firstRow, header, found, Math.max(2, width), namesItsTimes);
    }

    boolean isTimed() {
        return columns.size() == ROLES;
    }

    /** The source, the target and any time, or nothing if the fields do not fit. */
    List<String> pick(List<String> fields) {
        boolean fits = fields.size() <= width
                && columns.stream()
                        .allMatch(column ->
                                column < fields.size() && !fields.get(column).isEmpty());
        return fits ? columns.stream().map(fields::get).toList() : List.of();
    }

    /**
     * The first line that has a known heading for both ends, or else the last without a digit above rows that have one.
     */
    private static int headerAmong(List<Line> lines, FileFlags flags) {
        int wordy = -1;
        for (int i = 0; i < Math.min(MOST_TITLES, lines.size()); i++) {
            List<String> fields = lines.get(i).fields();
            if (IntStream.range(0, 2)
                    .allMatch(role -> fields.stream().anyMatch(field -> isHeading(role, field, flags)))) {
                return i;
            }
            wordy = wordy == i - 1
                            && (fields.size() == 1
                                    || fields.stream()
                                            .noneMatch(field ->
                                                    field.matches("\\d+") || TimeSpellings.looksLikeTime(field)))
                            && !(fields.size() == 3
                                    && DIGIT.matcher(fields.get(2)).find())
                    ? i
                    : wordy;
        }
        boolean aboveRows = wordy >= 0 && wordy + 1 < lines.size() && wordy + 1 < MOST_TITLES;
        return aboveRows && lines.get(wordy).fields().size() > 2 ? wordy : -1;
    }

    private static boolean isHeading(int role, String field, FileFlags flags) {
        String flag = flags.columns().get(role);
        return (flag != null && !flag.matches("\\d+"))
                ? field.equalsIgnoreCase(flag)
                : flags.kind
                        .roles
                        .get(role)
                        .headings()
                        .matcher(field.toLowerCase(Locale.ROOT).replaceAll("[ _-]", ""))
                        .matches();
    }

    /** The column that a flag or the header gives the role, or −1. */
    private static int named(int role, List<String> header, FileFlags flags, Line first) {
        String flag = flags.columns().get(role);
        String flagName = flags.kind.roles.get(role).flag();
        int[] matches = flag != null && flag.matches("\\d{1,6}")
                ? IntStream.of(Integer.parseInt(flag) - 1)
                        .filter(column -> column >= 0 && column < first.fields().size())
                        .toArray()
                : IntStream.range(0, header.size())
                        .filter(column -> isHeading(role, header.get(column), flags))
                        .toArray();
        if (matches.length > 1) {
            throw new BadInput("The header on line " + first.number() + " has more than one column that could be the "
                    + flags.kind.nameOf(role) + ". Pick one by its number with " + flagName + ".");
        }
        if (matches.length == 0 && flag != null) {
            throw new BadInput(flagName + " is '" + flag + "', but line " + first.number() + " has no such column: "
                    + String.join(", ", first.fields()) + ".");
        }
        return matches.length == 0 ? -1 : matches[0];
    }

    /** The only free one that holds dates or recent Unix times, or −1. */
    private static int timeColumn(List<Line> rows, int[] columns, int width) {
        int[] timely = unused(columns, width)
                .filter(column -> 2
                                * valuesIn(rows, column)
                                        .filter(TimeSpellings::looksLikeTime)
                                        .count()
                        > rows.size())
                .toArray();
        return timely.length == 1 ? timely[0] : -1;
    }

    private static IntStream unused(int[] columns, int width) {
        return IntStream.range(0, width).filter(column -> Arrays.stream(columns).noneMatch(taken -> taken == column));
    }

    /** Those who send mostly receive too, whereas a row's number never repeats and a time is no one's name. */
    private static boolean namesOverlap(List<Line> rows, int one, int other) {
        return sharedShare(rows, one, other) > 0.05
                && valuesIn(rows, one).distinct().count() < rows.size();
    }

    private static double sharedShare(List<Line> rows, int one, int other) {
        Set<String> values = valuesIn(rows, one).collect(Collectors.toSet());
        Set<String> others = valuesIn(rows, other).collect(Collectors.toSet());
        return (double) values.stream().filter(others::contains).count()
                / Math.max(1, Math.max(values.size(), others.size()));
    }

    private static Stream<String> valuesIn(List<Line> rows, int column) {
        return rows.stream()
                .map(Line::fields)
                .filter(fields -> column < fields.size())
                .map(fields -> fields.get(column));
    }
}
