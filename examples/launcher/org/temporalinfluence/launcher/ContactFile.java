package org.temporalinfluence.launcher;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A file of {@code source target time} rows, split by tabs, semicolons, commas or spaces. It may have comments, empty
 * lines and a header. Times stay text, for the plugin to read.
 */
public final class ContactFile implements Closeable {
    private static final int COLUMNS = 3;
    private static final char SPACES = ' ';
    private static final Pattern WHITESPACE = Pattern.compile("\\s+");
    private static final Pattern NOTHING = Pattern.compile("[\\s,;]*");
    private static final Pattern COMMENT = Pattern.compile("\\s*[#%].*");
    private static final Pattern DIGIT = Pattern.compile("\\d");
    private static final List<Pattern> HEADINGS = List.of(
            heading("source|src|from|sender"),
            heading("target|dst|to|receiver|recipient"),
            heading("time|timestamp|date|datetime|at"));

    private final TextFile text;
    private final boolean needsTime;
    private char separator;
    private int[] columnOf = {0, 1, 2};
    private int columnCount = COLUMNS;
    private boolean sawRow;

    /** One contact, and where it stands in the file. */
    public record Row(String source, String target, String time, long line) {}

    /** Where no time is needed, the file may have two columns, and its times are then empty. */
    public ContactFile(Path path, boolean needsTime) throws IOException {
        this.needsTime = needsTime;
        text = new TextFile(path);
    }

    /** Null at the end. */
    public Row next() throws IOException {
        for (String line = text.nextLine(); line != null; line = text.nextLine()) {
            if (NOTHING.matcher(line).matches() || isComment(line)) {
                continue;
            }
            if (separator == 0) {
                separator = separatorOf(line);
                List<String> first = split(line, 0);
                if (!needsTime && first.size() == 2) {
                    columnOf = new int[] {0, 1};
                    columnCount = 2;
                }
                if (takeAsHeader(first)) {
                    continue;
                }
            }
            List<String> fields = fieldsOfRow(line);
            if (fields.isEmpty()) {
                throw new BadInput("Line " + text.lineNumber()
                        + (isTimed() ? " must hold a source, a target and a time" : " must hold a source and a target")
                        + ", but it is: "
                        + line.substring(0, Math.min(line.length(), 80))
                        + ". Further columns need a header that names source, target and time.");
            }
            sawRow = true;
            return new Row(fields.get(0), fields.get(1), isTimed() ? fields.get(2) : "", text.lineNumber());
        }
        if (!sawRow) {
            throw new BadInput("It has no rows of `source target time`.");
        }
        return null;
    }

    boolean isTimed() {
        return columnOf.length == COLUMNS;
    }

    double shareRead() throws IOException {
        return text.shareRead();
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    /** Among the rows, a line such as {@code #tag,b,1} could be either, and dropping it would go unnoticed. */
    private boolean isComment(String line) {
        if (!COMMENT.matcher(line).matches()) {
            return false;
        }
        if (separator != 0 && !WHITESPACE.matcher(line.strip().substring(1)).lookingAt()) {
            List<String> fields = fieldsOfRow(line);
            if (!fields.isEmpty() && (!isTimed() || DIGIT.matcher(fields.get(2)).find())) {
                throw new BadInput("Line " + text.lineNumber() + " could be a comment or a row. Put a space after its"
                        + " first character for a comment, or the name in double quotes for a row.");
            }
        }
        return true;
    }

    private static char separatorOf(String line) {
        String unquoted = line.strip().replaceAll("\"[^\"]*\"", "");
        return (char) "\t;,"
                .chars()
                .filter(candidate -> unquoted.indexOf(candidate) >= 0)
                .findFirst()
                .orElse(SPACES);
    }

    /** The source, target and time, or nothing if the line does not fit the columns. */
    private List<String> fieldsOfRow(String line) {
        // A time in the last column takes the rest of the line, as it may hold a space itself.
        List<String> fields = split(line, isTimed() && columnOf[2] == columnCount - 1 ? columnCount : 0);
        boolean fits = fields.size() <= columnCount
                && IntStream.of(columnOf)
                        .allMatch(column ->
                                column < fields.size() && !fields.get(column).isEmpty());
        return fits ? IntStream.of(columnOf).mapToObj(fields::get).toList() : List.of();
    }

    /** Empty fields at the end are dropped. {@code mostWords} is 0 for no limit. */
    private List<String> split(String line, int mostWords) {
        Stream<String> fields;
        if (line.indexOf('"') >= 0) {
            fields =
                    CsvReader.builder()
                            .fieldSeparator(separator)
                            .ofCsvRecord(line.strip())
                            .iterator()
                            .next()
                            .getFields()
                            .stream();
        } else {
            fields = Arrays.stream(
                    separator == SPACES
                            ? WHITESPACE.split(line.strip(), mostWords)
                            : line.split(String.valueOf(separator)));
        }
        List<String> stripped = fields.map(String::strip).toList();
        int end = stripped.size();
        while (end > 0 && stripped.get(end - 1).isEmpty()) {
            end--;
        }
        return stripped.subList(0, end);
    }

    private boolean takeAsHeader(List<String> fields) {
        int[] named = HEADINGS.stream()
                .limit(columnOf.length)
                .mapToInt(heading -> IntStream.range(0, fields.size())
                        .filter(column -> heading.matcher(fields.get(column)).matches())
                        .findFirst()
                        .orElse(-1))
                .toArray();
        if (IntStream.of(named).allMatch(column -> column >= 0)) {
            columnOf = named;
            columnCount = fields.size();
            return true;
        }
        // A row of numbers whose time is missing is no header.
        boolean isHeader = fields.size() == COLUMNS
                && !DIGIT.matcher(fields.get(2)).find()
                && fields.stream().noneMatch(field -> field.matches("\\d+"));
        if (isHeader && IntStream.range(0, COLUMNS).anyMatch(role -> named[role] >= 0 && named[role] != role)) {
            throw new BadInput("The header on line " + text.lineNumber() + " suggests another order of columns. Name"
                    + " them source, target and time.");
        }
        return isHeader;
    }

    private static Pattern heading(String names) {
        return Pattern.compile(names, Pattern.CASE_INSENSITIVE);
    }
}
