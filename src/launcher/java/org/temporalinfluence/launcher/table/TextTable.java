package org.temporalinfluence.launcher.table;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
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

    private static final Pattern QUOTE_AFTER_MARK = Pattern.compile("[,;|]\"");
    private static final Pattern SPACED_NUMBERS = Pattern.compile("[\\d.-]++ ++[\\d. -]++");

    /** {@code isHeader} tells whether some cells are headings that the reader knows. */
    public static TextTable of(Path path, @Nullable Charset encoding, Predicate<List<String>> isHeader)
            throws IOException {
        List<TextTable> readings = new ArrayList<>();
        List<BadInput> failures = new ArrayList<>();
        for (Separator separator : Separator.values()) {
            readings.add(new TextTable(path, encoding, separator, topOf(path, encoding, separator, failures)));
        }
        TextTable chosen = choose(readings, isHeader);
        if (!failures.isEmpty() && !chosen.isMostlySplit()) {
            throw failures.get(0);
        }
        return chosen;
    }

    /** Among the readings with each separator in turn. */
    private static TextTable choose(List<TextTable> all, Predicate<List<String>> isHeader) {
        TextTable spaced = all.get(all.size() - 1);
        List<TextTable> readings = all.subList(0, all.size() - 1).stream()
                .filter(TextTable::isMostlySplit)
                .toList();
        Optional<TextTable> headed = readings.stream()
                .filter(one -> one.headerLine(isHeader).isPresent())
                .min(Comparator.comparingLong(one -> one.headerLine(isHeader).orElseThrow()));
        if (headed.isPresent()) {
            return headed.get();
        }
        // A cell may hold a list, or a name with a comma. Times or numbers stand alone only with the true separator.
        return readings.stream()
                .min(Comparator.comparing((TextTable one) ->
                                one.separator != Separator.TAB || !one.isEven() || one.missesQuotes())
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

    private static List<TextRow> topOf(
            Path path, @Nullable Charset encoding, Separator separator, List<BadInput> failures) throws IOException {
        List<TextRow> rows = new ArrayList<>();
        try (RowReader reader = new RowReader(path, encoding, separator)) {
            long characters = 0;
            int dataRows = 0;
            while (dataRows < ROWS_AT_TOP && characters < CHARACTERS_AT_TOP) {
                TextRow row = reader.next();
                if (row == null) {
                    break;
                }
                if (row.isData() || rows.size() < 2 * ROWS_AT_TOP) {
                    rows.add(row);
                }
                dataRows += row.isData() ? 1 : 0;
                characters += row.isData()
                        ? row.cells().stream().mapToLong(String::length).sum()
                        : 0;
            }
        } catch (BadInput unreadable) {
            // A quote may be unclosed only with a wrong separator. With the right one, the error comes again.
            failures.add(unreadable);
        }
        return rows;
    }

    private boolean isMostlySplit() {
        return shareOf(TextTable::isSplit) >= 0.5;
    }

    /** A tab that only indents a line does not split it. */
    private static boolean isSplit(TextRow row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).limit(2).count() > 1;
    }

    /** The tabs in a quoted text look like separators only to a reading that has missed its opening quote. */
    private boolean missesQuotes() {
        return topData().stream()
                .anyMatch(row ->
                        !isSplit(row) && QUOTE_AFTER_MARK.matcher(row.text()).find());
    }

    private OptionalLong headerLine(Predicate<List<String>> isHeader) {
        return topData().stream()
                .limit(3)
                .filter(row -> isSplit(row) && isHeader.test(row.cells()))
                .mapToLong(TextRow::line)
                .findFirst();
    }

    /** For spaces, against a separator that most lines hold. Some files have both spaces and tabs between numbers. */
    private boolean fitsBetterThan(TextTable other, Predicate<List<String>> isHeader) {
        if (other.separator == Separator.TAB) {
            return other.shareOf(row -> row.cells().stream().anyMatch(SPACED_NUMBERS.asMatchPredicate())) > 0.5
                    && shareOf(row -> row.cells().stream().allMatch(Cells::isNumber)) > 0.5;
        }
        boolean holdsOther = isSplit(other.topData().get(0));
        return !other.hasTimesOrNumbers()
                && isEven()
                && ((!holdsOther && isMostlySplit() && headerLine(isHeader).isPresent())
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
