package org.temporalinfluence.launcher.file;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temporalinfluence.launcher.table.ColumnProfile;
import org.temporalinfluence.launcher.table.TableProfile;
import org.temporalinfluence.launcher.table.TextRow;
import org.temporalinfluence.launcher.table.TextTable;
import org.temporalinfluence.launcher.terminal.BadInput;

/**
 * Finds the columns of the source, the target and the time: by a flag, or else by a heading, or else by what all the rows
 * hold. Where that leaves a doubt, it refuses, and gives the flags for the likeliest reading.
 */
final class LayoutFinder {
    private static final int NONE = Layout.NONE;

    private final Preamble preamble;
    private final TableProfile profile;
    private final FileFlags flags;
    private final RowKind kind;
    private final Header header;
    private final int width;
    private final long firstLine;

    LayoutFinder(TextTable table, Preamble preamble, TableProfile profile, FileFlags flags) {
        this.preamble = preamble;
        this.profile = profile;
        this.flags = flags;
        kind = flags.kind;
        TextRow first = table.topData().stream()
                .filter(preamble::isRow)
                .findFirst()
                .orElse(table.topData().get(0));
        header = hasRowNames(first)
                ? new Header(
                        Stream.concat(Stream.of(""), preamble.header().headings().stream())
                                .toList(),
                        preamble.header().line())
                : preamble.header();
        width = Math.max(profile.usualWidth(), Math.min(header.headings().size(), profile.greatestWidth()));
        firstLine = header.exists() ? header.line() : first.line();
    }

    Layout find(boolean needsTime) {
        List<Integer> flaggedTargets = flagged(ColumnRole.TARGET);
        int source = single(ColumnRole.SOURCE, flagged(ColumnRole.SOURCE), true);
        int target = flaggedTargets.isEmpty() ? single(ColumnRole.TARGET, flaggedTargets, true) : flaggedTargets.get(0);
        source = flags.source == null ? inTermsOf(target, source) : source;
        int time = single(ColumnRole.TIME, flagged(ColumnRole.TIME), needsTime);
        time = time == NONE ? evidentTime(source, target) : time;
        boolean isTimeKnown = time != NONE;
        if (width < 2 || (needsTime && !isTimeKnown && width < 3)) {
            throw new BadInput("Line " + firstLine + " must hold " + kind.contents(needsTime) + "."
                    + (width == 2 && kind == RowKind.CONTACT ? " For a file without times, add --solver spread." : ""));
        }
        int timeOfDay = timeOfDayFor(time);
        if (source == NONE || target == NONE) {
            List<Integer> ends = ends(source, target, time, timeOfDay);
            source = ends.get(0);
            target = ends.get(1);
        }
        List<Integer> targets = flaggedTargets.isEmpty() ? withCopies(target) : flaggedTargets;
        time = isTimeKnown ? time : timeByPlace(source, targets, needsTime);
        if (targets.contains(source) || targets.contains(time) || source == time) {
            throw new BadInput("One column of line " + firstLine + " cannot serve twice. " + kind.adviceOnColumns());
        }
        refuseTimeBeyondHeader(source, targets, time);
        boolean isNamed = flags.time != null
                || Headings.fit(kind, ColumnRole.TIME, header.heading(time)).isSure();
        return new Layout(
                header,
                source,
                targets,
                time,
                timeOfDay,
                isNamed || column(time).isPlainlyTime());
    }

    /** R writes a name before each row, and no heading above those. */
    private boolean hasRowNames(TextRow first) {
        Header given = preamble.header();
        if (!given.exists()
                || !profile.isEven()
                || profile.usualWidth() != given.headings().size() + 1) {
            return false;
        }
        OptionalInt time = given.columnsWhere(
                        heading -> Headings.fit(kind, ColumnRole.TIME, heading).isSure())
                .findFirst();
        if (time.isPresent() && !column(time.getAsInt()).couldBeTime()) {
            return column(time.getAsInt() + 1).couldBeTime();
        }
        return column(0).numbersTheRows()
                && (first.text().startsWith("\"")
                        || (!column(1).holdsNumbers() && !column(2).holdsNumbers())
                        || new EndsFinder(profile, kind).isRowNumberBefore(0, 1, 2));
    }

