package org.temporalinfluence.launcher.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.table.Cells;
import org.temporalinfluence.launcher.table.Separator;
import org.temporalinfluence.launcher.table.TableProfile;
import org.temporalinfluence.launcher.table.TextRow;
import org.temporalinfluence.launcher.table.TextTable;
import org.temporalinfluence.launcher.terminal.BadInput;
import org.temporalinfluence.launcher.terminal.Terminal;

/**
 * A file whose rows each have a source, some targets and perhaps a time. An adoption is a contact from a node to an
 * item. The rows are never all in memory: each pass reads the file again.
 */
public final class ContactFile {
    private final FileFlags flags;
    private final TextTable table;
    private final Preamble preamble;
    private final TableProfile profile;
    private final Layout layout;
    private final NameColumn sources;
    private final List<NameColumn> targets;
    private final TimeColumn times;
    private final Direction direction;
    private final Recipients recipients;

    /**
     * One row, as the file has it.
     *
     * @param time text that is not yet known to be a valid time, or empty
     * @param flaw why it cannot be used, or null
     */
    record Row(
            TextRow text,
            String source,
            List<String> targets,
            String time,
            @Nullable String flaw) {}

    /** Where no time is needed, the file may have none. */
    public ContactFile(Path path, FileFlags flags, boolean needsTime) throws IOException {
        this.flags = flags;
        table = TextTable.of(
                path,
                flags.encoding,
                cells -> new Header(cells, 1).fitForEnds(flags).compareTo(Headings.Fit.POSSIBLE) <= 0);
        preamble = Preamble.of(table, flags);
        profile = TableProfile.of(table, preamble::isRow);
        if (profile.rows() == 0) {
            throw new BadInput("It has no rows that hold " + flags.kind.contents(needsTime) + ".");
        }
        layout = new LayoutFinder(table, preamble, profile, flags).find(needsTime);
        sources = new NameColumn(layout.source(), profile.column(layout.source()), false);
        targets = layout.targets().stream()
                .map(column -> new NameColumn(column, profile.column(column), column != layout.target()))
                .toList();
        times = new TimeColumn(layout, profile, flags);
        direction = new Direction(preamble.declarations(), layout, profile.usualWidth());
        recipients = findRecipients();
    }

    public boolean isTimed() {
        return layout.isTimed();
    }

    /** Whether a flag, a sure heading or the values themselves say that a column holds times. */
    public boolean hasSureTimes() {
        return layout.hasSureTimes();
    }

    void forEachRow(String step, Consumer<Row> action) throws IOException {
        table.forEachRow(step, text -> {
            if (preamble.isRow(text)) {
                Optional.ofNullable(text.isData() ? rowOf(text) : rowInComment(text))
                        .ifPresent(action);
            }
        });
    }

    FileFlags flags() {
        return flags;
    }

    Preamble preamble() {
        return preamble;
    }

    TableProfile profile() {
        return profile;
    }

    Layout layout() {
        return layout;
    }

    TimeColumn times() {
        return times;
    }

    Direction direction() {
        return direction;
    }

    private Row rowOf(TextRow text) {
        String from = namesIn(sources.cellOf(text), NameList::single, text).stream()
                .findFirst()
                .orElse("");
        List<String> to = targets.size() == 1
                ? namesIn(targets.get(0).cellOf(text), recipients::namesIn, text)
                : targets.stream()
                        .flatMap(column -> namesIn(column.cellOf(text), recipients::namesIn, text).stream())
                        .distinct()
                        .toList();
        return new Row(text, from, to, times.cellOf(text), flawOf(text, from, to));
    }

    private static List<String> namesIn(String cell, Function<String, List<String>> splitter, TextRow text) {
        if (cell.isEmpty() || Cells.isDigits(cell)) {
            return cell.isEmpty() ? List.of() : List.of(cell);
        }
        return splitter.apply(cell).stream()
                .filter(name -> !name.isEmpty())
                .map(name -> NameColumn.checked(name, text))
                .distinct()
                .toList();
    }

    private @Nullable String flawOf(TextRow text, String from, List<String> to) {
        int lastNeeded = Math.max(layout.time(), Math.max(layout.source(), layout.target()));
        // A field that was left out moves the others into the wrong columns.
        boolean isShort = text.width() <= lastNeeded
                || (table.separator() == Separator.SPACES && layout.isTimed() && isShifted(text));
        if (isShort) {
            return "must hold " + flags.kind.contents(layout.isTimed()) + " in " + profile.usualWidth() + " columns";
        }
        if (from.isEmpty() || to.isEmpty()) {
            return "has no " + flags.kind.nameOf(from.isEmpty() ? ColumnRole.SOURCE : ColumnRole.TARGET);
        }
        return null;
    }

