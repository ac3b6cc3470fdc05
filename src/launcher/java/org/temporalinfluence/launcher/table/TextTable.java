package org.temporalinfluence.launcher.table;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.terminal.BadInput;
import org.temporalinfluence.launcher.terminal.ProgressBar;

/**
 * A text file of rows and columns, whose separator is known.
 *
 * @param top its first rows, with the comments among them
 */
public record TextTable(Path path, @Nullable Charset encoding, Separator separator, List<TextRow> top) {
    /** Tuning: how much of a file shows its separator and its header. */
    private static final int ROWS_AT_TOP = 2000;

    private static final int CHARACTERS_AT_TOP = 4_000_000;

    private static final int ROWS_BETWEEN_PROGRESS = 10_000;

    /** A title may have another width than the rest. */
    private static final double NEARLY_ALL = 0.8;

    private static final Pattern SPACED_NUMBERS = Pattern.compile("[\\d.-]++ ++[\\d. -]++");

    /** {@code isHeader} tells whether some cells are headings that the reader knows. */
    public static TextTable of(Path path, @Nullable Charset encoding, Predicate<List<String>> isHeader)
            throws IOException {
        List<TextTable> readings = new ArrayList<>();
        for (Separator separator : EnumSet.complementOf(EnumSet.of(Separator.SPACES))) {
            readings.add(new TextTable(path, encoding, separator, topOf(path, encoding, separator)));
        }
        TextTable spaced = new TextTable(path, encoding, Separator.SPACES, topOf(path, encoding, Separator.SPACES));
        Optional<TextTable> headed =
                readings.stream().filter(one -> one.startsWith(isHeader)).findFirst();
        if (headed.isPresent()) {
            return headed.get();
        }
        // A cell may hold a list, or a name with a comma. Times or numbers stand alone only with the true separator.
        return readings.stream()
                .filter(one -> one.shareOf(row -> row.width() > 1) >= 0.5)
                .min(Comparator.comparing((TextTable one) -> one.separator != Separator.TAB)
                        .thenComparing(one -> !one.hasTimesOrNumbers())
                        .thenComparing(one -> !one.isEven()))
                .filter(best -> !spaced.fitsBetterThan(best, isHeader))
                .orElse(spaced);
    }

    /** With the comments. A long pass shows its progress under the name of the {@code step}. */
    public void forEachRow(String step, Consumer<TextRow> action) throws IOException {
        try (RowReader reader = new RowReader(path, encoding, separator);
                ProgressBar progress = new ProgressBar()) {
            long count = 0;
            for (TextRow row = reader.next(); row != null; row = reader.next()) {
                action.accept(row);
                if (++count % ROWS_BETWEEN_PROGRESS == 0) {
                    progress.show(step, reader.shareRead());
                }
            }
        }
    }

    /** The first rows without the comments. */
    public List<TextRow> topData() {
        return top.stream().filter(TextRow::isData).toList();
    }

    private static List<TextRow> topOf(Path path, @Nullable Charset encoding, Separator separator) throws IOException {
        List<TextRow> rows = new ArrayList<>();
        try (RowReader reader = new RowReader(path, encoding, separator)) {
            long characters = 0;
            int dataRows = 0;
            while (dataRows < ROWS_AT_TOP && characters < CHARACTERS_AT_TOP) {
                TextRow row = reader.next();
                if (row == null) {
                    break;
                }
                rows.add(row);
                dataRows += row.isData() ? 1 : 0;
                characters += row.text().length()
                        + row.cells().stream().mapToLong(String::length).sum();
            }
        } catch (BadInput unreadable) {
            // A quote may be unclosed only with a wrong separator. With the right one, the error comes again.
            if (rows.stream().noneMatch(TextRow::isData)) {
                throw unreadable;
            }
        }
        return rows;
    }

    private boolean startsWith(Predicate<List<String>> isHeader) {
        return topData().stream().limit(3).anyMatch(row -> row.width() > 1 && isHeader.test(row.cells()))
                && shareOf(row -> row.width() > 1) >= 0.5;
    }

    /** For spaces, against a separator that most lines hold. Some files have both spaces and tabs between numbers. */
    private boolean fitsBetterThan(TextTable other, Predicate<List<String>> isHeader) {
        if (other.separator == Separator.TAB) {
            return other.shareOf(row -> row.cells().stream().anyMatch(SPACED_NUMBERS.asMatchPredicate())) > 0.5
                    && shareOf(row -> row.cells().stream().allMatch(Cells::isNumber)) > 0.5;
        }
        boolean holdsOther = topData().get(0).text().indexOf(other.separator.character) >= 0;
        return !other.hasTimesOrNumbers()
                && isEven()
                && ((!holdsOther && startsWith(isHeader))
                        || (!other.isEven() && hasTimesOrNumbers())
                        || shareOf(row -> row.cells().stream().anyMatch(Cells::isDate)) > 0.5);
    }

    private boolean hasTimesOrNumbers() {
        return shareOf(row -> row.cells().stream().anyMatch(Cells::isTimeOrNumber)) >= 0.5;
    }

    private boolean isEven() {
        List<TextRow> rows = topData();
        return rows.stream().collect(Collectors.groupingBy(TextRow::width, Collectors.counting())).values().stream()
                .anyMatch(count -> count >= NEARLY_ALL * rows.size());
    }

    private double shareOf(Predicate<TextRow> test) {
        List<TextRow> rows = topData();
        return (double) rows.stream().filter(test).count() / Math.max(1, rows.size());
    }
}