    private List<Integer> flagged(ColumnRole role) {
        String flag = flags.columnOf(role);
        if (flag == null) {
            return List.of();
        }
        List<String> names =
                role == ColumnRole.TARGET && kind == RowKind.CONTACT ? header.namesIn(flag) : List.of(flag);
        return names.stream().map(name -> flagged(role, name)).distinct().toList();
    }

    private int flagged(ColumnRole role, String name) {
        int columns = Math.max(header.headings().size(), profile.greatestWidth());
        int[] matches = Header.isNumber(name)
                ? IntStream.of(Integer.parseInt(name) - 1)
                        .filter(column -> column >= 0 && column < columns)
                        .toArray()
                : header.columnsWhere(name::equalsIgnoreCase).toArray();
        if (matches.length == 0) {
            throw new BadInput(kind.flagOf(role) + " is '" + name + "', but line " + firstLine + " has no such column: "
                    + (header.exists()
                            ? String.join(", ", header.headings())
                            : "there are " + columns + ", without headings")
                    + ".");
        }
        if (matches.length > 1) {
            throw ambiguous(role);
        }
        return matches[0];
    }

    /** The column that a flag gives the role, or else its best heading. */
    private int single(ColumnRole role, List<Integer> flagged, boolean isNeeded) {
        if (!flagged.isEmpty()) {
            return flagged.get(0);
        }
        Headings.Fit fit = header.fitFor(role, flags);
        // A doubtful heading for an end counts only beside one for the other. One for the time needs its values'
        // support.
        if (!fit.isSure() && (role == ColumnRole.TIME || header.fitForEnds(flags) == Headings.Fit.NONE)) {
            return NONE;
        }
        Set<Integer> taken = Stream.of(ColumnRole.values())
                .flatMap(other -> flagged(other).stream())
                .collect(Collectors.toSet());
        int[] matches = header.columnsWhere(heading -> Headings.fit(kind, role, heading) == fit)
                .filter(column -> !taken.contains(column) && !column(column).holdsTimesOfDay())
                .filter(column -> role == ColumnRole.TIME || !column(column).holdsDates())
                .toArray();
        if (matches.length > 1 && isNeeded) {
            throw ambiguous(role);
        }
        return matches.length == 1 ? matches[0] : NONE;
    }

    /** Some exports have the sender's name and address, but only the names of the recipients. */
    private int inTermsOf(int target, int source) {
        return header.columnsWhere(heading -> Headings.fit(kind, ColumnRole.SOURCE, heading) == Headings.Fit.NAME)
                .filter(name -> target != NONE
                        && column(source).holdsAddresses()
                        && !column(target).holdsAddresses())
                .findFirst()
                .orElse(source);
    }

    /** The one column that its values, its heading or the file's format show to be the time. */
    private int evidentTime(int source, int target) {
        List<Integer> free = columnsBut(source, target);
        boolean isRated = !header.exists()
                && width == 4
                && column(2).holdsSmallNumbers()
                && column(3).isPlainlyTime();
        if (free.contains(3)
                && (isRated
                        || (preamble.declarations().format() != Declarations.Format.OTHER
                                && column(3).couldBeTime()))) {
            return 3;
        }
        List<Integer> headed = where(
                free,
                column -> column(column).couldBeTime()
                        && Headings.fit(kind, ColumnRole.TIME, header.heading(column)) != Headings.Fit.NONE);
        // Long ids look like Unix times, but then both ends have them.
        boolean endsLookTimely = source == NONE && target == NONE && isUnixLike(0) && isUnixLike(1);
        List<Integer> plain = where(free, column -> column(column).isPlainlyTime() && !(endsLookTimely && column < 2));
        boolean startsWithSensorTime =
                source == NONE && target == NONE && new EndsFinder(profile, kind).startsWithSensorTime();
        return Stream.of(
                        where(
                                plain,
                                column -> headed.contains(column) && Headings.isFirstMoment(header.heading(column))),
                        where(plain, headed::contains),
                        where(plain, column -> column(column).holdsDates()),
                        endsLookTimely && width == 3 && isUnixLike(2) ? List.<Integer>of() : plain,
                        where(
                                headed,
                                column ->
                                        Headings.joined(header.heading(column)).contains("time")),
                        headed,
                        startsWithSensorTime ? List.of(0) : List.<Integer>of())
                .filter(candidates -> width > 2 && !candidates.isEmpty())
                .findFirst()
                .filter(candidates -> candidates.size() == 1)
                .map(candidates -> candidates.get(0))
                .orElse(NONE);
    }

