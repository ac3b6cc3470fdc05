package org.temporalinfluence.launcher.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.terminal.BadInput;
import org.temporalinfluence.launcher.terminal.Terminal;

/** The contacts in a file, once every row has been checked. They are read again to be stored. */
public final class CheckedContacts {
    private static final String UNDIRECTED = "UNDIRECTED";

    private final ContactFile file;
    private final FileFlags flags;
    private final Tally tally;
    private final @Nullable TwoSides sides;
    private final String targetPrefix;
    private final @Nullable String timeFormat;
    private final @Nullable String times;

    /** One contact. Its time is a Long or text, or null if the file has none. */
    public record Entry(
            String source, String target, @Nullable Object time) {}

    /** Unless {@code usesTime}, a bad time is no flaw, and the times are only described if they can be read. */
    public CheckedContacts(ContactFile file, boolean usesTime) throws IOException {
        this.file = file;
        flags = file.flags();
        TimeCheck check = usesTime ? new TimeCheck(file) : lenientCheck(file);
        tally = new Tally(file, check, usesTime);
        file.forEachRow("Checking", tally::add);
        tally.requireRows();
        timeFormat = check == null ? null : check.format();
        times = tally.describeTimes();
        sides = TwoSides.of(file.preamble().declarations(), file.layout(), file.profile(), flags)
                .orElse(null);
        targetPrefix = sides != null && !Collections.disjoint(tally.sources, tally.targets) ? sides.prefix() : "";
    }

    public ContactFile file() {
        return file;
    }

    /** Those of the sources first. */
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>(tally.sources);
        tally.targets.forEach(target -> names.add(targetPrefix + target));
        return names;
    }

    /** The projection's {@code timeFormat}, or null if it needs none. */
    public @Nullable String timeFormat() {
        return timeFormat;
    }

    /** The projection's {@code orientation}, or null for the default. */
    public @Nullable String orientation() {
        return flags.orientation == null && tally.bothWays == tally.rows ? UNDIRECTED : flags.orientation;
    }

    public void forEach(Consumer<Entry> action) throws IOException {
        boolean isMixed = orientation() == null && tally.bothWays > 0;
        long[] place = {0};
        file.forEachRow("Loading", row -> {
            if (tally.isSkipped(place[0]++)) {
                return;
            }
            Object time = row.time().isEmpty() ? null : TimeCheck.stored(row.time());
            String source = row.source();
            for (String name : row.targets()) {
                String target = targetPrefix.isEmpty() ? name : targetPrefix + name;
                action.accept(new Entry(source, target, time));
                if (isMixed && file.direction().runsBothWays(row.text())) {
                    action.accept(new Entry(target, source, time));
                }
            }
        });
    }

    /** One line on how the file was read. */
    public String summary() {
        Layout layout = file.layout();
        String source = layout.header().describe(layout.source());
        String targets = layout.describeTargets();
        String ends;
        if (flags.kind == RowKind.ADOPTION) {
            ends = Terminal.count(tally.sources.size(), "node") + " in " + source + " and "
                    + Terminal.count(tally.targets.size(), "item") + " in " + targets;
        } else if (UNDIRECTED.equalsIgnoreCase(orientation())) {
            ends = Terminal.count(names().size(), "node") + ", undirected between " + source + " and " + targets;
        } else {
            boolean isReversed = "REVERSE".equalsIgnoreCase(orientation());
            ends = Terminal.count(names().size(), "node")
                    + (orientation() == null && tally.bothWays > 0 ? ", partly" : ",") + " directed from "
                    + (isReversed ? targets + " to " + source : source + " to " + targets);
        }
        String time = !layout.isTimed()
                ? "no times"
                : times == null
                        ? layout.header().describe(layout.time()) + " unused"
                        : times + " in " + layout.header().describe(layout.time());
        return "Read " + Terminal.count(tally.rows, "row") + " with " + ends + "; " + time + ".";
    }

    /** What was left out or worked out, which the user should hear of. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        file.preamble()
                .titles()
                .forEach(title ->
                        notes.add("Took line " + title.line() + " as a title: " + Terminal.excerpt(title.text())));
        if (flags.kind == RowKind.CONTACT && tally.bothWays > 0) {
            notes.add(noteOnDirection());
        }
        if (sides != null) {
            notes.add(sides.note(!targetPrefix.isEmpty()));
        }
        notes.addAll(tally.notes());
        return notes;
    }

    private String noteOnDirection() {
        String claim = StringUtils.capitalize(tally.whereBothWays) + " says that "
                + (tally.bothWays == tally.rows
                        ? "the network is"
                        : Terminal.count(tally.bothWays, "row") + (tally.bothWays == 1 ? " is" : " are"))
                + " undirected";
        return claim
                + (flags.orientation == null
                        ? ", so influence runs both ways there. --orientation NATURAL overrides that."
                        : ", but --orientation decides.");
    }

    private static @Nullable TimeCheck lenientCheck(ContactFile file) throws IOException {
        try {
            return file.isTimed() ? new TimeCheck(file) : null;
        } catch (BadInput unreadable) {
            return null;
        }
    }
}
