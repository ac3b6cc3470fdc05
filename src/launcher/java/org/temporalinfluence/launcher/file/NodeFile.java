package org.temporalinfluence.launcher.file;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.table.Cells;
import org.temporalinfluence.launcher.table.Separator;
import org.temporalinfluence.launcher.table.TextRow;
import org.temporalinfluence.launcher.table.TextTable;
import org.temporalinfluence.launcher.terminal.BadInput;

/**
 * The file of {@code --nodes}: a row for each node, with its name and its cost, its value or both.
 *
 * @param costs by name, without the nodes whose cell is empty; null if there is no such column
 * @param values likewise
 * @param notes what was left out or worked out, which the user should hear of
 */
public record NodeFile(
        @Nullable Map<String, Double> costs, @Nullable Map<String, Double> values, List<String> notes) {
    public static final NodeFile NONE = new NodeFile(null, null, List.of());

    private static final int MOST_TITLES = 12;
    private static final List<String> ROLES = List.of("node", "cost", "value");

    /** A unit may follow, as in "Fee (EUR)". */
    private static final List<Pattern> HEADINGS = Stream.of(
                    "(node|user|person|account|customer)?(id|name)?",
                    "(cost|fee|price)s?(\\W.*|eur|usd|gbp)?",
                    "(value|worth)s?(\\W.*|eur|usd|gbp)?")
            .map(Pattern::compile)
            .toList();

    private static final Pattern NO_AMOUNT = Pattern.compile("(?i)|na|n/a|null|nan|none");

    private record Line(long number, List<String> fields) {}

    /** The {@code given} columns are those of the node, the cost and the value, each null without its flag. */
    public static NodeFile read(
            Path path, @Nullable Charset encoding, List<@Nullable String> given, Amounts.@Nullable Mark decimalMark)
            throws IOException {
        TextTable table = TextTable.of(
                path, encoding, cells -> cells.stream().anyMatch(cell -> isHeading(1, cell) || isHeading(2, cell)));
        List<Line> lines = linesOf(table);
        Separator separator = table.separator();
        int top = IntStream.range(0, Math.min(MOST_TITLES, lines.size()))
                .filter(i -> lines.get(i).fields().size() > 1
                        && (column(1, lines.get(i), given) >= 0 || column(2, lines.get(i), given) >= 0))
                .boxed()
                // A line that groups the columns may stand above the header, and have a word of its own.
                .max(Comparator.comparingLong(i -> IntStream.range(0, ROLES.size())
                        .filter(role -> column(role, lines.get(i), given) >= 0)
                        .count()))
                .orElseThrow(() -> new BadInput("No line is a header with a column such as `cost` or `value`"
                        + (given.get(1) == null && given.get(2) == null
                                ? ". Name the columns with --cost-column and --value-column."
                                : ", or the one that the flags name.")));
        Line first = lines.get(top);
        int[] columns = columnsOf(first, given);
        // Where flags give numbers, there may be no header.
        boolean hasHeader = IntStream.of(columns[1], columns[2])
                .filter(column -> column >= 0)
                .mapToObj(first.fields()::get)
                .noneMatch(field -> Amounts.Mark.POINT.read(field).isPresent()
                        || Amounts.Mark.COMMA.read(field).isPresent());
        List<Line> rows = lines.stream()
                .skip(hasHeader ? top + 1 : top)
                .filter(line -> !hasHeader || !line.fields().equals(first.fields()))
                .dropWhile(line -> isRowOfUnits(line, columns[0]))
                .toList();
        requireRows(rows, columns[0], first);
        List<String> notes = new ArrayList<>();
        lines.stream().limit(top).forEach(title -> notes.add("Took line " + title.number() + " as a title."));
        notes.add("Took column " + (columns[0] + 1) + " as the name"
                + (columns[1] < 0 ? "" : ", " + (columns[1] + 1) + " as the cost")
                + (columns[2] < 0 ? "" : ", " + (columns[2] + 1) + " as the value") + ".");
        Amounts.Mark mark = Objects.requireNonNullElseGet(
                decimalMark,
                () -> Amounts.markOf(
                        Stream.concat(cells(rows, columns[1]), cells(rows, columns[2]))
                                .toList(),
                        separator));
        return new NodeFile(amounts(1, columns, rows, mark), amounts(2, columns, rows, mark), notes);
    }

    /** A header may stand behind a comment sign. */
    private static List<Line> linesOf(TextTable table) throws IOException {
        List<Line> lines = new ArrayList<>();
        table.topData().stream()
                .limit(1)
                .filter(first -> first.cells().stream().anyMatch(Cells::isTimeOrNumber))
                .flatMap(first -> Preamble.commentsAbove(first, table)
                        .filter(comment -> comment.headings().size() == first.width()))
                .filter(comment -> comment.columnsWhere(heading -> isHeading(1, heading) || isHeading(2, heading))
                        .findAny()
                        .isPresent())
                .findFirst()
                .ifPresent(header -> lines.add(new Line(header.line(), header.headings())));
        long headerLine = lines.isEmpty() ? 0 : lines.get(0).number();
        table.forEachRow("Reading", row -> {
            if (row.kind() != TextRow.Kind.COMMENT
                    && row.line() > headerLine
                    && !row.cells().isEmpty()) {
                lines.add(new Line(
                        row.line(), row.cells().stream().map(Cells::unwrapped).toList()));
            }
        });
        return lines;
    }

    private static boolean isHeading(int role, String field) {
        // Neo4j Browser heads a column with its expression, such as p.fee.
        String bare = field.toLowerCase(Locale.ROOT).replaceFirst("^\\w\\.", "").replaceAll("[ _#-]", "");
        return !field.isEmpty() && HEADINGS.get(role).matcher(bare).matches();
    }

    private static int[] columnsOf(Line first, List<@Nullable String> given) {
        int[] columns = IntStream.range(0, ROLES.size())
                .map(role -> column(role, first, given))
                .toArray();
        for (int role = 0; role < columns.length; role++) {
            if (columns[role] < 0 && given.get(role) != null) {
                throw new BadInput("--" + ROLES.get(role) + "-column is '" + given.get(role) + "', but line "
                        + first.number() + " has no such column: " + String.join(", ", first.fields()) + ".");
            }
            // A flag may give a column another role than its heading does.
            int column = columns[role];
            boolean isTaken = IntStream.range(0, columns.length)
                    .anyMatch(other -> given.get(other) != null && columns[other] == column);
            columns[role] = given.get(role) == null && isTaken ? -1 : column;
        }
        int[] others = IntStream.range(0, first.fields().size())
                .filter(column -> column != columns[1] && column != columns[2])
                .toArray();
        if (columns[0] < 0 && others.length != 1) {
            throw new BadInput("It is not plain which column of line " + first.number()
                    + " holds the names. Pick it with --node-column.");
        }
        columns[0] = columns[0] < 0 ? others[0] : columns[0];
        return columns;
    }

    /** The column that a flag or a heading gives the role, or −1. */
    private static int column(int role, Line line, List<@Nullable String> given) {
        String flag = given.get(role);
        int[] matches = IntStream.range(0, line.fields().size())
                .filter(column -> {
                    String field = line.fields().get(column);
                    return flag != null
                            ? flag.equals(String.valueOf(column + 1))
                                    || (!flag.matches("\\d+") && flag.equalsIgnoreCase(field))
                            : isHeading(role, field);
                })
                .toArray();
        if (matches.length > 1) {
            throw new BadInput("The header on line " + line.number() + " has more than one column that could be the "
                    + ROLES.get(role) + ". Pick one by its number with --" + ROLES.get(role) + "-column.");
        }
        return matches.length == 0 ? -1 : matches[0];
    }

    private static boolean isRowOfUnits(Line line, int names) {
        return fieldOf(line, names).isEmpty() && line.fields().stream().noneMatch(field -> field.matches(".*\\d.*"));
    }

    private static void requireRows(List<Line> rows, int names, Line first) {
        if (rows.isEmpty()) {
            throw new BadInput("It has no rows beneath its header.");
        }
        Map<String, Line> seen = new HashMap<>();
        for (Line row : rows) {
            if (fieldOf(row, names).isEmpty()) {
                throw new BadInput("Line " + row.number() + " has no name in column " + (names + 1) + ".");
            }
            if (row.fields().size() > first.fields().size()) {
                throw new BadInput("Line " + row.number() + " has more columns than the "
                        + first.fields().size() + " of line " + first.number()
                        + ". An amount that holds the separator needs double quotes.");
            }
            Line earlier = seen.put(nameOf(row, names), row);
            if (earlier != null && !earlier.fields().equals(row.fields())) {
                throw new BadInput("Lines " + earlier.number() + " and " + row.number() + " are both for '"
                        + fieldOf(row, names) + "', and differ. Keep one.");
            }
        }
    }

    private static @Nullable Map<String, Double> amounts(int role, int[] columns, List<Line> rows, Amounts.Mark mark) {
        if (columns[role] < 0) {
            return null;
        }
        Amounts.requireOneCurrency(cells(rows, columns[role]).toList());
        Map<String, Double> amounts = new LinkedHashMap<>();
        for (Line row : rows) {
            String text = fieldOf(row, columns[role]);
            if (!NO_AMOUNT.matcher(text).matches()) {
                double amount = mark.read(text).orElse(-1);
                if (amount < 0 || Double.isInfinite(amount)) {
                    throw new BadInput("Line " + row.number() + ": the " + ROLES.get(role) + " of '"
                            + fieldOf(row, columns[0]) + "' must be a number of at least 0, but is '" + text + "'.");
                }
                amounts.put(nameOf(row, columns[0]), amount);
            }
        }
        return amounts;
    }

    private static Stream<Amounts.Cell> cells(List<Line> rows, int column) {
        return rows.stream().map(row -> new Amounts.Cell(fieldOf(row, column), row.number()));
    }

    private static String nameOf(Line row, int column) {
        return Addresses.nodeNamed(NameList.plainName(fieldOf(row, column)));
    }

    private static String fieldOf(Line row, int column) {
        return column >= 0 && column < row.fields().size() ? row.fields().get(column) : "";
    }
}
