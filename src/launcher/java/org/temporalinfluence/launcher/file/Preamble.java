package org.temporalinfluence.launcher.file;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temporalinfluence.launcher.table.Cells;
import org.temporalinfluence.launcher.table.Separator;
import org.temporalinfluence.launcher.table.TextRow;
import org.temporalinfluence.launcher.table.TextTable;

/**
 * All that stands above a file's rows: titles, comments and the header.
 *
 * @param lastLine the rows begin after it
 * @param doubtful a comment that may or may not be the header
 */
record Preamble(Header header, long lastLine, List<TextRow> titles, Declarations declarations, Header doubtful) {
    private static final int MOST_TITLES = 12;

    /** A comment's sign, and any words that announce the columns. */
    private static final Pattern COMMENT_START =
            Pattern.compile("(?i)^\\s*+\"?([#%]++|//)\\s*+((columns?|fields?|format|header)\\s*+[:=]\\s*+)?");

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    static Preamble of(TextTable table, FileFlags flags) {
        List<TextRow> data = table.topData();
        Declarations declarations = Declarations.of(table.top());
        if (data.isEmpty() || declarations.format() == Declarations.Format.MATRIX_MARKET) {
            // There the first line of numbers gives the size of the matrix.
            return new Preamble(
                    Header.NONE, data.isEmpty() ? 0 : data.get(0).line(), List.of(), declarations, Header.NONE);
        }
        int at = knownHeaderAmong(data, flags).orElseGet(() -> numbersItsColumns(data) ? 0 : wordsAboveValues(data));
        if (at >= 0) {
            TextRow header = data.get(at);
            return new Preamble(
                    new Header(header.cells(), header.line()),
                    header.line(),
                    data.subList(0, at),
                    declarations,
                    Header.NONE);
        }
        List<TextRow> titles = data.stream()
                .limit(Math.min(MOST_TITLES, data.size() - 1))
                .takeWhile(row -> row.cells().size() == 1)
                .toList();
        TextRow first = data.get(titles.size());
        int widest = data.stream().mapToInt(TextRow::width).max().orElseThrow();
        List<Header> comments = commentsAbove(first, table)
                .filter(comment -> comment.headings().size() <= widest)
                .toList();
        Header header = comments.stream()
                .filter(comment -> namesBothEnds(comment, flags))
                .findFirst()
                .orElse(Header.NONE);
        Header doubtful = comments.stream()
                .filter(comment -> !header.exists() && comment.headings().size() == widest)
                .filter(comment -> comment.fitFor(ColumnRole.TIME, flags).compareTo(Headings.Fit.POSSIBLE) <= 0)
                .findFirst()
                .orElse(Header.NONE);
        long lastTitle = titles.isEmpty() ? 0 : titles.get(titles.size() - 1).line();
        long lastLine = declarations.format() == Declarations.Format.KONECT
                ? first.line() - 1
                : Math.max(lastTitle, header.line());
        return new Preamble(header, lastLine, titles, declarations, doubtful);
    }

    /** Files that were joined repeat their header. */
    boolean isRow(TextRow row) {
        return row.line() > lastLine && !row.cells().equals(header.headings());
    }

    /** Each way to read the comments above this row as headings, the nearest comment first. */
    static Stream<Header> commentsAbove(TextRow first, TextTable table) {
        return table.top().stream()
                .filter(row -> !row.isData() && row.line() < first.line())
                .sorted(Comparator.comparingLong(TextRow::line).reversed())
                .limit(MOST_TITLES * MOST_TITLES)
                .flatMap(comment -> readingsOf(comment, table.separator(), first.width()));
    }

    private static Stream<Header> readingsOf(TextRow comment, Separator ofRows, int width) {
        List<String> asItStands = ofRows.split(comment.text());
        // A column of row numbers may be headed "#".
        boolean signIsHeading = ofRows != Separator.SPACES
                && asItStands.size() == width
                && asItStands.get(0).equals("#");
        String words = COMMENT_START.matcher(comment.text()).replaceFirst("");
        return Stream.concat(
                        Stream.ofNullable(signIsHeading ? asItStands : null),
                        Stream.concat(Stream.of(ofRows), Stream.of(Separator.values()))
                                .map(separator -> separator.split(words)))
                .filter(cells -> cells.size() > 1 && cells.stream().noneMatch(Cells::isTimeOrNumber))
                .map(cells -> new Header(cells, comment.line()));
    }