    private boolean isShifted(TextRow text) {
        return text.width() < profile.usualWidth()
                && profile.column(layout.time()).isPlainlyTime()
                && IntStream.of(layout.source(), layout.target())
                        .anyMatch(column ->
                                !profile.column(column).isPlainlyTime() && Cells.isPlainlyTime(text.cell(column)));
    }

    /** Further columns are harmless, but a name or a list that holds the separator without quotes is not. */
    void requireKnownColumns(TextRow text) {
        int expected = layout.header().exists() ? layout.header().headings().size() : profile.usualWidth();
        boolean isFlagged = flags.source != null && flags.target != null;
        if (text.cells().size() > expected && !isFlagged && !endsAreInPlace(text, expected)) {
            throw new BadInput(
                    "Line " + text.line() + " must hold " + flags.kind.contents(layout.isTimed()) + " in " + expected
                            + " columns, but it has " + text.cells().size() + ": '" + Terminal.excerpt(text.text())
                            + "'. A name or a list that holds the separator needs double quotes. To leave the further columns out, add "
                            + flags.kind.flagsFor(layout.source(), layout.targets(), layout.time()) + ".");
        }
    }

    /** For a row that has more than the {@code expected} cells. */
    private boolean endsAreInPlace(TextRow text, int expected) {
        boolean hasHeader = layout.header().exists();
        int lastEnd = Math.max(layout.source(), Collections.max(layout.targets()));
        if (layout.time() > lastEnd) {
            // A split name would have pushed the time aside.
            String time = Cells.unwrapped(text.cell(layout.time()));
            boolean mayBeSmall = hasHeader && !profile.column(layout.time()).isPlainlyTime();
            return mayBeSmall ? Cells.isTimeOrNumber(time) : Cells.isPlainlyTime(time);
        }
        String next = text.cell(lastEnd + 1);
        boolean nextIsNoName =
                Cells.isTimeOrNumber(next) && !profile.column(lastEnd).holdsNumbers();
        boolean isUsual = profile.usualWidth() > expected && text.width() == profile.usualWidth();
        return hasHeader && next.indexOf('@') < 0 && (isUsual || nextIsNoName);
    }

    /** A subject may start with a comment sign, and so may a name such as {@code #tag}. Null for a true comment. */
    private @Nullable Row rowInComment(TextRow comment) {
        boolean startsWithFreeText = layout.source() > 0
                && !layout.targets().contains(0)
                && !profile.column(0).couldBeTime()
                && table.separator() != Separator.SPACES;
        if (comment.kind() == TextRow.Kind.COMMENT && !startsWithFreeText) {
            return null;
        }
        List<String> cells = table.separator().split(comment.text());
        Row row = rowOf(new TextRow(comment.line(), comment.text(), cells, cells.size(), comment.kind(), false));
        // A time in a --time-format need not look like one, and dropping its row would go unnoticed.
        boolean mayHaveTime = comment.kind() == TextRow.Kind.DOUBTFUL
                ? row.time().chars().anyMatch(Character::isDigit)
                : Cells.isTimeOrNumber(row.time());
        if (row.flaw() != null || cells.size() > profile.greatestWidth() || (layout.isTimed() && !mayHaveTime)) {
            return null;
        }
        return startsWithFreeText
                ? row
                : new Row(
                        row.text(),
                        row.source(),
                        row.targets(),
                        row.time(),
                        "could be a comment or a row. Put a space after its first character for a comment, or the name in double quotes for a row.");
    }

    private Recipients findRecipients() throws IOException {
        Recipients found = new Recipients(Headings.isMailedTo(layout.header().heading(layout.target())));
        if (flags.kind == RowKind.CONTACT
                && targets.stream().anyMatch(column -> column.profile().mayHoldLists())) {
            table.forEachRow("Reading", text -> {
                if (text.isData() && preamble.isRow(text)) {
                    found.addSender(sources.cellOf(text));
                    targets.forEach(column -> found.addTargets(column.cellOf(text), text.line()));
                }
            });
            found.settle(flags.recipientSeparator);
        }
        return found;
    }
}
