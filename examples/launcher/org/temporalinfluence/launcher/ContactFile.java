package org.temporalinfluence.launcher;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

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
    private char separator;
    private int[] columnOf = {0, 1, 2};
    private boolean sawRow;

    /** One contact, and where it stands in the file. */
    public record Row(String source, String target, String time, long line) {}

    public ContactFile(Path path) throws IOException {
        text = new TextFile(path);
    }

    /** Null at the end. */
    public Row next() throws IOException {
        for (String line = text.nextLine(); line != null; line = text.nextLine()) {
            if (NOTHING.matcher(line).matches() || isComment(line)) {
                continue;
            }
            boolean first = separator == 0;
            if (first) {
                separator = separatorOf(line);
            }
            List<String> fields = split(line);
            if (fields.size() != COLUMNS || fields.contains("")) {
                throw new BadInput("Line " + text.lineNumber() + " must hold a source, a target and a time, but it is: "
                        + line.substring(0, Math.min(line.length(), 80)));
            }
            if (!first || !takeAsHeader(fields)) {
                sawRow = true;
                return new Row(
                        fields.get(columnOf[0]), fields.get(columnOf[1]), fields.get(columnOf[2]), text.lineNumber());
            }
        }
        if (!sawRow) {
            throw new BadInput("It has no rows of `source target time`.");
        }
        return null;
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
            List<String> fields = split(line);
            if (fields.size() == COLUMNS
                    && DIGIT.matcher(fields.get(columnOf[2])).find()) {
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

    private List<String> split(String line) {
        if (line.indexOf('"') < 0) {
            // The time takes the rest of the line, as it may hold a space itself.
            String[] fields = separator == SPACES
                    ? WHITESPACE.split(line.strip(), COLUMNS)
                    : line.strip().split(String.valueOf(separator));
            return Arrays.stream(fields).map(String::strip).toList();
        }
        CsvRecord record = CsvReader.builder()
                .fieldSeparator(separator)
                .ofCsvRecord(line.strip())
                .iterator()
                .next();
        return record.getFields().stream().map(String::strip).toList();
    }

    private boolean takeAsHeader(List<String> fields) {
        int[] named = HEADINGS.stream()
                .mapToInt(heading -> IntStream.range(0, COLUMNS)
                        .filter(column -> heading.matcher(fields.get(column)).matches())
                        .findFirst()
                        .orElse(-1))
                .toArray();
        if (IntStream.of(named).allMatch(column -> column >= 0)) {
            columnOf = named;
            return true;
        }
        if (IntStream.range(0, COLUMNS).anyMatch(role -> named[role] >= 0 && named[role] != role)
                && !DIGIT.matcher(fields.get(2)).find()) {
            throw new BadInput("The header on line " + text.lineNumber() + " suggests another order of columns. Name"
                    + " them source, target and time.");
        }
        // A row of numbers whose time is missing is no header.
        return !DIGIT.matcher(fields.get(2)).find() && fields.stream().noneMatch(field -> field.matches("\\d+"));
    }

    private static Pattern heading(String names) {
        return Pattern.compile(names, Pattern.CASE_INSENSITIVE);
    }
}
