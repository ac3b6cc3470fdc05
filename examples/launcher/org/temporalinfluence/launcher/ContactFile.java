package org.temporalinfluence.launcher;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file of {@code source target time} rows, with any titles, header, comments and empty lines. Times stay text, for
 * the plugin to read. An adoption is a contact from a node to an item.
 */
public final class ContactFile implements Closeable {
    private static final int LINES_SAMPLED = 2000;

    private static final Pattern COMMENT = Pattern.compile("\\s*(\"?# |[#%]|//).*");

    private static final Pattern DIGIT = Pattern.compile("\\d");

    private final RowKind kind;
    private final TextFile text;
    private final Separator separator;
    private final Layout layout;
    private final Deque<Text> readAhead = new ArrayDeque<>();
    private final List<String> notes = new ArrayList<>();

    /** One contact, and where it stands in the file. */
    public record Row(String source, String target, String time, long line) {}

    private record Text(long number, String line) {
        boolean mayBeComment() {
            return COMMENT.matcher(line).matches();
        }
    }

    /** Where no time is needed, the file may have none, and its times are then empty. */
    public ContactFile(Path path, FileFlags flags, boolean needsTime) throws IOException {
        kind = flags.kind;
        text = new TextFile(path, flags.encoding);
        try {
            for (Text next = read(); next != null; next = readAhead.size() < LINES_SAMPLED ? read() : null) {
                readAhead.add(next);
            }
            List<Text> sample =
                    readAhead.stream().filter(one -> !one.mayBeComment()).toList();
            separator = Separator.of(sample.stream().map(Text::line).toList());
            layout = Layout.of(
                    sample.stream()
                            .map(one -> new Layout.Line(one.number(), separator.split(one.line())))
                            .toList(),
                    flags,
                    needsTime);
            sample.stream().limit(layout.firstRow()).forEach(this::skipAboveRows);
        } catch (IOException | BadInput e) {
            text.close();
            throw e;
        }
    }

    /** Null at the end. */
    public Row next() throws IOException {
        while (true) {
            Text next = readAhead.isEmpty() ? read() : readAhead.remove();
            if (next == null) {
                return null;
            }
            List<String> fields = separator.split(next.line());
            List<String> picked = layout.pick(fields);
            if (next.mayBeComment()) {
                requireNoRow(next, picked);
            } else if (picked.isEmpty()
                    || next.line().chars().filter(character -> character == '"').count() % 2 == 1) {
                throw new BadInput("Line " + next.number()
                        + " must hold " + kind.contents(layout.isTimed())
                        + " in " + layout.width() + " columns, but it is: " + shortened(next.line()));
            } else if (!fields.equals(layout.header())) {
                return new Row(picked.get(0), picked.get(1), layout.isTimed() ? picked.get(2) : "", next.number());
            }
        }
    }

    /** What was left out or worked out, which the user should hear of. */
    List<String> notes() {
        boolean isUsual = layout.columns()
                        .equals(List.of(0, 1, 2).subList(0, layout.columns().size()))
                && layout.width() == layout.columns().size();
        String columns = "Took column " + (layout.columns().get(0) + 1) + " as the " + kind.nameOf(0) + " and "
                + (layout.columns().get(1) + 1) + " as the " + kind.nameOf(1)
                + (layout.isTimed() ? ", with times from " + (layout.columns().get(2) + 1) + "." : ".");
        return Stream.concat(notes.stream(), isUsual ? Stream.empty() : Stream.of(columns))
                .toList();
    }

    boolean isTimed() {
        return layout.isTimed();
    }

    /** Whether a flag or a heading says that a column holds times. */
    boolean namesItsTimes() {
        return layout.namesItsTimes();
    }

    double shareRead() throws IOException {
        return text.shareRead();
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private Text read() throws IOException {
        String line = text.nextContentLine();
        return line == null ? null : new Text(text.lineNumber(), line);
    }

    private void skipAboveRows(Text line) {
        readAhead.remove(line);
        boolean isHeader = separator.split(line.line()).equals(layout.header());
        notes.add("Took line " + line.number() + (isHeader ? " as the header: " : " as a title: ")
                + shortened(line.line()));
    }

    /** A line such as {@code #tag,b,1} could be either, and dropping it would go unnoticed. */
    private void requireNoRow(Text line, List<String> picked) {
        if (!picked.isEmpty()
                && (!layout.isTimed() || DIGIT.matcher(picked.get(2)).find())) {
            throw new BadInput(
                    "Line " + line.number()
                            + " could be a comment or a row. Put a space after its first character for a comment, or the name in double quotes for a row.");
        }
    }

    private static String shortened(String line) {
        return line.substring(0, Math.min(line.length(), 80));
    }
}
