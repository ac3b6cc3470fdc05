package org.temporalinfluence.launcher.file;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.table.Cells;
import org.temporalinfluence.launcher.table.TextRow;
import org.temporalinfluence.launcher.terminal.BadInput;
import org.temporalinfluence.launcher.terminal.Terminal;

/** Checks a file's rows one by one, and counts what the user should hear of. */
final class Tally {
    final Set<String> sources = new LinkedHashSet<>();
    final Set<String> targets = new LinkedHashSet<>();

    /** Those that are kept. */
    long rows;

    long bothWays;
    String whereBothWays = "";

    private final ContactFile file;
    private final boolean usesTime;

    /** Null once it is known that the times cannot be read, and need not be. */
    private @Nullable TimeCheck times;

    /** By their place among the rows. */
    private final BitSet skipped = new BitSet();

    private int place;
    private String firstFlaw = "";
    private long contacts;
    private long withSeveralTargets;
    private long spanningLines;
    private long firstSpanningLine;

    Tally(ContactFile file, @Nullable TimeCheck times, boolean usesTime) {
        this.file = file;
        this.times = times;
        this.usesTime = usesTime;
    }

    void add(ContactFile.Row row) {
        TextRow text = row.text();
        String flaw = row.flaw();
        if (flaw == null) {
            file.requireKnownColumns(text);
            flaw = flawOfTime(row);
        }
        if (flaw != null) {
            skip(text, flaw);
        } else {
            keep(row);
        }
        place++;
    }

    boolean isSkipped(long place) {
        return skipped.get(Math.toIntExact(place));
    }

    void requireRows() {
        if (rows == 0) {
            throw new BadInput("No row is valid. " + firstFlaw);
        }
    }

    /** Null if they are not used and cannot be read. */
    @Nullable
    String describeTimes() {
        try {
            return times == null ? null : times.describe();
        } catch (BadInput unreadable) {
            if (usesTime) {
                throw unreadable;
            }
            return null;
        }
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (withSeveralTargets > 0) {
            notes.add("Found several recipients in " + Terminal.count(withSeveralTargets, "row") + ", which makes "
                    + Terminal.count(contacts, "contact") + " in all.");
        }
        if (spanningLines > 0) {
            notes.add("Found a line break within quotes in " + Terminal.count(spanningLines, "row") + ", first on line "
                    + firstSpanningLine + ".");
        }
        Stream.concat(sources.stream(), targets.stream())
                .filter(name -> name.length() > 1 && Cells.mayBeGap(name))
                .findFirst()
                .ifPresent(name -> notes.add(
                        "Took '" + name + "' as a name. If it stands for a missing value, empty those cells."));
        long promised = file.preamble().declarations().rows();
        if (promised >= 0 && promised != place) {
            notes.add("Line " + file.preamble().lastLine() + " announces " + Terminal.count(promised, "row")
                    + ", but there are " + place + ". The file may have been cut short.");
        }
        if (!skipped.isEmpty()) {
            notes.add("Skipped " + Terminal.count(skipped.cardinality(), "invalid row") + ". " + firstFlaw);
        }
        return notes;
    }

    private @Nullable String flawOfTime(ContactFile.Row row) {
        if (usesTime || times == null) {
            return times == null ? null : times.flawOf(row);
        }
        try {
            times = times.flawOf(row) == null ? times : null;
        } catch (BadInput doubtful) {
            times = null;
        }
        return null;
    }

    private void skip(TextRow text, String flaw) {
        if (skipped.isEmpty()) {
            firstFlaw = "Line " + text.line() + " "
                    + (flaw.endsWith(".") ? flaw : flaw + ", in '" + Terminal.excerpt(text.text()) + "'.");
        }
        if (!file.flags().skipInvalid) {
            throw new BadInput(firstFlaw + " --skip-invalid leaves such rows out.");
        }
        skipped.set(place);
    }

    private void keep(ContactFile.Row row) {
        rows++;
        sources.add(row.source());
        targets.addAll(row.targets());
        contacts += row.targets().size();
        withSeveralTargets += row.targets().size() > 1 ? 1 : 0;
        if (row.text().spansLines() && spanningLines++ == 0) {
            firstSpanningLine = row.text().line();
        }
        if (file.direction().runsBothWays(row.text()) && bothWays++ == 0) {
            whereBothWays = file.direction().whereItSaysSo(row.text());
        }
    }
}
