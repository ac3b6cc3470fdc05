package org.temporalinfluence.launcher.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.terminal.BadInput;
import org.temporalinfluence.launcher.terminal.Terminal;

/** Reads a table's rows. FastCSV parses them, and is kept from the comments, in which a quote means nothing. */
final class RowReader implements Closeable {
    private static final String BLANK = " \t\f,;|\"\u00a0";
    private static final Pattern COMMENT = Pattern.compile("\\s*+([#%]++|//)(\\s|$)");
    private static final Pattern COMMENT_SIGN = Pattern.compile("\\s*+(#(?!N/A)|%|//)");

    /** What database shells and Markdown draw around a table. */
    private static final Pattern RULE =
            Pattern.compile("[\\s,;:|+]*+(--|==|:-)[-\\s,;:|+=]*+|\\(\\d++ rows?( affected)?\\)\\s*+");

    private final TextFile text;
    private final Separator separator;
    private final LineFeeder feeder = new LineFeeder();
    private final Iterator<CsvRecord> records;
    private final Matcher rule = RULE.matcher("");
    private final Matcher comment = COMMENT.matcher("");
    private final Matcher commentSign = COMMENT_SIGN.matcher("");

    RowReader(Path path, @Nullable Charset encoding, Separator separator) throws IOException {
        this.separator = separator;
        text = new TextFile(path, encoding);
        records = separator.csv().ofCsvRecord(feeder).iterator();
    }

    /** The next that is not blank, or null at the end. */
    @Nullable
    TextRow next() throws IOException {
        String line = text.nextLine();
        while (line != null && (isBlank(line) || rule.reset(line).matches())) {
            line = text.nextLine();
        }
        if (line == null) {
            return null;
        }
        if (comment.reset(line).lookingAt()) {
            return new TextRow(text.lineNumber(), line, List.of(), 0, TextRow.Kind.COMMENT, false);
        }
        if (commentSign.reset(line).lookingAt()) {
            List<String> cells = separator.split(line);
            return new TextRow(text.lineNumber(), line, cells, cells.size(), TextRow.Kind.DOUBTFUL, false);
        }
        return parse(line);
    }

    double shareRead() throws IOException {
        return text.shareRead();
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private TextRow parse(String line) throws IOException {
        long first = text.lineNumber();
        feeder.start(line);
        List<String> fields;
        try {
            fields = records.next().getFields();
        } catch (UncheckedIOException e) {
            throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
        } catch (CsvParseException e) {
            throw e.getCause() instanceof BadInput refusal
                    ? refusal
                    : new BadInput("Line " + first
                            + " has more than the limit of 16,384 columns. Each row needs a line of its own.");
        }
        boolean spansLines = text.lineNumber() > first;
        if (spansLines && !isStrictCsv(feeder.row.toString())) {
            throw unclosedQuote(first, "before line " + text.lineNumber() + " opens another");
        }
        List<String> cells = separator.cellsOf(fields);
        // A spreadsheet puts quotes around a comment that holds the separator.
        if (cells.size() == 1 && comment.reset(cells.get(0)).lookingAt()) {
            return new TextRow(first, cells.get(0), List.of(), 0, TextRow.Kind.COMMENT, spansLines);
        }
        return new TextRow(
                first,
                line,
                cells,
                separator == Separator.SPACES ? cells.size() : fields.size(),
                TextRow.Kind.DATA,
                spansLines);
    }

    /** Two stray quotes would otherwise swallow the rows between them. */
    private boolean isStrictCsv(String row) {
        try {
            return separator.csv().acceptCharsAfterQuotes(false).ofCsvRecord(row.stripTrailing()).stream()
                            .count()
                    == 1;
        } catch (CsvParseException strayQuote) {
            return false;
        }
    }

    private static boolean isBlank(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (BLANK.indexOf(line.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    private static BadInput unclosedQuote(long line, String where) {
        return new BadInput("Line " + line + " opens a double quote that is not closed " + where + ".");
    }

    /** Hands the parser one line at a time. It asks for another only from within a quoted field. */
    private final class LineFeeder extends Reader {
        private final StringBuilder row = new StringBuilder();
        private int handedOver;
        private long firstLine;

        void start(String line) {
            row.setLength(0);
            row.append(separator.asCsv(line)).append('\n');
            handedOver = 0;
            firstLine = text.lineNumber();
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            if (handedOver == row.length()) {
                continueRow();
            }
            int count = Math.min(length, row.length() - handedOver);
            row.getChars(handedOver, handedOver + count, into, offset);
            handedOver += count;
            return count;
        }

        private void continueRow() throws IOException {
            String line = text.nextLine();
            if (line == null) {
                throw unclosedQuote(firstLine, "by the end of the file");
            }
            if (row.length() + line.length() > TextFile.LONGEST_ROW) {
                throw unclosedQuote(
                        firstLine, "within the limit of " + Terminal.count(TextFile.LONGEST_ROW, "character"));
            }
            row.append(separator.asCsv(line)).append('\n');
        }

        @Override
        public void close() {}
    }
}