    /** In a sentence such as "from pupils to teachers", a word stands between the two. */
    private static boolean namesBothEnds(Header comment, FileFlags flags) {
        int from = comment.headings().indexOf("from");
        boolean isProse = from >= 0
                && comment.heading(from + 2).equals("to")
                && Headings.fit(flags.kind, ColumnRole.TIME, comment.heading(from + 1)) == Headings.Fit.NONE;
        boolean isTwoSided = comment.columnsWhere(Headings::isPerson).count() == 1
                && comment.columnsWhere(heading -> Headings.thingOf(heading).isPresent())
                                .count()
                        == 1;
        return !isProse && (isTwoSided || comment.fitForEnds(flags) != Headings.Fit.NONE);
    }

    private static OptionalInt knownHeaderAmong(List<TextRow> data, FileFlags flags) {
        return IntStream.range(0, Math.min(MOST_TITLES, data.size()))
                .filter(at -> {
                    TextRow row = data.get(at);
                    Header header = new Header(row.cells(), row.line());
                    Headings.Fit fit = header.fitForEnds(flags);
                    return fit.isSure()
                            || ((fit != Headings.Fit.NONE || header.speaksOfNodes())
                                    && isWords(row)
                                    && data.stream()
                                            .limit(at)
                                            .allMatch(title -> title.cells().size() == 1)
                                    && !resemblesRowsBelow(data, at));
                })
                .findFirst();
    }

    /** pandas heads columns without names 0, 1, 2, and its index not at all. */
    private static boolean numbersItsColumns(List<TextRow> data) {
        List<String> cells = data.get(0).cells();
        int first = data.get(0).cell(0).isEmpty() ? 1 : 0;
        return data.size() > 1
                && cells.size() > first + 1
                && IntStream.range(first, cells.size())
                        .allMatch(column -> cells.get(column).equals(String.valueOf(column - first)))
                && (first == 1
                        || IntStream.range(0, cells.size())
                                .anyMatch(column -> data.stream()
                                        .skip(1)
                                        .map(row -> row.cell(column))
                                        .allMatch(cell -> !Cells.isNumber(cell) || Cells.isPlainlyTime(cell))));
    }

    /** The last of the first lines that are words alone, if it has a word above a column of values. Or −1. */
    private static int wordsAboveValues(List<TextRow> data) {
        int wordy = (int) data.stream()
                .limit(MOST_TITLES)
                .takeWhile(row -> row.cells().size() == 1 || isWords(row))
                .count();
        List<TextRow> below = data.subList(wordy, data.size());
        for (int at = wordy - 1; at >= 0; at--) {
            TextRow row = data.get(at);
            boolean isAboveValues = IntStream.range(0, row.cells().size())
                    .filter(column -> !Cells.isNull(row.cell(column)) && !Cells.mayBeGap(row.cell(column)))
                    .anyMatch(column -> 2
                                    * below.stream()
                                            .filter(one -> isValue(one.cell(column)))
                                            .count()
                            > below.size());
            if (row.cells().size() > 1 && isAboveValues && !recursBelow(data, at)) {
                return at;
            }
        }
        return -1;
    }

    private static boolean isWords(TextRow row) {
        return row.cells().stream().noneMatch(Preamble::isValue);
    }

    /** No heading is a number, a time or an address, or has the further quotes of Neo4j Browser's export. */
    private static boolean isValue(String cell) {
        return Cells.isTimeOrNumber(cell) || cell.indexOf('@') > 0 || cell.startsWith("\"");
    }

    /** As {@code user1 user2} does above {@code user3 user4}, or {@code u v} above {@code a b}. */
    private static boolean resemblesRowsBelow(List<TextRow> data, int at) {
        List<String> cells = data.get(at).cells();
        return recursBelow(data, at)
                || IntStream.range(0, cells.size())
                        .allMatch(column -> rowsBelow(data, at)
                                .anyMatch(row -> shapeOf(row.cell(column)).equals(shapeOf(cells.get(column)))));
    }

    /** A line whose words are names in other rows is a row itself, unless a heading for the time says otherwise. */
    private static boolean recursBelow(List<TextRow> data, int at) {
        List<String> cells = data.get(at).cells();
        return cells.stream()
                        .allMatch(cell -> Headings.fit(RowKind.CONTACT, ColumnRole.TIME, cell) == Headings.Fit.NONE)
                && rowsBelow(data, at)
                        .anyMatch(row -> Stream.of(row.cell(0), row.cell(1))
                                .anyMatch(cell -> !cell.isEmpty() && cells.contains(cell)));
    }

    private static Stream<TextRow> rowsBelow(List<TextRow> data, int at) {
        return data.stream()
                .skip(at + 1L)
                .filter(row -> !row.cells().equals(data.get(at).cells()));
    }

    private static String shapeOf(String cell) {
        return cell.length() == 1 && Character.isLetter(cell.charAt(0))
                ? "x"
                : DIGITS.matcher(cell).replaceAll("0");
    }
}