    private boolean isUnixLike(int column) {
        return column(column).isPlainlyTime() && !column(column).holdsDates();
    }

    /** Dates without a time of day may have it in the column beside them. */
    private int timeOfDayFor(int time) {
        return IntStream.of(time + 1, time - 1)
                .filter(column ->
                        column(time).holdsDatesWithoutTimes() && column(column).holdsTimesOfDay())
                .findFirst()
                .orElse(NONE);
    }

    private List<Integer> ends(int source, int target, int time, int timeOfDay) {
        if (preamble.declarations().format() != Declarations.Format.OTHER
                && source == NONE
                && target == NONE
                && !Set.of(0, 1).contains(time)) {
            return List.of(0, 1);
        }
        List<Integer> free = columnsBut(source, target, time, timeOfDay);
        List<Integer> names = where(
                free,
                column -> !column(column).holdsDates()
                        && !column(column).isEmpty()
                        && !Headings.isWeight(header.heading(column))
                        && !Headings.isRelation(header.heading(column))
                        && !(column < header.headings().size() && Headings.isRowId(header.heading(column))));
        int needed = source == NONE && target == NONE ? 2 : 1;
        List<Integer> candidates = names.size() >= needed ? names : free;
        if (candidates.size() < needed) {
            throw new BadInput("One column of line " + firstLine + " cannot serve twice. " + kind.adviceOnColumns());
        }
        EndsFinder finder = new EndsFinder(profile, kind);
        EndsFinder.Guess guess;
        if (needed == 1) {
            EndsFinder.Guess other = finder.partnerOf(Math.max(source, target), candidates, width == 3);
            guess = source == NONE ? other.reversed() : other;
        } else {
            guess = personAndThing(candidates, finder).orElseGet(() -> finder.among(candidates, time, width));
        }
        refuseDoubtfulComment(time);
        if (!guess.isSure()) {
            throw doubt(guess, time);
        }
        return List.of(guess.source(), guess.target());
    }

    /** Where a second column holds people too, the thing may only be what they talked about. */
    private Optional<EndsFinder.Guess> personAndThing(List<Integer> candidates, EndsFinder finder) {
        int[] people = header.columnsWhere(Headings::isPerson).toArray();
        int[] things = header.columnsWhere(heading -> Headings.thingOf(heading).isPresent())
                .toArray();
        if (people.length != 1 || things.length != 1) {
            return Optional.empty();
        }
        int person = people[0];
        Optional<EndsFinder.Guess> twoPeople = candidates.stream()
                .filter(other -> kind == RowKind.CONTACT && other != person && other != things[0])
                .filter(other -> Headings.mentionsPerson(header.heading(other)) || finder.sharesNames(person, other))
                .findFirst()
                .map(other -> new EndsFinder.Guess(Math.min(person, other), Math.max(person, other), false));
        return twoPeople.or(() -> Optional.of(
                        new EndsFinder.Guess(Math.min(person, things[0]), Math.max(person, things[0]), true))
                .filter(guess -> guess.target() - guess.source() == 1));
    }

    private List<Integer> withCopies(int target) {
        String to = header.heading(target);
        IntStream copies = header.columnsWhere(heading -> kind == RowKind.CONTACT && Headings.isCopyOf(to, heading))
                .filter(column -> column(column).holdsAddresses()
                        || (Headings.isMailedTo(to)
                                && column(column).holdsNumbers()
                                        == column(target).holdsNumbers()));
        return IntStream.concat(IntStream.of(target), copies).boxed().toList();
    }

    /** The one column that is left, unless the file says that it is a weight. */
    private int timeByPlace(int source, List<Integer> targets, boolean needsTime) {
        int target = targets.get(0);
        List<Integer> free = where(columnsBut(source), column -> !targets.contains(column));
        boolean isWeight = free.size() == 1
                && (preamble.declarations().format() != Declarations.Format.OTHER
                        || Headings.isWeight(header.heading(free.get(0))));
        // A flag that makes times plain numbers says that this column is meant.
        if (free.size() == 1 && (!isWeight || flags.timesArePlainNumbers() || flags.timeUnit != null)) {
            return free.get(0);
        }
        if (!needsTime) {
            return NONE;
        }
        int likeliest = likeliestTime(source, target);
        throw new BadInput("Line " + firstLine + " has " + width + " columns, and none is plainly the time"
                + (isWeight ? ": by the file's own word, " + header.describe(free.get(0)) + " is a weight" : "") + ". "
                + (likeliest == NONE
                        ? kind.adviceOnColumns()
                        : "If it is column " + (likeliest + 1) + ", add " + kind.flagsFor(source, targets, likeliest)
                                + ".")
                + (kind == RowKind.CONTACT ? " For a file without times, add --solver spread." : ""));
    }

    private int likeliestTime(int source, int target) {
        List<Integer> possible = where(
                columnsBut(source, target),
                column -> column(column).couldBeTime()
                        && (column(column).isPlainlyTime()
                                || column >= header.headings().size()
                                || !Headings.isRowId(header.heading(column))));
        return possible.stream()
                .filter(column -> column(column).isPlainlyTime() || column < source)
                .findFirst()
                .orElse(possible.isEmpty() ? NONE : possible.get(possible.size() - 1));
    }

    /** A header that is shorter than the rows may have left out a column in the middle. */
    private void refuseTimeBeyondHeader(int source, List<Integer> targets, int time) {
        int later = IntStream.range(header.headings().size(), width)
                .filter(column -> column(column).isPlainlyTime())
                .findFirst()
                .orElse(NONE);
        if (header.exists()
                && flags.time == null
                && time != NONE
                && later != NONE
                && !column(time).isPlainlyTime()) {
            throw new BadInput(
                    "The rows have more columns than the header on line " + firstLine + ", and column " + (later + 1)
                            + " looks more like the time than " + header.describe(time) + ". If it is, add "
                            + kind.flagsFor(source, targets, later)
                            + ", and if not, " + kind.flagsFor(NONE, NONE, time) + ".");
        }
    }

    private void refuseDoubtfulComment(int time) {
        Header comment = preamble.doubtful();
        int named = comment.columnsWhere(
                        heading -> Headings.fit(kind, ColumnRole.TIME, heading).compareTo(Headings.Fit.POSSIBLE) <= 0)
                .findFirst()
                .orElse(NONE);
        if (time == NONE
                && width > 2
                && (named == 0 || named == 1)
                && column(named).couldBeTime()) {
            throw new BadInput("Line " + comment.line() + " could be a comment or a header. If the time is in column "
                    + (named + 1) + ", add " + kind.flagsFor(NONE, NONE, named) + ", and if not, "
                    + kind.flagsFor(0, 1, NONE) + ".");
        }
    }

    private BadInput doubt(EndsFinder.Guess guess, int time) {
        int likeliest = time == NONE && !header.speaksOfNodes() ? likeliestTime(guess.source(), guess.target()) : time;
        if (width == 3 && likeliest == 0 && !header.exists()) {
            return new BadInput("From line " + firstLine
                    + " on, the last two columns hold the same names, so the first may be the time. If so, add "
                    + kind.flagsFor(NONE, NONE, 0) + ", and if not, " + kind.flagsFor(NONE, NONE, 2) + ".");
        }
        return new BadInput("Line " + firstLine + " has " + width + " columns, and it is not plain which hold the "
                + kind.nameOf(ColumnRole.SOURCE)
                + " and the " + kind.nameOf(ColumnRole.TARGET) + ". Say so with flags. The likeliest are "
                + kind.flagsFor(guess.source(), guess.target(), likeliest) + ".");
    }

    private BadInput ambiguous(ColumnRole role) {
        return new BadInput("The header on line " + firstLine + " has more than one column that could be the "
                + kind.nameOf(role) + ". Pick one by its number with " + kind.flagOf(role) + ".");
    }

    private ColumnProfile column(int column) {
        return profile.column(column);
    }

    private List<Integer> columnsBut(int... taken) {
        return IntStream.range(0, width)
                .filter(column -> IntStream.of(taken).noneMatch(one -> one == column))
                .boxed()
                .toList();
    }

    private static List<Integer> where(List<Integer> columns, IntPredicate test) {
        return columns.stream().filter(test::test).toList();
    }
}
